// count(). Asked of node after node, one answer helps with the next.
import type { Expression, Step } from '../syntax/ast.js';
import { path } from '../syntax/build.js';
import { onlyStep } from '../syntax/shapes.js';
import { isAttached } from '../trees/attribute-node.js';
import { preorder, type Move } from '../trees/navigator.js';
import { lineOf, movesOf } from '../evaluator/axes.js';
import type { Compiler } from '../evaluator/compiler.js';
import { nearest } from '../evaluator/nearest.js';
import { compileNodeTest, takesElementsOnly } from '../evaluator/node-tests.js';
import { allOf, newMap, SHORT_WALK, WORK_BUDGET } from '../evaluator/run.js';
import type { Evaluator, Finder } from '../evaluator/run.js';

const picksOne = ({ axis, predicates }: Step) =>
  axis === 'parent' ||
  predicates.some((at) => at.type === 'literal' && typeof at.value === 'number');

/** As in `preceding::x | ancestor::x`, which numbers the nodes of a document. */
function areApart(operands: readonly Expression[]): boolean {
  const axes = operands.map((operand) => onlyStep(operand)?.axis).sort();
  return /^ancestor[-a-z]*,(?:preceding|following)$/.test(axes.join());
}

export function count<N extends object>(
  compiler: Compiler<N>,
  [argument]: readonly Expression[],
): Evaluator<N, number> {
  if (argument.type === 'union' && areApart(argument.operands)) {
    const [a, b] = argument.operands.map((operand) => count(compiler, [operand]));
    return (node, run) => a(node, run) + b(node, run);
  }
  const steps = argument.type === 'path' && argument.from === 'context' ? argument.steps : [];
  const [leading, last] = [steps.slice(0, -1), steps.at(-1)];
  const overlaps = last && /^(?:ancestor|following|preceding)/.test(last.axis);
  if (overlaps && compiler.ignoresPosition(last) && leading.every(picksOne)) {
    const counter = countAlong(compiler, last);
    if (leading.length === 0) return counter;
    const origin = compiler.first(path('context', leading));
    return (node, run) => {
      const from = origin(node, run);
      return from === null ? 0 : counter(from, run);
    };
  }
  const size = compiler.size(argument);
  // All siblings get the same answer from `count(../a)`.
  return steps[0]?.axis === 'parent' ? compiler.oncePer(compiler.nav.parent, size) : size;
}

/** Counts along a line of nodes. Past the work budget, it notes at each how many are still to come. */
function countAlong<N extends object>(compiler: Compiler<N>, step: Step): Evaluator<N, number> {
  const { nav } = compiler;
  const elementsOnly = takesElementsOnly(step);
  const [start, next] = lineOf(nav, step.axis, elementsOnly) ?? lineOutside(compiler, step);
  const tests = step.predicates.map((at) => compiler.repeatedly(() => compiler.boolean(at)));
  const test = allOf([compileNodeTest(nav, step), ...tests]);
  const free = tests.length > 0 ? 0 : SHORT_WALK;
  const slot = compiler.newSlot();

  return (node, run) => {
    let at = start(node, run);
    let total = 0;
    if (run.work < WORK_BUDGET) {
      for (let steps = 0; at !== null; at = next(at)) {
        if (++steps > free) run.work++;
        if (test(at, run)) total++;
      }
      return total;
    }
    const counts = run.note(slot, newMap<N | null, number>);
    const unknown = [];
    for (; at !== null && !counts.has(at); at = next(at)) unknown.push(at);
    total = counts.get(at) ?? 0;
    for (const each of unknown.reverse()) counts.set(each, (total += Number(test(each, run))));
    return total;
  };
}

/** `following` is a line in document order. So is `preceding`, in the tree's mirror image. */
function lineOutside<N extends object>(compiler: Compiler<N>, step: Step): [Finder<N>, Move<N>] {
  const { nav } = compiler;
  const { first, last, next, previous } = movesOf(nav, takesElementsOnly(step));
  const isForward = step.axis === 'following';
  const sibling = isForward ? next : previous;
  const after = preorder(isForward ? first : last, sibling, nav.parent);
  const findTurn = nearest(compiler, 'ancestor-or-self', {
    test: (node) => sibling(node) !== null,
    elementsOnly: false,
    nested: false,
  });
  const start: Finder<N> = (node, run) => {
    if (isForward && isAttached(nav.type(node))) return after(nav.parent(node) ?? node, null);
    const turn = findTurn(node, run);
    return turn && sibling(turn);
  };
  return [start, (node) => after(node, null)];
}
