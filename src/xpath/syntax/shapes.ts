// Recognises small pieces of the syntax tree.
import type { Axis, Expression, Step } from './ast.js';

/** `axis::node()` with no predicate. */
export function isBareStep(step: Step, axis: Axis): boolean {
  return step.axis === axis && step.test.type === 'node' && step.predicates.length === 0;
}

/** The step of a relative path that has only one; else null. */
export function onlyStep(expression: Expression): Step | null {
  const single =
    expression.type === 'path' && expression.from === 'context' && expression.steps.length === 1;
  return single ? expression.steps[0] : null;
}

/** The name in `@name`; else null. */
export function attributeName(expression: Expression): string | null {
  const step = onlyStep(expression);
  if (step?.axis !== 'attribute' || step.predicates.length > 0) return null;
  return step.test.type === 'name' && step.test.prefix === null ? step.test.localName : null;
}

export function stringLiteral(expression: Expression | undefined): string | null {
  return expression?.type === 'literal' && typeof expression.value === 'string'
    ? expression.value
    : null;
}

/** The value of a number as the parsers write it, with or without a minus sign; else NaN. */
export function numberLiteral(expression: Expression): number {
  if (expression.type === 'negation') return -numberLiteral(expression.operand);
  return expression.type === 'literal' && typeof expression.value === 'number'
    ? expression.value
    : NaN;
}
