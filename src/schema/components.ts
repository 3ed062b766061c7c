// What a schema is compiled to: the components of the standard, as far as validation needs them.
import type { Expression } from './automaton/positions.js';
import type { Derivation, SimpleType } from './datatypes/simple-type.js';
import { XSD_NAMESPACE, type ExpandedName, type NameMap, type PrefixLookup } from './names.js';
import type { AttributeIndex } from './validate/attributes.js';
import type { ContentModel } from './validate/content/model.js';
import type { IdentityPath } from './validate/identity/path.js';
import { Wildcard } from './wildcard.js';

export type Type = SimpleType | ComplexType;

/** A default or fixed value. */
export interface Preset {
  readonly isFixed: boolean;
  readonly text: string;
  /** The prefixes where the schema gives it. */
  readonly lookup: PrefixLookup;
}

export interface AttributeDeclaration extends ExpandedName {
  readonly type: SimpleType;
  readonly preset: Preset | null;
}

export interface AttributeUse extends AttributeDeclaration {
  readonly isRequired: boolean;
}

export interface IdentityConstraint extends ExpandedName {
  readonly kind: 'key' | 'keyref' | 'unique';
  readonly selector: IdentityPath;
  readonly fields: readonly IdentityPath[];
  /** For a keyref, the key or unique constraint that it refers to. */
  target: IdentityConstraint | null;
}

export class ElementDeclaration implements ExpandedName {
  readonly kind = 'element';
  type: Type = ANY_TYPE;
  preset: Preset | null = null;
  isNillable = false;
  isAbstract = false;
  block: readonly Derivation[] = [];
  final: readonly Derivation[] = [];
  constraints: readonly IdentityConstraint[] = [];
  /** The head of its substitution group. */
  head: ElementDeclaration | null = null;
  /** The other elements that may stand in its place, or null if there are none. */
  substitutes: NameMap<ElementDeclaration> | null = null;

  constructor(
    readonly namespace: string | null,
    readonly localName: string,
  ) {}
}

export type Leaf = ElementDeclaration | Wildcard;

export interface ModelGroup {
  readonly kind: 'sequence' | 'choice' | 'all';
  readonly particles: readonly Particle[];
  /** The particles in it once the groups that it refers to are written out, and their depth. */
  readonly size: number;
  readonly depth: number;
}

/** None has a `max` of 0. */
export interface Particle extends Expression<Leaf> {
  readonly term: Leaf | ModelGroup;
}

export class ComplexType {
  readonly kind = 'complex';
  name: ExpandedName | null = null;
  /** Null for anyType. */
  base: Type | null = null;
  derivation: 'extension' | 'restriction' = 'restriction';
  isAbstract = false;
  block: readonly Derivation[] = [];
  final: readonly Derivation[] = [];
  attributes: readonly AttributeUse[] = [];
  attributeWildcard: Wildcard | null = null;
  /** The type of its text, if that is all it holds. */
  simpleType: SimpleType | null = null;
  /** Null if it holds only text, or nothing. */
  particle: Particle | null = null;
  isMixed = false;
  /** Made from the particle and the attributes when first needed. */
  model: ContentModel | null = null;
  attributeIndex: AttributeIndex | null = null;
}

const ANYTHING = new Wildcard(true, [], 'lax');

export const ANY_TYPE: ComplexType = Object.assign(new ComplexType(), {
  name: { namespace: XSD_NAMESPACE, localName: 'anyType' },
  attributeWildcard: ANYTHING,
  particle: { min: 0, max: Infinity, term: ANYTHING },
  isMixed: true,
});

/** A location in an include, import or redefine that `resolve` did not supply. */
export interface Unsupplied {
  readonly namespace: string | null;
  readonly url: string;
}

/** The global components that an instance can reach. */
export interface Components {
  readonly elements: NameMap<ElementDeclaration>;
  readonly attributes: NameMap<AttributeDeclaration>;
  readonly types: NameMap<Type>;
  readonly unsupplied: readonly Unsupplied[];
}

export const simpleTypeOf = (type: Type): SimpleType | null =>
  type.kind === 'simple' ? type : type.simpleType;

/** Whether a particle is satisfied by no content at all. */
export function isEmptiable({ min, term }: Particle): boolean {
  if (min === 0) return true;
  if (!('particles' in term)) return false;
  const { kind, particles } = term;
  return kind === 'choice' && particles.length > 0
    ? particles.some(isEmptiable)
    : particles.every(isEmptiable);
}

/** Whether its content may be any text with no elements, which a default or fixed value needs. */
export const takesBareText = ({ isMixed, particle }: ComplexType): boolean =>
  isMixed && isEmptiable(particle!);

/** The standard's Type Derivation OK: `type` is `base`, or comes from it by no `blocked` step. */
export function derivesFrom(type: Type, base: Type, blocked: readonly Derivation[] = []): boolean {
  let members = base.kind === 'simple' ? base.memberTypes : null;
  for (let at: Type = type; at !== base; at = at.base ?? ANY_TYPE) {
    if (at === ANY_TYPE || blocked.includes(at.derivation)) return false;
    if (at.kind === 'complex' || members === null) continue;
    for (const member of members) if (derivesFrom(at, member, blocked)) return true;
    members = null;
  }
  return true;
}

/** The standard's Substitution Group OK, for a member somewhere below `head`. */
export function maySubstitute(member: ElementDeclaration, head: ElementDeclaration): boolean {
  if (head.block.includes('substitution')) return false;
  const blocked = new Set(head.block);
  for (let at: Type | null = member.type; at !== null && at !== head.type;) {
    at = at.base ?? (at === ANY_TYPE ? null : ANY_TYPE);
    if (at?.kind === 'complex') for (const derivation of at.block) blocked.add(derivation);
  }
  return derivesFrom(member.type, head.type, [...blocked]);
}
