// Turns an expression into closures. There is a method for each type that a caller can ask for, so
// that no more is worked out than is needed: `boolean` stops at the first node, and `@a` makes none.
import { QueryError } from '../../base/errors.js';
import { ignoresContext, ignoresPosition, readsOf, typeOf } from '../optimizer/analysis.js';
import { attributeName, isBareStep, onlyStep } from '../syntax/shapes.js';
import type { Binary, Call, Comparator, Expression } from '../syntax/ast.js';
import type { Bindings } from '../bindings.js';
import { CONTEXT_NODE } from '../syntax/build.js';
import { parameterType, Reads, signatureOf, type ValueType } from '../functions/definition.js';
import { FUNCTIONS } from '../functions/index.js';
import type { Navigator } from '../trees/navigator.js';
import { stringToNumber } from '../syntax/numbers.js';
import { optimize } from '../optimizer/optimizer.js';
import type { Value } from '../options.js';
import { expandTemplate } from '../syntax/parser.js';
import { compileComparison } from './comparisons.js';
import { byAttributeName } from './node-tests.js';
import { inDocumentOrder, rootOf } from './order.js';
import { compileAny, compileFirst, compilePath, compileSize } from './paths.js';
import {
  allOf,
  anyOf,
  newMap,
  Slot,
  type Evaluator,
  type Finder,
  type Run,
  type Test,
} from './run.js';
import { compileFilter, isFirst } from './steps.js';
import { compileCustomCall } from './user-values.js';
import { toBoolean, toNumber, toText } from './values.js';

const ARITHMETIC: Partial<Record<Binary['operator'], (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  mod: (a, b) => a % b,
};

/** Reading 32 characters of an element's text counts as one step of a walk. */
const TEXT_PER_STEP_BITS = 5;

export class Compiler<N extends object> {
  readonly nav: Navigator<N>;
  readonly bindings: Bindings;
  /** The names of the variables met so far. */
  readonly variables = new Set<string>();
  /** The steps of all the paths that are being compiled. */
  openSteps = 0;
  /** What is being compiled may run many times in one run. */
  repeats = false;
  /** What it has compiled depends on the tree alone, so one run's notes hold good in the next. */
  isRepeatable = true;
  /** For functions, which cannot import the analysis because it imports them. */
  readonly ignoresPosition = ignoresPosition;
  private readonly text: string;
  /** A long string-value counts as work, so that `ul:contains(x) li` soon remembers its answer. */
  private readonly textOf: Evaluator<N, string>;
  private slots: number = Slot.FirstFree;

  constructor(nav: Navigator<N>, bindings: Bindings, text: string) {
    this.nav = nav;
    this.bindings = bindings;
    this.text = text;
    this.textOf = (node, run) => {
      const value = nav.text(node);
      run.work += value.length >> TEXT_PER_STEP_BITS;
      return value;
    };
  }

  /** A place for `Run.note`. */
  newSlot(): number {
    return this.slots++;
  }

  /** The syntax tree keeps no places, so the error points at the first `token` in the text. */
  fail(code: string, reason: string, token = ''): never {
    throw new QueryError(code, reason, this.text, Math.max(this.text.indexOf(token), 0));
  }

  root(node: N, run: Run<N>): N {
    return run.foreign ? rootOf(this.nav, node) : (run.root ??= rootOf(this.nav, node));
  }

  /** Compiles something that is run for node after node. */
  repeatedly<T>(compile: () => T, repeats = true): T {
    const before = this.repeats;
    this.repeats = repeats;
    try {
      return compile();
    } finally {
      this.repeats = before;
    }
  }

  /** Evaluates once in a run for all the nodes that have the same key. */
  oncePer<T>(keyOf: Evaluator<N, unknown>, evaluate: Evaluator<N, T>): Evaluator<N, T> {
    const slot = this.newSlot();
    return (node, run) => {
      const values = run.note(slot, newMap<unknown, T>);
      const key = keyOf(node, run);
      if (!values.has(key)) values.set(key, evaluate(node, run));
      return values.get(key)!;
    };
  }

  oncePerTree<T>(evaluate: Evaluator<N, T>): Evaluator<N, T> {
    return this.oncePer((node, run) => this.root(node, run), evaluate);
  }

  /** Parses and optimises XPath of our own, in which `$a` and `$b` stand for `args`. */
  template(xpath: string, args?: readonly Expression[]): Expression {
    return optimize(expandTemplate(xpath, args));
  }

  /** Nodes come in document order only if `ordered`. */
  value(expression: Expression, ordered = true): Evaluator<N, Value<N>> {
    return this.hoisted(expression, () => this.compile(expression, ordered));
  }

  nodes(expression: Expression, ordered = true): Evaluator<N, N[]> {
    const evaluate = this.value(expression, ordered);
    if (typeOf(expression) === 'nodes') return evaluate as Evaluator<N, N[]>;
    const name = 'name' in expression ? expression.name : '';
    const token = expression.type === 'variable' ? `$${name}` : name;
    return (node, run) => {
      const value = evaluate(node, run);
      if (typeof value === 'object') return value;
      this.fail('not-nodes', `Expected nodes, but this is a ${typeof value}`, token);
    };
  }

  /** How many nodes there are. */
  size(expression: Expression): Evaluator<N, number> {
    return this.hoisted(expression, () => {
      const counter = expression.type === 'path' && compileSize(this, expression);
      if (counter) return counter;
      const nodes = this.nodes(expression, false);
      return (node, run) => nodes(node, run).length;
    });
  }

  /** The first node in document order. */
  first(expression: Expression): Finder<N> {
    return this.hoisted(expression, () => {
      const search = expression.type === 'path' && compileFirst(this, expression);
      if (search) return search;
      const nodes = this.nodes(expression);
      return (node, run) => nodes(node, run)[0] ?? null;
    });
  }

