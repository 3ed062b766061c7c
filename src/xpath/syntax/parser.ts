// XPath 1.0 text to its syntax tree, by recursive descent. Each method leaves no white space ahead.
import { NC_NAME } from '../../base/xml-characters.js';
import { typeOf } from '../optimizer/analysis.js';
import type { Axis, Binary, Expression, KindTest, NodeTest, Step } from './ast.js';
import { Bindings } from '../bindings.js';
import { ANY_NAME, ANY_NODE, binary, junction, literal, path, step } from './build.js';
import { parameterType, signatureOf } from '../functions/definition.js';
import { CORE_FUNCTIONS } from '../functions/core.js';
import { FUNCTIONS } from '../functions/index.js';
import { PRECEDENCE, Precedence } from './precedence.js';
import { Scanner } from './scanner.js';
import { stringLiteral } from './shapes.js';
import { suggestion } from './suggest.js';

export const AXES: readonly Axis[] = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
];

const KINDS: readonly string[] = ['node', 'text', 'comment', 'processing-instruction'];

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /\d+(?:\.\d*)?|\.\d+/y;
const STRING = /"[^"]*"|'[^']*'/y;
const OPERATOR = /or|and|div|mod|[!<>]=|[-+*=<>]/y;
const NAME = new RegExp(`(?:(${NC_NAME}|\\*):)?(${NC_NAME}|\\*)`, 'uy');

const ANY_DEPTH = step('descendant-or-self', ANY_NODE);

export function parseXPath(text: string, bindings = new Bindings()): Expression {
  return new XPathParser(text, bindings).parse();
}

/** Parses XPath of our own in which `$a`, `$b` and so on stand for `args`. */
export function expandTemplate(template: string, args: readonly Expression[] = []): Expression {
  const parser = new XPathParser(template, new Bindings());
  parser.variable = (name) => args['abcd'.indexOf(name)];
  return parser.parse();
}

class XPathParser extends Scanner {
  variable = (name: string): Expression => ({ type: 'variable', name });

  parse(): Expression {
    this.match(SPACE);
    const expression = this.operation(Precedence.Or);
    if (!this.atEnd) this.expected('an operator');
    return this.finish(expression);
  }

  private token(token: string): boolean {
    return this.eat(token) && this.match(SPACE) !== null;
  }

  private tokenMatching(pattern: RegExp): RegExpExecArray | null {
    const found = this.match(pattern);
    if (found) this.match(SPACE);
    return found;
  }

  private close(token: string): void {
    if (!this.token(token)) this.expected(`"${token}"`);
  }

  private inner(): Expression {
    return this.nested(() => this.operation(Precedence.Or));
  }

  /** An expression whose operators bind at least as tightly as `loosest`. */
  private operation(loosest: Precedence): Expression {
    let left = this.unary();
    for (let operator; (operator = this.operator(loosest));) {
      const tighter = PRECEDENCE[operator] + 1;
      if (operator === 'or' || operator === 'and') {
        const operands = [left];
        do operands.push(this.operation(tighter));
        while (this.operator(tighter - 1));
        left = junction(operator, operands);
      } else {
        left = binary(left, operator, this.operation(tighter));
      }
    }
    return left;
  }

  private operator(loosest: Precedence): Binary['operator'] | 'or' | 'and' | null {
    const start = this.offset;
    // A name is read whole, so that `order` is not taken for `or`.
    const word = this.sees('*') ? undefined : this.match(NAME)?.[0];
    this.offset = start;
    const operator = this.tokenMatching(OPERATOR)?.[0] as Binary['operator'] | undefined;
    if (operator && (word ?? operator) === operator && PRECEDENCE[operator] >= loosest) {
      return operator;
    }
    this.offset = start;
    return null;
  }

  private unary(): Expression {
    if (this.token('-')) return { type: 'negation', operand: this.nested(() => this.unary()) };
    let start = this.offset;
    const first = this.path();
    if (!this.sees('|')) return first;
    const operands = [this.nodes(first, start)];
    while (this.token('|')) {
      start = this.offset;
      operands.push(this.nodes(this.path(), start));
    }
    return junction('union', operands);
  }

  private nodes(expression: Expression, start: number): Expression {
    const type = typeOf(expression);
    if (type === 'nodes' || type === 'any') return expression;
    this.fail('not-nodes', `Expected nodes, but this is a ${type}`, start);
  }

  private path(): Expression {
    const start = this.offset;
    if (this.sees('/')) {
      const alone = this.token('/') && !this.seesStep() && this.text[start + 1] !== '/';
      if (alone) return path('root', []);
      this.offset = start;
      return path('root', this.moreSteps([]));
    }
    let primary = this.primary();
    if (primary === null) {
      if (!this.seesStep()) this.expected('an expression');
      return path('context', this.moreSteps([this.step()]));
    }
    if (this.sees('[')) {
      const nodes = this.nodes(primary, start);
      primary = { type: 'filter', nodes, predicates: this.predicates() };
    }
    return this.sees('/') ? path(this.nodes(primary, start), this.moreSteps([])) : primary;
  }

