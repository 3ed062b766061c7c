import { detach } from '../base/strings.js';
import { typeOf } from './optimizer/analysis.js';
import type { Expression } from './syntax/ast.js';
import type { Bindings } from './bindings.js';
import { Compiler } from './evaluator/compiler.js';
import { newMap, Run, Slot, type Evaluator, type Finder, type Test } from './evaluator/run.js';
import { importValue, isNode } from './evaluator/user-values.js';
import type { Navigator } from './trees/navigator.js';
import { optimize } from './optimizer/optimizer.js';
import type { Value, Variables } from './options.js';

/** An expression made ready to run on one kind of tree. Each way to run it is compiled on first use. */
export class Program<N extends object> {
  /** The optimised expression. */
  readonly expression: Expression;
  readonly bindings: Bindings;
  protected readonly compiler: Compiler<N>;
  private evaluateAll: Evaluator<N, N[]> | null = null;
  private evaluateFirst: Finder<N> | null = null;
  protected evaluateTest: Test<N> | null = null;
  private evaluateValue: Evaluator<N, Value<N>> | null = null;

  /** `text` is the source of `ast`, for errors to show. */
  constructor(nav: Navigator<N>, ast: Expression, text: string, bindings: Bindings) {
    this.expression = optimize(ast);
    this.bindings = bindings;
    this.compiler = new Compiler(nav, bindings, text);
  }

  all(node: N, variables?: Variables<N>): N[] {
    this.evaluateAll ??= this.compiler.nodes(this.selection());
    return this.run(this.evaluateAll, node, variables);
  }

  first(node: N, variables?: Variables<N>): N | null {
    this.evaluateFirst ??= this.compiler.first(this.selection());
    return this.run(this.evaluateFirst, node, variables);
  }

  /** The value as a boolean. */
  test(node: N, variables?: Variables<N>): boolean {
    this.evaluateTest ??= this.compiler.boolean(this.expression);
    return this.run(this.evaluateTest, node, variables);
  }

  value(node: N, variables?: Variables<N>): Value<N> {
    const value = this.run(this.prepare(), node, variables);
    return typeof value === 'string' ? detach(value) : value;
  }

  /** Compiles now, which brings out any fault that the parser cannot see. */
  prepare(): Evaluator<N, Value<N>> {
    return (this.evaluateValue ??= this.compiler.value(this.expression));
  }

  checkNode(node: unknown): void {
    const { nav } = this.compiler;
    if (isNode(nav, node) && nav.tree.owns?.(node) !== false) return;
    throw new TypeError(
      'A query runs on one node, such as cheerio\'s $.root()[0]. For nodes of no standard DOM, set the option "tree"',
    );
  }

  private selection(): Expression {
    const type = typeOf(this.expression);
    if (type === 'nodes' || type === 'any') return this.expression;
    const reason = `The query gives a ${type}, not nodes: use xpathValue(), or a Query's value()`;
    this.compiler.fail('not-nodes', reason);
  }

  /** Every way of running the query comes here, with its run ready. */
  protected evaluate<T>(evaluator: Evaluator<N, T>, run: Run<N>): T {
    return evaluator(run.start, run);
  }

  private run<T>(evaluator: Evaluator<N, T>, node: N, variables: Variables<N> | undefined): T {
    const { nav, variables: names } = this.compiler;
    this.checkNode(node);
    nav.tree.reset?.();
    try {
      const run = new Run(node, nav.isHTML(node), nav.isQuirks(node));
      if (names.size > 0) this.bindVariables(run, variables ?? {});
      return this.evaluate(evaluator, run);
    } finally {
      nav.tree.reset?.();
    }
  }

  private bindVariables(run: Run<N>, variables: Variables<N>): void {
    const { nav, variables: names } = this.compiler;
    const values = run.note(Slot.Variables, newMap<string, Value<N>>);
    for (const name of names) {
      if (!Object.hasOwn(variables, name)) {
        const reason = `The variable $${name} has no value: give it one in the option "variables"`;
        this.compiler.fail('unknown-variable', reason, `$${name}`);
      }
      values.set(name, importValue(nav, variables[name], run, `The variable $${name}`));
    }
  }
}
