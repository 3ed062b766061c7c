import type { Name } from '../../../base/name.js';
import { Automaton, type State } from '../../automaton/automaton.js';
import type { Position } from '../../automaton/positions.js';
import type { Counter, Thread } from '../../automaton/threads.js';
import type { Leaf, Particle } from '../../components.js';
import { NameMap, type ExpandedName } from '../../names.js';
import { misfitOf, missingAfter } from './diagnosis.js';
import { matchOf, type ContentModel, type Move, type Requirement } from './model.js';

class Moves {
  /** The first move made from the state, which is most often the one made again. */
  firstName: Name | null = null;
  first: Move | null = null;
  others: Map<Name, Move> | null = null;
}

type Progress = State<Leaf, Moves>;

/** Sequences and choices. */
export class OrderedModel implements ContentModel {
  readonly leaves: Leaf[];
  private readonly automaton: Automaton<Leaf, Moves>;
  /** How many leaves have each name. */
  private readonly counts = new NameMap<number>();

  constructor(particle: Particle, countLimit: number) {
    this.automaton = new Automaton<Leaf, Moves>(particle, () => new Moves(), countLimit);
    this.leaves = this.automaton.leaves.map(({ leaf }) => leaf!);
    for (const leaf of this.leaves) {
      if (leaf.kind === 'element') this.counts.set(leaf, (this.counts.get(leaf) ?? 0) + 1);
    }
  }

  start(): Progress {
    return this.automaton.start;
  }

  next(state: Progress, name: Name): Move | null {
    const { moves } = state;
    if (moves?.firstName === name) return moves.first;
    return moves?.others?.get(name) ?? this.findMove(state, name);
  }

  expected(state: Progress): Leaf[] {
    const places = this.automaton.step(state, () => true).map(({ at }) => at!);
    return [...new Set(places.sort((a, b) => a.order - b.order).map(({ leaf }) => leaf!))];
  }

  missing({ threads }: Progress): Requirement[] {
    const ways = threads.map((thread) => missingAfter(thread, this.automaton.root));
    return ways.reduce((best, way) => (way.length < best.length ? way : best));
  }

  recover(state: Progress, name: ExpandedName): ReturnType<ContentModel['recover']> {
    const { automaton } = this;
    const matching = automaton.leaves.filter(({ leaf }) => matchOf(leaf!, name) !== null);
    if (matching.length === 0) return null;
    const declared = matching.filter(({ leaf }) => leaf!.kind === 'element');
    const places = declared.length > 0 ? declared : matching;
    const [place, misfit] = misfitOf(state.threads, places, automaton.root);
    const resumed =
      misfit.kind === 'surplus' ? state : automaton.stateOf([...state.threads, threadAt(place)]);
    const leaf = matchOf(place.leaf!, name)!;
    return { move: { state: resumed, leaf, mayRepeat: this.mayRepeat(place) }, misfit };
  }

  private findMove(from: Progress, name: Name): Move | null {
    const { automaton } = this;
    const threads = automaton.step(from, (leaf) => matchOf(leaf, name) !== null);
    if (threads.length === 0) return null;
    const state = automaton.stateOf(threads);
    // Where content is ambiguous, a declaration comes before a wildcard.
    const place = (state.threads.find(isAtElement) ?? state.threads[0]).at!;
    const move = { state, leaf: matchOf(place.leaf!, name)!, mayRepeat: this.mayRepeat(place) };
    if (automaton.remembers(from, state)) {
      const moves = from.moves!;
      if (moves.first === null) [moves.firstName, moves.first] = [name, move];
      else (moves.others ??= new Map()).set(name, move);
    }
    return move;
  }

  private mayRepeat({ repeats, leaf }: Position<Leaf>): boolean {
    return repeats || leaf!.kind === 'wildcard' || this.counts.get(leaf!)! > 1;
  }
}

const isAtElement = ({ at }: Thread<Leaf>) => at!.leaf!.kind === 'element';

/** A thread that has just matched `place`, and owes no further rounds of anything. */
function threadAt(place: Position<Leaf>): Thread<Leaf> {
  const counted: Position<Leaf>[] = [];
  for (let at: Position<Leaf> | null = place; at !== null; at = at.parent) {
    if (at.isCounted) counted.push(at);
  }
  const counter = counted.reduceRight<Counter | null>(
    (outer, { max }) => ({ least: 0, most: max - 1, rounds: 1, outer }),
    null,
  );
  return { at: place, counter };
}
