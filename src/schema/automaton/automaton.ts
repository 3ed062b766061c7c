// The matcher behind content models and patterns. It follows every reading of the input at once, so
// it never goes back, and it remembers the states that are likely to be met again.
import { LimitError } from '../../base/errors.js';
import { Position, type Expression } from './positions.js';
import { mayEnd, merge, Stepper, type Thread } from './threads.js';

/** A state that is this far into a count is seldom met twice, and is not kept. */
const MOST_KEPT_ROUNDS = 300;
/** Past this many threads and moves, all that was remembered is dropped. */
const MEMORY = 30_000;
/** One step may try this many rounds for each thread that a state may have. */
const WORK_PER_THREAD = 10;

/** `M` is what the user of the automaton remembers of the moves from a state. */
export interface State<T extends object, M> {
  readonly threads: readonly Thread<T>[];
  /** Whether the input may end here. */
  readonly isFinal: boolean;
  /** Null if the state is not kept. */
  readonly moves: M | null;
}

export class Automaton<T extends object, M> {
  readonly leaves: Position<T>[] = [];
  readonly root: Position<T>;
  start: State<T, M>;
  private readonly stepper: Stepper<T>;
  private readonly states = new Map<string, State<T, M>>();
  private remembered = 0;

  constructor(
    expression: Expression<T>,
    private readonly newMoves: () => M,
    private readonly countLimit: number,
  ) {
    this.root = new Position(expression, null, 0, this.leaves);
    const mostWork = WORK_PER_THREAD * (this.leaves.length + countLimit);
    this.stepper = new Stepper(this.root, mostWork, () => this.giveUp());
    this.start = this.stateOf([{ at: null, counter: null }]);
  }

  /** The threads that one more item leads to. There are none if it may not come here. */
  step(
    state: State<T, M>,
    accepts: (leaf: T) => boolean,
    candidates: readonly Position<T>[] | null = null,
  ): Thread<T>[] {
    return this.stepper.step(state.threads, accepts, candidates);
  }

  stateOf(unmerged: Thread<T>[]): State<T, M> {
    const threads = merge(unmerged);
    if (threads.length > this.leaves.length + this.countLimit) this.giveUp();
    const key = keyOf(threads);
    let state = key === null ? undefined : this.states.get(key);
    if (state !== undefined) return state;
    let isFinal = false;
    for (const thread of threads) isFinal ||= mayEnd(thread, this.root);
    state = { threads, isFinal, moves: key === null ? null : this.newMoves() };
    if (key !== null) {
      this.states.set(key, state);
      this.remembered += threads.length;
    }
    return state;
  }

  /** Whether to remember the move between two states. It is counted as remembered if so. */
  remembers(from: State<T, M>, to: State<T, M>): boolean {
    if (from.moves === null || to.moves === null) return false;
    if (++this.remembered < MEMORY) return true;
    this.remembered = 0;
    this.states.clear();
    this.start = this.stateOf([{ at: null, counter: null }]);
    return false;
  }

  private giveUp(): never {
    const reason = `The repetitions of a content model or pattern can be counted in more than ${this.countLimit} ways`;
    throw new LimitError('schemaCounts', reason);
  }
}

function keyOf<T extends object>(threads: readonly Thread<T>[]): string | null {
  for (const { counter } of threads) {
    let rounds = 0;
    for (let each = counter; each !== null; each = each.outer) rounds += each.rounds;
    if (rounds > MOST_KEPT_ROUNDS) return null;
  }
  let key = '';
  for (const { at, counter } of threads) {
    key += `;${at?.order}`;
    for (let each = counter; each !== null; each = each.outer) key += ` ${each.least} ${each.most}`;
  }
  return key;
}
