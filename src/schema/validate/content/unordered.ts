import type { Leaf, Particle } from '../../components.js';
import { NameMap, type ExpandedName } from '../../names.js';
import { matchOf, type ContentModel, type ContentState, type Move } from './model.js';

/** Each element has its own, which changes as its children come. */
class Progress implements ContentState {
  readonly seen = new Set<Particle>();

  constructor(
    public owed: number,
    private readonly isOptional: boolean,
  ) {}

  get isFinal(): boolean {
    return this.owed === 0 || (this.isOptional && this.seen.size === 0);
  }
}

/** An `xs:all`: each element at most once, in any order. */
export class UnorderedModel implements ContentModel {
  readonly leaves: Leaf[];
  private readonly required: Particle[];
  /** Only under `lenient` can a name have more than one. */
  private readonly byName = new NameMap<Particle[]>();

  constructor(
    private readonly particles: readonly Particle[],
    private readonly isOptional: boolean,
  ) {
    this.leaves = particles.map(({ term }) => term as Leaf);
    this.required = particles.filter(({ min }) => min > 0);
    for (const particle of new Set([...this.required, ...particles])) {
      const { term } = particle;
      if (term.kind !== 'element') continue;
      for (const name of [term, ...(term.substitutes?.values() ?? [])]) {
        this.byName.set(name, [...(this.byName.get(name) ?? []), particle]);
      }
    }
  }

  start(): Progress {
    return new Progress(this.required.length, this.isOptional);
  }

  next(state: Progress, name: ExpandedName): Move | null {
    const particle = this.byName.get(name)?.find((candidate) => !state.seen.has(candidate));
    if (particle === undefined) return null;
    state.seen.add(particle);
    state.owed -= particle.min;
    return { state, leaf: matchOf(particle.term as Leaf, name)!, mayRepeat: false };
  }

  expected({ seen }: Progress): Leaf[] {
    return this.particles.flatMap((particle) =>
      seen.has(particle) ? [] : (particle.term as Leaf),
    );
  }

  missing({ seen }: Progress): Leaf[][] {
    return this.required.filter((it) => !seen.has(it)).map(({ term }) => [term as Leaf]);
  }

  recover(state: Progress, name: ExpandedName): ReturnType<ContentModel['recover']> {
    const particle = this.byName.get(name)?.[0];
    if (particle === undefined) return null;
    const leaf = matchOf(particle.term as Leaf, name)!;
    return { move: { state, leaf, mayRepeat: true }, misfit: { kind: 'surplus' } };
  }
}