  private seesStep(): boolean {
    NAME.lastIndex = this.offset;
    return this.sees('.') || this.sees('@') || NAME.test(this.text);
  }

  private moreSteps(steps: Step[]): Step[] {
    for (;;) {
      if (this.token('//')) steps.push(ANY_DEPTH);
      else if (!this.token('/')) return steps;
      steps.push(this.step());
    }
  }

  private step(): Step {
    if (this.token('..')) return step('parent', ANY_NODE);
    if (this.token('.')) return step('self', ANY_NODE);
    const axis = this.axis();
    return step(axis, this.nodeTest(axis), this.predicates());
  }

  private axis(): Axis {
    if (this.token('@')) return 'attribute';
    const start = this.offset;
    const name = this.tokenMatching(NAME)?.[0] as Axis | undefined;
    if (name && this.token('::')) {
      if (AXES.includes(name)) return name;
      this.fail('unknown-axis', `Unknown axis "${name}"${suggestion(name, AXES)}`, start);
    }
    this.offset = start;
    return 'child';
  }

  private nodeTest(axis: Axis): NodeTest {
    const start = this.offset;
    const [name, prefix = null, localName] =
      this.tokenMatching(NAME) ?? this.expected('a name or a node test');
    if (name === '*') return ANY_NAME;
    if (this.token('(')) return this.kindTest(name, start);

    let namespace = null;
    if (prefix === '*') {
      if (this.bindings.standard) this.fail('syntax', 'XPath 1.0 has no "*:name"', start);
    } else if (prefix !== null) {
      namespace = this.namespaceOf(prefix, start);
    } else if (axis !== 'attribute' && axis !== 'namespace') {
      namespace = this.bindings.get('namespaces', '') ?? null;
    }
    return { type: 'name', prefix, namespace, localName };
  }

  private kindTest(name: string, start: number): KindTest {
    if (!KINDS.includes(name)) {
      const advice = suggestion(name, KINDS) || ': a function cannot be a step';
      this.fail('syntax', `Unknown node test "${name}"${advice}`, start);
    }
    const type = name as KindTest['type'];
    const target = type === 'processing-instruction' && this.tokenMatching(STRING);
    this.close(')');
    return target ? { type, target: target[0].slice(1, -1) } : { type };
  }

  private predicates(): Expression[] {
    const predicates = [];
    while (this.token('[')) {
      predicates.push(this.inner());
      this.close(']');
    }
    return predicates;
  }

  /** A primary expression, or null where a step begins. */
  private primary(): Expression | null {
    const start = this.offset;
    if (this.token('(')) {
      const expression = this.inner();
      this.close(')');
      return expression;
    }
    if (this.eat('$')) {
      const name = this.tokenMatching(NAME)?.[0];
      if (name && !name.includes('*')) return this.variable(name);
      this.fail('syntax', 'Expected the name of a variable', start + 1);
    }
    if (this.sees('"') || this.sees("'")) {
      const quoted = this.tokenMatching(STRING) ?? this.fail('syntax', 'This string is not closed');
      return literal(quoted[0].slice(1, -1));
    }
    const number = this.tokenMatching(NUMBER);
    if (number) return literal(Number(number[0]));
    const name = this.tokenMatching(NAME)?.[0];
    if (name && name !== '*' && !KINDS.includes(name) && this.token('(')) {
      return this.call(name, start);
    }
    this.offset = start;
    return null;
  }

  private call(name: string, start: number): Expression {
    const custom = this.bindings.get('functions', name) !== undefined;
    const known = this.bindings.standard ? CORE_FUNCTIONS : FUNCTIONS;
    if (!custom && !Object.hasOwn(known, name)) {
      const names = [...Object.keys({ ...known, ...this.bindings.options.functions }), ...KINDS];
      this.fail('unknown-function', `Unknown function "${name}"${suggestion(name, names)}`, start);
    }
    const signature = custom ? null : signatureOf(known[name]);

    const args: Expression[] = [];
    while (!this.token(')')) {
      if (args.length > 0 && !this.token(',')) this.expected('"," or ")"');
      const argumentStart = this.offset;
      const argument = this.inner();
      const needsNodes = signature && parameterType(signature, args.length) === 'nodes';
      args.push(needsNodes ? this.nodes(argument, argumentStart) : argument);
    }
    if (signature === null) return { type: 'call', name, args, custom: true };
    if (args.length < signature.fewest || args.length > signature.most) {
      const reason = `${name}() takes (${known[name].takes}), but was given ${args.length}`;
      this.fail('wrong-arguments', `${reason} argument${args.length === 1 ? '' : 's'}`, start);
    }
    // Asked now, the bindings keep the pseudo-class for the evaluator.
    if (name === 'pseudo-class') this.bindings.get('pseudoClasses', stringLiteral(args[0]) ?? '');
    return { type: 'call', name, args };
  }
}
