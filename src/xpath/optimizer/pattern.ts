import { ignoresPosition, mayThrow } from './analysis.js';
import type { Axis, Expression } from '../syntax/ast.js';
import { along, ANY_NODE, call, junction, path, step } from '../syntax/build.js';

const INVERSE: Partial<Record<Axis, Axis>> = {
  self: 'self',
  child: 'parent',
  descendant: 'ancestor',
  'descendant-or-self': 'ancestor-or-self',
};

const IS_ROOT = call('not', along('parent', ANY_NODE));

/**
 * Turns a downward path into a test of one node, which looks up and not at the whole tree. The test
 * holds if the path selects the node from some context. Null if the path cannot be turned. The node
 * under test must not be an attribute or namespace node. The context must pass `origin`.
 */
export function toPattern(expression: Expression, origin?: Expression): Expression | null {
  if (expression.type === 'union') {
    const patterns = expression.operands.map((operand) => toPattern(operand));
    return patterns.includes(null) ? null : junction('or', patterns as Expression[]);
  }
  if (expression.type !== 'path' || typeof expression.from !== 'string') return null;

  const { from, steps } = expression;
  const axes = [...steps.map(({ axis }) => INVERSE[axis]), 'self' as const];
  if (axes.includes(undefined) || !steps.every(ignoresPosition)) return null;
  if (from === 'root') origin ??= IS_ROOT;
  let upward = [step(axes[0]!, ANY_NODE, origin && [origin])];
  steps.forEach(({ test, predicates }, i) => {
    // The steps above guard what may throw, and so go first.
    upward = predicates.some(mayThrow)
      ? [step(axes[i + 1]!, test, [path('context', upward), ...predicates])]
      : [step(axes[i + 1]!, test, predicates), ...upward];
  });
  return path('context', upward);
}
