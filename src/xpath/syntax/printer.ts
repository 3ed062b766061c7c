// The syntax tree as XPath text, abbreviated, with only the parentheses that it needs.
import { isBareStep } from './shapes.js';
import type { Expression, NodeTest, Path, Step } from './ast.js';
import { isAnyName, path } from './build.js';
import { numberToString } from './numbers.js';
import { PRECEDENCE, Precedence } from './precedence.js';

/** Each combinator of a selector nests a predicate. A longer chain is printed as one path. */
const LONGEST_NESTED_CHAIN = 16;

/** `loosest` is the loosest operator that may stand here without parentheses. */
export function printXPath(expression: Expression, loosest = Precedence.Or): string {
  const [text, precedence] = print(expression);
  return precedence < loosest ? `(${text})` : text;
}

function print(expression: Expression): [text: string, precedence: Precedence] {
  switch (expression.type) {
    case 'literal':
      return [printLiteral(expression.value), Precedence.Primary];
    case 'variable':
      return [`$${expression.name}`, Precedence.Primary];
    case 'call': {
      const args = expression.args.map((argument) => printXPath(argument));
      return [`${expression.name}(${args.join(', ')})`, Precedence.Primary];
    }
    case 'filter': {
      const nodes = printXPath(expression.nodes, Precedence.Primary);
      return [nodes + printPredicates(expression.predicates), Precedence.Path];
    }
    case 'path':
      // After a bare slash, `*` or `or` would be read as a step.
      return expression.steps.length > 0
        ? [printPath(expression), Precedence.Path]
        : ['/', Precedence.Or];
    case 'negation':
      return [`-${printXPath(expression.operand, Precedence.Negation)}`, Precedence.Negation];
    case 'binary': {
      const { left, operator, right } = expression;
      const precedence = PRECEDENCE[operator];
      const text = `${printXPath(left, precedence)} ${operator} ${printXPath(right, precedence + 1)}`;
      return [text, precedence];
    }
    default: {
      const precedence = PRECEDENCE[expression.type];
      const operands = expression.operands.map((operand) => printXPath(operand, precedence + 1));
      return [
        operands.join(expression.type === 'union' ? ' | ' : ` ${expression.type} `),
        precedence,
      ];
    }
  }
}

export function printLiteral(value: string | number): string {
  if (typeof value === 'number') return value === Infinity ? '(1 div 0)' : numberToString(value);
  if (!value.includes("'")) return `'${value}'`;
  if (!value.includes('"')) return `"${value}"`;
  // XPath has no escapes, so a string with both kinds of quote is made of pieces.
  return `concat(${value
    .match(/'+|[^']+/g)!
    .map(printLiteral)
    .join(', ')})`;
}

function printPath({ from, steps }: Path): string {
  const parts: string[] = [];
  if (from === 'root') parts.push('');
  else if (from !== 'context') {
    parts.push(printXPath(from, from.type === 'filter' ? Precedence.Path : Precedence.Primary));
  }
  let afterDoubleSlash = false;
  steps.forEach((step, index) => {
    const between = parts.length > 0 && index < steps.length - 1 && !afterDoubleSlash;
    afterDoubleSlash = between && isBareStep(step, 'descendant-or-self');
    parts.push(afterDoubleSlash ? '' : printStep(step));
  });
  return parts.join('/');
}

function printStep(step: Step): string {
  if (isBareStep(step, 'self')) return '.';
  if (isBareStep(step, 'parent')) return '..';
  const axis = step.axis === 'child' ? '' : step.axis === 'attribute' ? '@' : `${step.axis}::`;
  return axis + printTest(step.test) + printPredicates(step.predicates);
}

function printTest(test: NodeTest): string {
  if (test.type !== 'name') {
    return `${test.type}(${test.target === undefined ? '' : printLiteral(test.target)})`;
  }
  return test.prefix === null || isAnyName(test)
    ? test.localName
    : `${test.prefix}:${test.localName}`;
}

function printPredicates(predicates: readonly Expression[]): string {
  return predicates.map((predicate) => `[${printXPath(unnested(predicate))}]`).join('');
}

/** As a predicate, `a[b[c]]` says the same as `a/b/c`, which has no brackets to count as depth. */
function unnested(predicate: Expression): Expression {
  const steps: Step[] = [];
  let link: Expression | undefined = predicate;
  let depth = 0;
  for (; link?.type === 'path' && link.from === 'context'; depth++) {
    const outer = steps.pop();
    if (outer) steps.push({ ...outer, predicates: outer.predicates.slice(0, -1) });
    for (const each of link.steps) steps.push(each);
    link = steps.at(-1)!.predicates.at(-1);
  }
  return depth > LONGEST_NESTED_CHAIN ? path('context', steps) : predicate;
}
