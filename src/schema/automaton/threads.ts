// One way of having read the input so far: the leaf last matched, and the counts around it.
import type { Position } from './positions.js';

/** The rounds that a counted position has still to go, after the present one. */
export interface Counter {
  readonly least: number;
  readonly most: number;
  /** The rounds begun, which says how likely the state is to be met again. */
  readonly rounds: number;
  /** That of the next counted position outwards. */
  readonly outer: Counter | null;
}

export interface Thread<T extends object> {
  /** Null before any input. */
  readonly at: Position<T> | null;
  readonly counter: Counter | null;
}

/** A thread is compared with this many of its neighbours. A missed merge costs only time. */
const MERGE_REACH = 16;

export function mayEnd<T extends object>({ at, counter }: Thread<T>, root: Position<T>): boolean {
  if (at === null) return root.min === 0;
  for (let each = counter; each !== null; each = each.outer) if (each.least > 0) return false;
  for (let up: Position<T> | null = at; up !== null; up = up.parent) {
    if (!up.mayEndParent) return false;
  }
  return true;
}

function compareCounters(first: Counter | null, second: Counter | null): number {
  for (let a = first, b = second; a !== null && b !== null; a = a.outer, b = b.outer) {
    if (a.least !== b.least) return a.least - b.least;
    if (a.most !== b.most) return a.most < b.most ? 1 : -1;
  }
  return 0;
}

function covers(wide: Counter | null, narrow: Counter | null): boolean {
  for (let a = wide, b = narrow; a !== b; a = a!.outer, b = b!.outer) {
    if (a!.least > b!.least || a!.most < b!.most) return false;
  }
  return true;
}

/** One counter for two that differ at one level only, where their ranges touch. */
function joined(a: Counter, b: Counter): Counter | null {
  if (a.least === b.least && a.most === b.most) {
    const outer = a.outer && joined(a.outer, b.outer!);
    return outer && { least: a.least, most: a.most, rounds: a.rounds, outer };
  }
  if (a.least > b.most + 1 || b.least > a.most + 1) return null;
  if (compareCounters(a.outer, b.outer) !== 0) return null;
  return {
    least: Math.min(a.least, b.least),
    most: Math.max(a.most, b.most),
    rounds: Math.max(a.rounds, b.rounds),
    outer: a.outer,
  };
}

/** Sorts the threads, and makes one of any two that one can stand for. */
export function merge<T extends object>(threads: Thread<T>[]): Thread<T>[] {
  if (threads.length < 2) return threads;
  const orderOf = ({ at }: Thread<T>) => at?.order ?? -1;
  threads.sort((a, b) => orderOf(a) - orderOf(b) || compareCounters(a.counter, b.counter));
  const kept: Thread<T>[] = [];
  for (let thread of threads) {
    const { at } = thread;
    const stop = Math.max(kept.length - MERGE_REACH, 0);
    for (let i = kept.length - 1; i >= stop && kept[i].at === at; i--) {
      const other = kept[i].counter;
      if (covers(other, thread.counter)) {
        thread = kept[i];
      } else if (!covers(thread.counter, other)) {
        const counter = joined(other!, thread.counter!);
        if (counter === null) continue;
        thread = { at, counter };
      }
      kept.splice(i, 1);
    }
    kept.push(thread);
  }
  return kept;
}

/** Takes one step of the input from each of a set of threads. */
export class Stepper<T extends object> {
  private found: Thread<T>[] = [];
  private accepts: (leaf: T) => boolean = () => false;
  /** If known, the leaves that may be accepted, in their order. */
  private candidates: readonly Position<T>[] | null = null;
  /** Stands for "no counter" in the positions' marks, and is new for each step. */
  private uncounted = {};

  /** The rounds of counts that this step has begun. */
  private work = 0;

  constructor(
    private readonly root: Position<T>,
    private readonly mostWork: number,
    private readonly giveUp: () => never,
  ) {}

  /** The threads at the leaves that may come next and that `accepts`. */
  step(
    threads: readonly Thread<T>[],
    accepts: (leaf: T) => boolean,
    candidates: readonly Position<T>[] | null,
  ): Thread<T>[] {
    this.found = [];
    this.candidates = candidates;
    this.accepts = accepts;
    this.uncounted = {};
    this.work = 0;
    for (const { at, counter } of threads) {
      if (at === null) this.enter(this.root, null);
      else this.leave(at, counter);
    }
    return this.found;
  }

  /** Only visits outside all counts are marked. Inside them, `merge` drops the repeats. */
  private enter(position: Position<T>, outer: Counter | null): void {
    if (position.leaf !== null && !this.accepts(position.leaf)) return;
    if (outer === null) {
      if (position.entered === this.uncounted) return;
      position.entered = this.uncounted;
    }
    const { min, max, isCounted } = position;
    const least = min > 0 ? min - 1 : 0;
    this.begin(position, isCounted ? { least, most: max - 1, rounds: 1, outer } : outer);
  }

  /** Starts a round of the position's body. A leaf has been accepted. */
  private begin(position: Position<T>, counter: Counter | null): void {
    if (counter !== null && ++this.work > this.mostWork) this.giveUp();
    if (position.leaf !== null) return void this.found.push({ at: position, counter });
    const { candidates } = this;
    if (
      !position.isSequence &&
      candidates !== null &&
      candidates.length < position.children.length
    ) {
      return this.choose(position, candidates, counter);
    }
    for (const child of position.children) {
      this.enter(child, counter);
      if (position.isSequence && child.min > 0) return;
    }
  }

  /** Enters only those branches of a choice that hold a candidate. */
  private choose(
    choice: Position<T>,
    candidates: readonly Position<T>[],
    counter: Counter | null,
  ): void {
    let last: Position<T> | null = null;
    for (let branch of candidates) {
      while (branch.depth > choice.depth + 1) branch = branch.parent!;
      if (branch.parent === choice && branch !== last) this.enter((last = branch), counter);
    }
  }

  /** Goes on from the end of a round of `from`. */
  private leave(from: Position<T>, inner: Counter | null): void {
    const { uncounted } = this;
    let counter = inner;
    for (let position = from; ;) {
      if (position.isCounted) {
        const { least, most, rounds, outer } = counter!;
        if (most > 0 && (position.leaf === null || this.accepts(position.leaf))) {
          const owed = least > 0 ? least - 1 : 0;
          this.begin(position, { least: owed, most: most - 1, rounds: rounds + 1, outer });
        }
        if (least > 0) return;
        counter = outer;
      } else if (position.max > 1) {
        this.enter(position, counter);
      }
      if (counter === null) {
        if (position.left === uncounted) return;
        position.left = uncounted;
      }
      const { parent } = position;
      if (parent === null) return;
      for (let i = position.index + 1; parent.isSequence && i < parent.children.length; i++) {
        const sibling = parent.children[i];
        if (counter === null) {
          if (sibling.passed === uncounted) return;
          sibling.passed = uncounted;
        }
        this.enter(sibling, counter);
        if (sibling.min > 0) return;
      }
      position = parent;
    }
  }
}
