// Works out, for a message, what lies between two places in a content model.
import type { Position } from '../../automaton/positions.js';
import type { Thread } from '../../automaton/threads.js';
import type { Leaf } from '../../components.js';
import type { Misfit, Requirement } from './model.js';

type Place = Position<Leaf>;

function firstLeaves({ leaf, children, isSequence }: Place): Leaf[] {
  if (leaf !== null) return [leaf];
  // Of a sequence, what it cannot do without says more than what it may start with.
  const needed = isSequence ? children.find(({ min }) => min > 0) : undefined;
  return (needed ? [needed] : children).flatMap(firstLeaves);
}

/** The least that one round of a position needs. */
function roundOf(place: Place): Requirement[] {
  const isPlain = place.isSequence || place.children.length === 1;
  return isPlain ? requiredOf(place.children) : [firstLeaves(place)];
}

const requiredOf = (places: readonly Place[]): Requirement[] =>
  places.flatMap((place) => (place.min === 0 ? [] : roundOf(place)));

/** What must come after the thread before `top` may end, or before its own round may if `isRound`. */
function wayOut({ at, counter }: Thread<Leaf>, top: Place, isRound = false): Requirement[] {
  const ways: Requirement[][] = [];
  for (let place = at!, count = counter; place !== top || !isRound; place = place.parent!) {
    if (place.isCounted) {
      if (count!.least > 0) ways.push(roundOf(place));
      count = count!.outer;
    }
    if (place === top) break;
    const { isSequence, children } = place.parent!;
    if (isSequence) ways.push(requiredOf(children.slice(place.index + 1)));
  }
  return ways.flat();
}

/** What must come in a round of `top` before `target`. */
function wayIn(top: Place, target: Place): Requirement[] {
  const ways: Requirement[][] = [];
  for (let place = target; place !== top; place = place.parent!) {
    const { isSequence, children } = place.parent!;
    if (isSequence) ways.push(requiredOf(children.slice(0, place.index)));
  }
  return ways.reverse().flat();
}

export const missingAfter = (thread: Thread<Leaf>, root: Place): Requirement[] =>
  thread.at === null ? requiredOf([root]) : wayOut(thread, root);

function misfitAfter(thread: Thread<Leaf>, target: Place, root: Place): Misfit {
  const early = (missing: Requirement[]): Misfit =>
    missing.length > 0 ? { kind: 'early', missing } : { kind: 'surplus' };
  const { at } = thread;
  if (at === null) return early(wayIn(root, target));

  // Up to the two children of the nearest group that holds both.
  let [from, to] = [at, target];
  while (from.depth > to.depth) from = from.parent!;
  while (to.depth > from.depth) to = to.parent!;
  while (from.parent !== to.parent) [from, to] = [from.parent!, to.parent!];
  const { isSequence = false, children = [] } = from.parent ?? {};
  if (isSequence && from.index < to.index) {
    const between = requiredOf(children.slice(from.index + 1, to.index));
    return early([...wayOut(thread, from), ...between, ...wayIn(to, target)]);
  }
  let loop = from.parent;
  while (loop !== null && loop.max === 1) loop = loop.parent;
  if (loop !== null) return early([...wayOut(thread, loop, true), ...wayIn(loop, target)]);
  if (from === to) return { kind: 'surplus' };
  return { kind: isSequence ? 'late' : 'excluded', other: at.leaf! };
}

/** So many threads and places are tried, which bounds the cost of one message. */
const MOST_TRIED = 8;

/** The place among `targets` that best explains a misplaced child, and the explanation. */
export function misfitOf(
  threads: readonly Thread<Leaf>[],
  targets: readonly Place[],
  root: Place,
): [Place, Misfit] {
  const rank = (misfit: Misfit) =>
    misfit.kind === 'early' ? misfit.missing.length : misfit.kind === 'surplus' ? 1.5 : Infinity;
  let best: [Place, Misfit] | undefined;
  for (const thread of threads.slice(-MOST_TRIED).reverse()) {
    for (const target of targets.slice(0, MOST_TRIED)) {
      const misfit = misfitAfter(thread, target, root);
      if (best === undefined || rank(misfit) < rank(best[1])) best = [target, misfit];
    }
  }
  return best!;
}
