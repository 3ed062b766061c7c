// Particle Valid (Restriction), case by case under the standard's names.
import { ANY_TYPE, derivesFrom, isEmptiable, simpleTypeOf } from '../../components.js';
import type { ElementDeclaration, Leaf, ModelGroup, Particle } from '../../components.js';
import { LENIENT_ADVICE } from '../../errors.js';
import { sameName } from '../../names.js';
import type { Wildcard } from '../../wildcard.js';
import { typeLabel, type Context } from '../context.js';
import type { SchemaNode } from '../documents/schema-node.js';
import { keepsFixed } from '../presets.js';

interface Range {
  readonly min: number;
  readonly max: number;
}

/** Why one particle does not restrict another, or null if it does. */
type Objection = { readonly reason: string; readonly isAboutName?: boolean } | null;

/** Comparing two particles counts as this much of `schemaSize`, which bounds the quadratic cases. */
const COMPARISON_SIZE = 0.1;

export function checkParticleRestriction(
  context: Context,
  node: SchemaNode,
  own: Particle,
  base: Particle,
): void {
  if (context.isLenient) return;
  const [derived] = simplified(own, null);
  const [original] = simplified(base, null);
  let objection: Objection;
  if (derived === undefined) {
    objection = isEmptiable(base) ? null : { reason: `${labelOf(original)} is left out` };
  } else if (original === undefined) {
    objection = { reason: 'the base allows no elements' };
  } else {
    objection = new Comparison(() => context.spend(node, COMPARISON_SIZE)).of(derived, original);
  }
  if (objection === null) return;
  const reason = `The ${node.label} does not restrict its base: ${objection.reason}`;
  node.fail('invalid-particle-restriction', `${reason}. ${LENIENT_ADVICE}`);
}

const group = (kind: ModelGroup['kind'], particles: Particle[], { min, max }: Range): Particle => ({
  min,
  max,
  term: { kind, particles, size: 0, depth: 0 },
});

const ONCE = { min: 1, max: 1 };

/** Drops the groups that the standard calls pointless, and writes substitutes as a choice. */
function simplified(particle: Particle, parent: ModelGroup['kind'] | null): Particle[] {
  const { min, max, term } = particle;
  if (term.kind === 'wildcard' || (term.kind === 'element' && !term.substitutes)) return [particle];
  const kind = term.kind === 'element' ? 'choice' : term.kind;
  const particles =
    term.kind === 'element'
      ? [term, ...term.substitutes!.values()].map((element) => ({
          ...ONCE,
          term: element,
          isSubstitute: true,
        }))
      : term.particles.flatMap((child) => simplified(child, kind));
  const allowsNothing = term.kind === 'choice' && term.particles.length === 0 && min > 0;
  if (particles.length === 0 && !allowsNothing) return [];
  if (min === 1 && max === 1 && (particles.length === 1 || kind === parent)) return particles;
  return [group(kind, particles, particle)];
}

function labelOf({ term }: Particle): string {
  if (term.kind === 'element') return `<${term.localName}>`;
  if (term.kind === 'wildcard') return 'an <any>';
  const [first] = term.particles;
  return `the <${term.kind}>${first ? ` that starts with ${labelOf(first)}` : ''}`;
}

const product = (a: number, b: number) => (a === 0 || b === 0 ? 0 : a * b);

/** The standard's Effective Total Range. */
function totalRange({ min, max, term }: Particle): Range {
  if (!('particles' in term)) return { min, max };
  const [first = { min: 0, max: 0 }, ...rest] = term.particles.map(totalRange);
  const inner = rest.reduce(
    (a, b) =>
      term.kind === 'choice'
        ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) }
        : { min: a.min + b.min, max: a.max + b.max },
    first,
  );
  return { min: product(min, inner.min), max: product(max, inner.max) };
}

function rangeOK(particle: Particle, own: Range, base: Range): Objection {
  if (own.min >= base.min && own.max <= base.max) return null;
  const [is, was] = [own, base].map(({ min, max }) =>
    max === Infinity ? `${min} or more` : min === max ? min : `${min} to ${max}`,
  );
  return { reason: `${labelOf(particle)} has a count of ${is}, where the base allows ${was}` };
}

function nameAndTypeOK(own: ElementDeclaration, base: ElementDeclaration): Objection {
  if (own === base) return null;
  let complaint: string | null = null;
  if (own.isNillable && !base.isNillable) complaint = 'is nillable, and in the base is not';
  else if (!keepsFixed(own.preset, base.preset, simpleTypeOf(own.type))) {
    complaint = `must keep its fixed value, "${base.preset!.text}"`;
  } else if (!own.constraints.every((constraint) => base.constraints.includes(constraint))) {
    complaint = 'has a key or other constraint that it has not in the base';
  } else if (base.block.some((it) => !own.block.includes(it) && it !== 'list' && it !== 'union')) {
    complaint = 'blocks less than it does in the base';
  } else if (!derivesFrom(own.type, base.type, ['extension'])) {
    complaint = `has ${typeLabel(own.type)}, which is no restriction of ${typeLabel(base.type)}`;
  }
  return complaint === null ? null : { reason: `<${own.localName}> ${complaint}` };
}

