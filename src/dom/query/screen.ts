// A search of all elements or all text would make every node of a deferred tree. So the predicates
// that look only at the node and into it are first put to a stand-in, which is no node's child.
import { allOf, type Run, type Test } from '../../xpath/evaluator/run.js';
import { Reads } from '../../xpath/functions/definition.js';
import { mayThrow, readsOf, subexpressions } from '../../xpath/optimizer/analysis.js';
import type { Expression, Step } from '../../xpath/syntax/ast.js';
import type { ScreeningHint } from '../../xpath/trees/navigator.js';
import type { Screen } from '../nodes/deferral.js';
import type { Node } from '../nodes/node.js';

/** Whether it reads only the node and what is inside, and that with no help from the index. */
function looksInward(expression: Expression): boolean {
  if (expression.type === 'path') {
    const isInward = ({ axis }: Step) => /^(?:self|attribute|child)/.test(axis);
    if (expression.from !== 'context' || !expression.steps.every(isInward)) return false;
  }
  if (expression.type === 'call' && readsOf(expression) & ~(Reads.Node | Reads.Content))
    return false;
  return subexpressions(expression).every(looksInward);
}

const suitsStandIn = (predicate: Expression): boolean =>
  looksInward(predicate) && !mayThrow(predicate);

export const screensWhole = ({ test, predicates }: Step): boolean =>
  test.type !== 'node' && predicates.every(suitsStandIn);

/** @param tests The step's node test, and then its predicates up to the first positional one. */
export function screenOf(step: Step, tests: Test<Node>[]): Test<Node> | undefined {
  const { type } = step.test;
  const near = tests.filter((_, i) => i === 0 || suitsStandIn(step.predicates[i - 1]));
  return type !== 'node' && (type !== 'name' || near.length > 1) ? allOf(near) : undefined;
}

export const bound = ({ screen }: ScreeningHint<Node>, run: Run<Node>): Screen | undefined =>
  screen && ((node) => screen(node, run));
