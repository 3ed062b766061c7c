import type { Expression, Step } from '../syntax/ast.js';

/** A copy of the expression, with `rewrite` applied to each of its operands and predicates. */
export function mapSubexpressions(
  expression: Expression,
  rewrite: (part: Expression) => Expression,
): Expression {
  const all = (parts: readonly Expression[]) => parts.map((part) => rewrite(part));
  switch (expression.type) {
    case 'literal':
    case 'variable':
      return expression;
    case 'call':
      return { ...expression, args: all(expression.args) };
    case 'binary':
      return { ...expression, left: rewrite(expression.left), right: rewrite(expression.right) };
    case 'negation':
      return { ...expression, operand: rewrite(expression.operand) };
    case 'filter': {
      const { nodes, predicates } = expression;
      return { ...expression, nodes: rewrite(nodes), predicates: all(predicates) };
    }
    case 'path': {
      const { from, steps } = expression;
      return {
        ...expression,
        from: typeof from === 'string' ? from : rewrite(from),
        steps: steps.map((step): Step => ({ ...step, predicates: all(step.predicates) })),
      };
    }
    default:
      return { ...expression, operands: all(expression.operands) };
  }
}
