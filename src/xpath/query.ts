import { NodeType } from '../base/node-type.js';
import type { Expression } from './syntax/ast.js';
import { isAttached } from './trees/attribute-node.js';
import type { Bindings } from './bindings.js';
import { toBoolean } from './evaluator/values.js';
import type { Navigator } from './trees/navigator.js';
import { checkOptions, type Value, type Variables } from './options.js';
import { toPattern } from './optimizer/pattern.js';
import { printXPath } from './syntax/printer.js';
import { Program } from './program.js';

/** Options of one run of a compiled query. */
export interface RunOptions<N> {
  /** Values for `$name`. They add to those given when the query was compiled, and win over them. */
  variables?: Variables<N>;
}

/** @internal What a query is made from. */
export interface QuerySource<N extends object> {
  nav: Navigator<N>;
  text: string;
  language: 'css' | 'xpath';
  ast: Expression;
  bindings: Bindings;
  variables: Variables<N> | undefined;
  /** Makes the test of one element, where the language has its own meaning for that. */
  elementTest?: () => Expression;
}

/** A compiled selector or XPath expression, which can be run on any number of nodes. */
export class Query<N extends object> {
  /** The query as a syntax tree of XPath, before optimising. */
  readonly ast: Expression;
  /** The language that it was written in. */
  readonly language: 'css' | 'xpath';
  /** @internal */
  private readonly _source: QuerySource<N>;
  /** @internal */
  private readonly _program: Program<N>;
  /** @internal */
  private _pattern: Program<N> | null | undefined;

  /** @internal */
  constructor(source: QuerySource<N>) {
    this.ast = source.ast;
    this.language = source.language;
    this._source = source;
    this._program = this._compile(source.ast);
    this._program.prepare();
  }

  /** The nodes that the query selects from `node`, in document order. */
  all(node: N, options?: RunOptions<N>): N[] {
    return this._program.all(node, this._variables(options));
  }

  /** The first node that the query selects from `node`, or null. */
  first(node: N, options?: RunOptions<N>): N | null {
    return this._program.first(node, this._variables(options));
  }

  /** The value of the query at `node`: a string, a number, a boolean or nodes. */
  value(node: N, options?: RunOptions<N>): Value<N> {
    return this._program.value(node, this._variables(options));
  }

  /**
   * For a selector, what `Element.matches` says. For XPath, whether it selects `node` when run from
   * there or from an ancestor; or, if its value is not nodes, whether that is true at `node`.
   */
  matches(node: N, options?: RunOptions<N>): boolean {
    const { nav, elementTest } = this._source;
    const variables = this._variables(options);
    if (this._pattern === undefined) {
      const test = elementTest?.() ?? toPattern(this._program.expression);
      this._pattern = test && this._compile(test);
    }
    this._program.checkNode(node);
    if (elementTest && !nav.isElement(node)) return false;
    const type = nav.type(node);
    // A pattern takes the node for a child of its parent, which to XPath these may not be.
    const isChild = !isAttached(type) && type !== NodeType.DocumentType;
    if (this._pattern && isChild) return this._pattern.test(node, variables);

    for (let context: N | null = node; context !== null; context = nav.parent(context)) {
      const value = this._program.value(context, variables);
      if (typeof value !== 'object') return toBoolean(value);
      if (value.includes(node)) return true;
      if (this.ast.type === 'path' && this.ast.from === 'root') break;
    }
    return false;
  }

  /** XPath text that gives the same results, under the same options. */
  toString(options?: { /** Shows the query as it is run. */ optimized?: boolean }): string {
    return printXPath(options?.optimized ? this._program.expression : this.ast);
  }

  /** @internal */
  private _compile(ast: Expression): Program<N> {
    const { nav, text, bindings } = this._source;
    return new Program(nav, ast, text, bindings);
  }

  /** @internal */
  private _variables(options: RunOptions<N> | undefined): Variables<N> | undefined {
    const { variables } = this._source;
    // As a callback of `filter`, a method is given an index here.
    if (typeof options === 'object') checkOptions(options, ['variables'], 'A run of a query');
    return options?.variables ? { ...variables, ...options.variables } : variables;
  }
}
