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
  private readonly byName = new NameMap<Position<Leaf>[]>();
  /** The wildcards, and the heads of substitution groups. */
  private readonly broad: Position<Leaf>[] = [];

  /** A run of faults asks about one state again and again. */
  private lastExpected: { state: Progress; leaves: Leaf[] } | null = null;

  constructor(particle: Particle, countLimit: number) {
    this.automaton = new Automaton<Leaf, Moves>(particle, () => new Moves(), countLimit);
    this.leaves = this.automaton.leaves.map(({ leaf }) => leaf!);
    for (const place of this.automaton.leaves) {
      const leaf = place.leaf!;
      if (leaf.kind === 'wildcard' || leaf.substitutes !== null) this.broad.push(place);
      else if (!this.byName.get(leaf)?.push(place)) this.byName.set(leaf, [place]);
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
    if (this.lastExpected?.state !== state) {
      const places = this.automaton.step(state, () => true).map(({ at }) => at!);
      const leaves = new Set(places.sort((a, b) => a.order - b.order).map(({ leaf }) => leaf!));
      this.lastExpected = { state, leaves: [...leaves] };
    }
    return this.lastExpected.leaves;
  }

  missing({ threads }: Progress): Requirement[] {
    const ways = threads.map((thread) => missingAfter(thread, this.automaton.root));
    return ways.reduce((best, way) => (way.length < best.length ? way : best));
  }

  recover(state: Progress, name: ExpandedName): ReturnType<ContentModel['recover']> {
    const { automaton } = this;
    const matching = this.placesOf(name);
    if (matching.length === 0) return null;
    const declared = matching.filter(({ leaf }) => leaf!.kind === 'element');
    const places = declared.length > 0 ? declared : matching;
    const [place, misfit] = misfitOf(state.threads, places, automaton.root);
    const resumed =
      misfit.kind === 'surplus' ? state : automaton.stateOf([...state.threads, threadAt(place)]);
    const leaf = matchOf(place.leaf!, name)!;
    return { move: { state: resumed, leaf, mayRepeat: mayRepeat(matching) }, misfit };
  }

  private findMove(from: Progress, name: Name): Move | null {
    const { automaton } = this;
    const places = this.placesOf(name);
    const threads = automaton.step(from, (leaf) => matchOf(leaf, name) !== null, places);
    if (threads.length === 0) return null;
    const state = automaton.stateOf(threads);
    // Where content is ambiguous, a declaration comes before a wildcard.
    const place = (state.threads.find(isAtElement) ?? state.threads[0]).at!;
    const move = { state, leaf: matchOf(place.leaf!, name)!, mayRepeat: mayRepeat(places) };
    if (automaton.remembers(from, state)) {
      const moves = from.moves!;
      if (moves.first === null) [moves.firstName, moves.first] = [name, move];
      else (moves.others ??= new Map()).set(name, move);
    }
    return move;
  }

  /** The leaves that the name matches, in their order. */
  private placesOf(name: ExpandedName): Position<Leaf>[] {
    const named = this.byName.get(name) ?? [];
    if (this.broad.length === 0) return named;
    const others = this.broad.filter(({ leaf }) => matchOf(leaf!, name) !== null);
    return others.length === 0 ? named : [...named, ...others].sort((a, b) => a.order - b.order);
  }
}

/** Whether a name that matches these leaves may come more than once. */
const mayRepeat = (places: readonly Position<Leaf>[]) => places.length > 1 || places[0].repeats;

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
