import { ignoresPosition } from './analysis.js';
import type { Axis, Expression, Step } from '../syntax/ast.js';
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
 * under test must not be an attribute or namespace node.
 */
export function toPattern(expression: Expression): Expression | null {
  if (expression.type === 'union') {
    const patterns = expression.operands.map(toPattern);
    return patterns.includes(null) ? null : junction('or', patterns as Expression[]);
  }
  if (expression.type !== 'path' || typeof expression.from !== 'string') return null;

  const upward: Step[] = [];
  let axis: Axis | undefined = 'self';
  for (const downward of expression.steps.toReversed()) {
    upward.push(step(axis, downward.test, downward.predicates));
    axis = INVERSE[downward.axis];
    if (axis === undefined || !ignoresPosition(downward)) return null;
  }
  upward.push(step(axis, ANY_NODE, expression.from === 'root' ? [IS_ROOT] : []));
  return path('context', upward);
}
