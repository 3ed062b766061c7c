/** The state of one evaluation. Its notes are good only while the tree stays as it is. */
export class Run<N> {
  /** The node on which the query was run. */
  readonly start: N;
  readonly html: boolean;
  readonly quirks: boolean;
  position = 1;
  size = 1;
  /** Steps of long or nested walks so far. Past `WORK_BUDGET`, walks remember their answers. */
  work = 0;
  /** Elements that descendant walks have passed. */
  scanned = 0;
  /** The nodes that the innermost `count` has met. */
  tally = 0;
  /** A variable or a function has brought in nodes, which may be of another tree. */
  foreign = false;
  root: N | null = null;
  notes: unknown[] | null = null;

  constructor(start: N, html: boolean, quirks: boolean) {
    this.start = start;
    this.html = html;
    this.quirks = quirks;
  }

  /** What the closure that owns `slot` keeps for this run, made when first asked for. */
  note<T>(slot: number, make: (run: Run<N>) => T): T {
    const notes = (this.notes ??= []);
    if (notes[slot] === undefined) notes[slot] = make(this);
    return notes[slot] as T;
  }
}

/** The slots of `Run.note` that are the same in every query. */
export const enum Slot {
  /** The values of the variables, by name. */
  Variables,
  /** The namespaces in scope, by element. */
  Scopes,
  FirstFree,
}

/**
 * Remembering an answer costs about as much as twenty steps of a walk, which ordinary documents never
 * repay. So a run starts without, and this is the most that it can waste: about a millisecond.
 */
export const WORK_BUDGET = 100_000;

/** A walk of no more steps than this, with no walk inside its test, does not count as work. */
export const SHORT_WALK = 32;

export type Evaluator<N, T> = (node: N, run: Run<N>) => T;
export type Test<N> = Evaluator<N, boolean>;
export type Finder<N> = Evaluator<N, N | null>;

export const always = (): boolean => true;

export const newMap = <K, V>(): Map<K, V> => new Map();

/** Passes where all the tests do. */
export function allOf<N>(candidates: readonly Test<N>[]): Test<N> {
  const tests = candidates.filter((test) => test !== always);
  const [a = always, b, c] = tests;
  if (tests.length < 2) return a;
  if (tests.length === 2) return (node, run) => a(node, run) && b(node, run);
  if (tests.length === 3) return (node, run) => a(node, run) && b(node, run) && c(node, run);
  return (node, run) => {
    for (const test of tests) if (!test(node, run)) return false;
    return true;
  };
}

/** Passes where any of the tests does. */
export function anyOf<N>(tests: readonly Test<N>[]): Test<N> {
  const [a, b] = tests;
  if (tests.length === 2) return (node, run) => a(node, run) || b(node, run);
  return (node, run) => {
    for (const test of tests) if (test(node, run)) return true;
    return false;
  };
}
