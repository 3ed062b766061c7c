// Queries that may be in either language.
import type { Expression } from '../xpath/ast.js';
import type { Bindings } from '../xpath/bindings.js';
import { AXES, parseXPath } from '../xpath/parser.js';
import { checkQueryText } from '../xpath/scanner.js';
import { parseSelector } from './parser.js';

/** The two query languages. */
export type QueryLanguage = 'css' | 'xpath';

/** How no selector can begin: a path, a group, a variable, a literal or a function call. */
const XPATH_START = /^\s*(?:[/(@$"']|-?\s*[\d(]|\.(?![-a-z_\\\x80-\uffff])|[\w-]+\s*\()/i;
const AXIS_START = /^\s*([a-z-]+)\s*::/;
const QUOTED = /\\[^]|"[^"]*"|'[^']*'/g;

/**
 * Tells which language `search` takes a query to be in. It is XPath if it begins as no selector can
 * (with `/`, `.`, `..`, `(`, `@`, `$`, a literal, a function call or an axis), or has `[@`, or has a
 * `/` outside quotes and brackets. All else is CSS.
 */
export function queryLanguage(query: string): QueryLanguage {
  checkQueryText(query);
  const axis = AXIS_START.exec(query)?.[1];
  if (XPATH_START.test(query) || AXES.some((known) => known === axis)) return 'xpath';
  let depth = 0;
  for (const [mark] of query.replace(QUOTED, '_').matchAll(/\[\s*@|[/()[\]]/g)) {
    if (mark.endsWith('@') || (mark === '/' && depth === 0)) return 'xpath';
    if (mark !== '/') depth += mark === '(' || mark === '[' ? 1 : -1;
  }
  return 'css';
}

/** @internal */
export function parseQuery(query: string, bindings: Bindings): Expression {
  return queryLanguage(query) === 'xpath'
    ? parseXPath(query, bindings)
    : parseSelector(query, bindings, true);
}