  boolean(expression: Expression): Test<N> {
    if (typeOf(expression) === 'boolean') return this.value(expression) as Test<N>;
    const text = attributeName(expression) !== null && this.onlyText(expression);
    if (text) return (node, run) => text(node, run) !== null;
    return this.hoisted(expression, () => {
      if (expression.type === 'union' && expression.operands.every((e) => typeOf(e) === 'nodes')) {
        return anyOf(expression.operands.map((operand) => this.boolean(operand)));
      }
      const search = expression.type === 'path' && compileAny(this, expression);
      if (search) return search;
      const value = this.value(expression, false);
      return (node, run) => toBoolean(value(node, run));
    });
  }

  string(expression: Expression): Evaluator<N, string> {
    const { nav } = this;
    const type = typeOf(expression);
    if (type === 'string') return this.value(expression) as Evaluator<N, string>;
    const text = this.onlyText(expression);
    if (text) return (node, run) => text(node, run) ?? '';
    return this.hoisted(expression, () => {
      if (type !== 'nodes') {
        const value = this.value(expression);
        return (node, run) => toText(nav, value(node, run));
      }
      const first = this.first(expression);
      return (node, run) => {
        const found = first(node, run);
        return found === null ? '' : this.textOf(found, run);
      };
    });
  }

  number(expression: Expression): Evaluator<N, number> {
    const type = typeOf(expression);
    if (type === 'string' || type === 'nodes') {
      const text = this.string(expression);
      return (node, run) => stringToNumber(text(node, run));
    }
    const value = this.value(expression);
    if (type === 'number') return value as Evaluator<N, number>;
    return (node, run) => toNumber(this.nav, value(node, run));
  }

  /** For `@a` and `.`, the string-value of the one node, or null without it. Else null. */
  onlyText(expression: Expression): Evaluator<N, string | null> | null {
    const { nav } = this;
    const name = attributeName(expression);
    if (name !== null) return byAttributeName(nav, name, nav.attribute);
    const step = onlyStep(expression);
    return step && isBareStep(step, 'self') ? this.textOf : null;
  }

  /** Lifts out of a predicate what does not depend on the node under test. */
  private hoisted<T>(expression: Expression, compile: () => Evaluator<N, T>): Evaluator<N, T> {
    const isTrivial = expression.type === 'literal' || expression.type === 'variable';
    if (!this.repeats || isTrivial || !ignoresContext(expression)) return compile();
    return this.oncePerTree(this.repeatedly(compile, false));
  }

  private compile(expression: Expression, ordered: boolean): Evaluator<N, Value<N>> {
    switch (expression.type) {
      case 'literal': {
        const { value } = expression;
        return () => value;
      }
      case 'variable': {
        const { name } = expression;
        this.variables.add(name);
        this.isRepeatable = false;
        return (_, run) => run.note(Slot.Variables, newMap<string, Value<N>>).get(name)!;
      }
      case 'or':
      case 'and': {
        const tests = expression.operands.map((operand) => this.boolean(operand));
        return expression.type === 'or' ? anyOf(tests) : allOf(tests);
      }
      case 'negation': {
        const operand = this.number(expression.operand);
        return (node, run) => -operand(node, run);
      }
      case 'binary':
        return this.binary(expression);
      case 'call':
        if (readsOf(expression) & (Reads.Scope | Reads.Custom)) this.isRepeatable = false;
        return expression.custom ? compileCustomCall(this, expression) : this.call(expression);
      case 'path':
        return compilePath(this, expression, ordered);
      case 'filter':
        return this.filter(expression.nodes, expression.predicates);
      case 'union':
        return this.union(expression.operands);
    }
  }

  private binary({ left, operator, right }: Binary): Evaluator<N, number | boolean> {
    const calculate = ARITHMETIC[operator];
    if (!calculate) return compileComparison(this, left, operator as Comparator, right);
    const a = this.number(left);
    const b = this.number(right);
    return (node, run) => calculate(a(node, run), b(node, run));
  }

  private filter(source: Expression, predicates: readonly Expression[]): Evaluator<N, N[]> {
    const filter = compileFilter(this, predicates);
    if (isFirst(predicates[0])) {
      const first = this.first(source);
      return (node, run) => {
        const found = first(node, run);
        return found === null ? [] : filter([found], run);
      };
    }
    const nodes = this.nodes(source);
    return (node, run) => filter(nodes(node, run), run);
  }

  private union(operands: readonly Expression[]): Evaluator<N, N[]> {
    const parts = operands.map((operand) => this.nodes(operand, false));
    return (node, run) => {
      const all = [];
      for (const part of parts) for (const member of part(node, run)) all.push(member);
      return inDocumentOrder(this.nav, all);
    };
  }

  private call({ name, args: given }: Call): Evaluator<N, Value<N>> {
    const definition = FUNCTIONS[name];
    const args = given.length === 0 && definition.readsByDefault ? [CONTEXT_NODE] : given;
    if (definition.compile) return definition.compile(this, args);
    if (definition.means) return this.boolean(this.template(definition.means, args));

    const apply = definition.apply!;
    const signature = signatureOf(definition);
    const values = args.map((argument, index) => {
      const type = parameterType(signature, index) as Exclude<ValueType, 'nodes' | 'any'>;
      return this[type](argument);
    });
    const [a, b] = values;
    if (values.length === 1) return (node, run) => apply(a(node, run));
    if (values.length === 2) return (node, run) => apply(a(node, run), b(node, run));
    return (node, run) => apply(...values.map((value) => value(node, run)));
  }
}
