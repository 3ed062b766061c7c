// The query engine alone, with no parser and no DOM.
import { parseQuery, queryLanguage } from './css/either.js';
import { parseSelector, parseSelectorTest } from './css/parser.js';
import { toPlainXPath } from './css/plain-xpath.js';
import type { Expression } from './xpath/syntax/ast.js';
import { Bindings } from './xpath/bindings.js';
import { markupForms } from './xpath/functions/markup-forms.js';
import { navigatorFor, type Navigator } from './xpath/trees/navigator.js';
import { checkOptions, type QueryOptions } from './xpath/options.js';
import { parseXPath } from './xpath/syntax/parser.js';
import { printXPath } from './xpath/syntax/printer.js';
import { Query } from './xpath/query.js';
import type { Tree } from './xpath/trees/tree.js';
import { standardTree, type StandardNode } from './xpath/trees/standard.js';

export { LimitError, QueryError } from './base/errors.js';
export { queryLanguage, type QueryLanguage } from './css/either.js';
export type { Expression, NodeTest, Step } from './xpath/syntax/ast.js';
export type { AttributeNode } from './xpath/trees/attribute-node.js';
export type { FunctionContext, PseudoClass, Value, Variables } from './xpath/options.js';
export type { XPathFunction } from './xpath/options.js';
export type { Query, RunOptions } from './xpath/query.js';
export type { Tree, TreeAttribute } from './xpath/trees/tree.js';
export { domhandlerTree, type DomhandlerNode } from './xpath/trees/domhandler.js';
export { parse5Tree, type Parse5Node } from './xpath/trees/parse5.js';
export type { StandardNode } from './xpath/trees/standard.js';

/** Options of the `compile` functions. */
export interface CompileOptions<N extends object> extends QueryOptions<N> {
  /** How to read the nodes. By default, as those of a standard DOM. */
  tree?: Tree<N>;
}

const TREE_METHODS =
  'type parent firstChild nextSibling previousSibling localName data attributes'.split(' ');

/** One for each tree, so that all queries agree on the nodes that stand for its attributes. */
const navigators = new WeakMap<object, unknown>();

function navigatorOf<N extends object>(tree: Tree<N>): Navigator<N> {
  if (!navigators.has(tree)) {
    const missing = TREE_METHODS.find((name) => typeof Object(tree)[name] !== 'function');
    if (missing) throw new TypeError(`The option "tree" has no method ${missing}()`);
    navigators.set(tree, { ...navigatorFor(tree), forms: markupForms });
  }
  return navigators.get(tree) as Navigator<N>;
}

function compile<N extends object>(
  text: string,
  options: CompileOptions<N> | undefined,
  language: 'css' | 'xpath',
  parse: (text: string, bindings: Bindings) => Expression,
): Query<N> {
  const bindings = new Bindings(checkOptions(options));
  const ast = parse(text, bindings);
  // A selector that may end in `::text` or `::attr()` is matched as its XPath is.
  const selectsElements = language === 'css' && (parse === parseSelector || !text.includes('::'));
  return new Query({
    nav: navigatorOf(options?.tree ?? (standardTree as unknown as Tree<N>)),
    text,
    language,
    ast,
    bindings,
    variables: options?.variables,
    elementTest: selectsElements ? () => parseSelectorTest(text, bindings) : undefined,
  });
}

/** Compiles a CSS selector. */
export function compileCSS<N extends object = StandardNode>(
  selector: string,
  options?: CompileOptions<N>,
): Query<N> {
  return compile(selector, options, 'css', parseSelector);
}

/** Compiles an XPath expression. */
export function compileXPath<N extends object = StandardNode>(
  path: string,
  options?: CompileOptions<N>,
): Query<N> {
  return compile(path, options, 'xpath', parseXPath);
}

/** Compiles a query as `search` reads it: in either language, with `::text` and `::attr(name)`. */
export function compileQuery<N extends object = StandardNode>(
  query: string,
  options?: CompileOptions<N>,
): Query<N> {
  return compile(query, options, queryLanguage(query), parseQuery);
}

/** Translates a selector to plain XPath 1.0, or throws a `QueryError` if that cannot say it. */
export function cssToXPath(
  selector: string,
  options?: Pick<QueryOptions<never>, 'namespaces' | 'pseudoClasses' | 'limits'>,
): string {
  return printXPath(
    toPlainXPath(parseSelector(selector, new Bindings(checkOptions(options)), true), selector),
  );
}
