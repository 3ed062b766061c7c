// Queries that may be in either language.
import { QueryError } from '../base/errors.js';
import type { Expression } from '../xpath/syntax/ast.js';
import type { Bindings } from '../xpath/bindings.js';
import { AXES, parseXPath } from '../xpath/syntax/parser.js';
import { checkQueryText } from '../xpath/syntax/scanner.js';
import { parseSelector } from './parser.js';

/** The two query languages. */
export type QueryLanguage = 'css' | 'xpath';

/** How no selector can begin: a path, a group, a variable, a literal or a function call. */
const XPATH_START = /^\s*(?:[/(@$"']|-?\s*[\d(]|\.(?![-a-z_\\\x80-\uffff])|[\w-]+\s*\()/i;
const AXIS_START = /^\s*([a-z-]+)\s*::/;
/** A predicate that holds a position, a function call or the context node. */
const MAY_BE_XPATH = /\[\s*(?:[\d.]|[\w-]+\()/;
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
  if (queryLanguage(query) === 'xpath') return parseXPath(query, bindings);
  try {
    return parseSelector(query, bindings, true);
  } catch (error) {
    if (!(error instanceof QueryError) || error.code !== 'syntax') throw error;
    const reason = `${error.reason}. This was read as CSS: if it is XPath, begin it with "./" or "//"`;
    throw MAY_BE_XPATH.test(query)
      ? new QueryError(error.code, reason, query, error.offset)
      : error;
  }
}