function nsSubset(own: Leaf, base: Wildcard): Objection {
  if (own.kind === 'element') {
    if (base.allows(own.namespace)) return null;
    return { reason: `the base's <any> does not allow <${own.localName}>`, isAboutName: true };
  }
  if (!own.isSubsetOf(base))
    return { reason: "an <any> allows namespaces that the base's does not" };
  if (!own.isLaxerThan(base) || base === ANY_TYPE.particle!.term) return null;
  return { reason: `an <any> is ${own.processing}, which is laxer than the base's` };
}

const unmatched = (particle: Particle): Objection => ({
  reason: `${labelOf(particle)} has no counterpart at that place in the base`,
  isAboutName: true,
});

const leftOut = (particle: Particle | undefined): Objection =>
  particle === undefined ? null : { reason: `${labelOf(particle)} is required, but left out` };

class Comparison {
  constructor(private readonly count: () => void) {}

  of(own: Particle, base: Particle): Objection {
    this.count();
    const { term } = own;
    const old = base.term;
    if (old.kind === 'element') {
      if (term.kind !== 'element' || !sameName(term, old)) return unmatched(own);
      return rangeOK(own, own, base) ?? nameAndTypeOK(term, old);
    }
    if (old.kind === 'wildcard') {
      if (!('particles' in term)) return nsSubset(term, old) ?? rangeOK(own, own, base);
      const anyNumber = { min: 0, max: Infinity, term: old };
      return (
        this.each(term, (child) => this.of(child, anyNumber)) ?? rangeOK(own, totalRange(own), base)
      );
    }
    if (term.kind === 'wildcard') return unmatched(own);
    if (term.kind === 'element') return this.of(group(old.kind, [own], ONCE), base);
    if (term.kind === old.kind) return rangeOK(own, own, base) ?? this.recurse(term, old);
    if (term.kind !== 'sequence') return unmatched(own);
    if (old.kind === 'all') return rangeOK(own, own, base) ?? this.recurseUnordered(term, old);
    return this.mapAndSum(own, term, base, old);
  }

  private each({ particles }: ModelGroup, test: (particle: Particle) => Objection): Objection {
    for (const particle of particles) {
      const objection = test(particle);
      if (objection !== null) return objection;
    }
    return null;
  }

  /** The index of the first candidate from `start` that `own` restricts, or the best objection. */
  private search(own: Particle, candidates: readonly Particle[], start: number, maySkip: boolean) {
    let best = unmatched(own);
    for (let i = start; i < candidates.length; i++) {
      const objection = this.of(own, candidates[i]);
      if (objection === null) return i;
      if (!objection.isAboutName && best!.isAboutName) best = objection;
      if (!maySkip && !isEmptiable(candidates[i])) break;
    }
    return best;
  }

  /** Recurse, and for a choice RecurseLax. */
  private recurse(own: ModelGroup, { kind, particles }: ModelGroup): Objection {
    // The members of a substitution group have no order to keep.
    const isOrdered =
      ![...own.particles, ...particles].some((it) => 'isSubstitute' in it) || kind !== 'choice';
    // They may be thousands, and most often both sides have the same ones.
    const byTerm = new Map(isOrdered ? [] : particles.map((it) => [it.term, it]));
    let next = 0;
    const objection = this.each(own, (child) => {
      const same = byTerm.get(child.term);
      if (same !== undefined && this.of(child, same) === null) return null;
      const found = this.search(child, particles, next, kind === 'choice');
      if (typeof found !== 'number') return found;
      if (isOrdered) next = found + 1;
      return null;
    });
    if (objection !== null || kind === 'choice') return objection;
    return leftOut(particles.slice(next).find((particle) => !isEmptiable(particle)));
  }

  private recurseUnordered(own: ModelGroup, base: ModelGroup): Objection {
    const unused = [...base.particles];
    const objection = this.each(own, (child) => {
      const found = this.search(child, unused, 0, true);
      if (typeof found !== 'number') return found;
      unused.splice(found, 1);
      return null;
    });
    return objection ?? leftOut(unused.find((particle) => !isEmptiable(particle)));
  }

  private mapAndSum(own: Particle, sequence: ModelGroup, base: Particle, choice: ModelGroup) {
    const { length } = sequence.particles;
    const objection = this.each(sequence, (child) => {
      const found = this.search(child, choice.particles, 0, true);
      return typeof found === 'number' ? null : found;
    });
    return objection ?? rangeOK(own, { min: own.min * length, max: own.max * length }, base);
  }
}
