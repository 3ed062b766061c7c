// Cheerio lists all that each item leads to, filters that, and only then drops repeats. The list of
// `$('li').nextAll(':odd')` is quadratic, so here the walks share their steps, and are only counted.
import type { Node } from '../../../dom/nodes/node.js';
import type { Candidates, Pick } from './candidates.js';

interface Step {
  readonly node: Node;
  readonly next: Step | null;
  /** The number of steps from this one to the end. */
  readonly left: number;
}

/** From a step up to, but without, a later one. Null is past the last. */
type Walk = readonly [from: Step | null, to: Step | null];

const leftAt = (step: Step | null): number => step?.left ?? 0;
const lengthOf = ([from, to]: Walk): number => leftAt(from) - leftAt(to);

function ahead(step: Step | null, count: number): Step | null {
  for (; step !== null && count > 0; count--) step = step.next;
  return step;
}

/** Makes the steps from a place on, each only once. A place with no node is passed over. */
function stepMaker<T>(move: (place: T) => T | null, nodeAt: (place: T) => Node | null) {
  const made = new Map<T, Step | null>();
  return (start: T | null): Step | null => {
    const places = [];
    let at = start;
    for (; at !== null && !made.has(at); at = move(at)) places.push(at);
    let step = at === null ? null : made.get(at)!;
    for (const place of places.toReversed()) {
      const node = nodeAt(place);
      if (node !== null) step = { node, next: step, left: leftAt(step) + 1 };
      made.set(place, step);
    }
    return step;
  };
}

const nextStep = (step: Step) => step.next;

function between(walks: Walk[], start: number, end: number): Walk[] {
  const kept: Walk[] = [];
  let passed = 0;
  for (const walk of walks) {
    const [from, to] = walk;
    const length = lengthOf(walk);
    const [first, stop] = [Math.max(start - passed, 0), Math.min(end - passed, length)];
    if (first < stop) kept.push([ahead(from, first), stop < length ? ahead(from, stop) : to]);
    passed += length;
  }
  return kept;
}

function everyOther(walks: Walk[]): Walk[] {
  const stepAt = stepMaker<Step>(
    (step) => ahead(step, 2),
    (step) => step.node,
  );
  let passed = 0;
  return walks.map((walk) => {
    const from = stepAt(ahead(walk[0], passed % 2));
    passed += lengthOf(walk);
    return [from, stepAt(ahead(walk[1], passed % 2))];
  });
}

export class Walks implements Candidates {
  private constructor(private readonly walks: Walk[]) {}

  /** Each goes by `move` from a node up to, but without, another. Null is past the last. */
  static along(move: (node: Node) => Node | null, ends: [Node | null, Node | null][]): Walks {
    const stepAt = stepMaker(move, (node) => node);
    return new Walks(ends.map(([from, to]) => [stepAt(from), stepAt(to)]));
  }

  /** The number of nodes, with repeats. */
  get count(): number {
    return this.walks.reduce((sum, walk) => sum + lengthOf(walk), 0);
  }

  where(test: (node: Node) => boolean): Walks {
    const stepAt = stepMaker(nextStep, ({ node }) => (test(node) ? node : null));
    return new Walks(this.walks.map(([from, to]) => [stepAt(from), stepAt(to)]));
  }

  pick(filter: Pick): Walks {
    const [start, end, stride] = filter.slice(this.count);
    const range = between(this.walks, start, end);
    return new Walks(stride === 2 ? everyOther(range) : range);
  }

  toArray(): Node[] {
    const nodes = new Set<Node>();
    // For a step that has been listed, a later one before which all have been.
    const jumps = new Map<Step, Step | null>();
    for (const [from, to] of this.walks) {
      const passed = [];
      let at = from;
      while (at !== null && at.left > leftAt(to)) {
        passed.push(at);
        nodes.add(at.node);
        at = jumps.has(at) ? jumps.get(at)! : at.next;
      }
      for (const step of passed) jumps.set(step, at);
    }
    return [...nodes];
  }
}
