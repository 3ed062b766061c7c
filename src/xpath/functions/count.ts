// count(). Asked of node after node, one answer helps with the next.
import type { Expression, Step } from '../syntax/ast.js';
import { along, selfTest } from '../syntax/build.js';
import type { Compiler } from '../evaluator/compiler.js';
import { newMap, type Evaluator } from '../evaluator/run.js';
import { siblingCounter } from './siblings.js';

export function count<N extends object>(
  compiler: Compiler<N>,
  [argument]: readonly Expression[],
): Evaluator<N, number> {
  const only = compiler.repeatedStep(argument);
  if (only?.axis.startsWith('ancestor')) return countAncestors(compiler, only);
  if (only?.axis.endsWith('sibling') && only.test.type === 'name') {
    const test = compiler.boolean(selfTest(only));
    return siblingCounter(compiler, { fromEnd: only.axis === 'following-sibling', test });
  }
  const nodes = compiler.nodes(argument, false);
  const size: Evaluator<N, number> = (node, run) => nodes(node, run).length;
  const climbs =
    argument.type === 'path' && argument.from === 'context' && argument.steps[0].axis === 'parent';
  // All siblings get the same answer from `count(../a)`.
  return climbs ? compiler.oncePer(compiler.nav.parent, size) : size;
}

function countAncestors<N extends object>(
  compiler: Compiler<N>,
  { axis, test, predicates }: Step,
): Evaluator<N, number> {
  const { parent } = compiler.nav;
  const passes = compiler.boolean(along('self', test, predicates));
  const slot = compiler.newSlot();
  return (node, run) => {
    // For each node, how many pass from it to the top.
    const counts = run.note(slot, newMap<N | null, number>);
    const unknown = [];
    let at = axis === 'ancestor' ? parent(node) : node;
    for (; at !== null && !counts.has(at); at = parent(at)) unknown.push(at);
    let total = counts.get(at) ?? 0;
    for (const each of unknown.reverse()) counts.set(each, (total += Number(passes(each, run))));
    return total;
  };
}
