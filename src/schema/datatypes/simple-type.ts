import type { ExpandedName } from '../names.js';
import type { WhiteSpace } from './lexical.js';
import type { Pattern } from './pattern/pattern.js';
import { STRING, type Form, type Primitive } from './primitives.js';

export type Derivation = 'extension' | 'restriction' | 'list' | 'union' | 'substitution';

export interface Bound {
  readonly text: string;
  readonly isInclusive: boolean;
}

/** The facets in force on a type: its own and all that it inherits. */
export class Facets {
  length: number | null = null;
  minLength: number | null = null;
  maxLength: number | null = null;
  totalDigits: number | null = null;
  fractionDigits: number | null = null;
  min: Bound | null = null;
  max: Bound | null = null;
  /** The values as the schema writes them, by their keys. */
  enumeration: ReadonlyMap<string, string> | null = null;
  /** One of each list must match. */
  patterns: readonly (readonly Pattern[])[] = [];
  /** The names of those that a restriction may not change. */
  fixed: readonly string[] = [];
}

export class SimpleType {
  readonly kind = 'simple';
  readonly derivation = 'restriction';
  name: ExpandedName | null = null;
  /** Null for anySimpleType, whose base is anyType. */
  base: SimpleType | null = null;
  final: readonly Derivation[] = [];
  /** Null for a list, a union and anySimpleType. */
  primitive: Primitive | null = null;
  itemType: SimpleType | null = null;
  memberTypes: readonly SimpleType[] | null = null;
  whiteSpace: WhiteSpace = 'preserve';
  /** The primitive's form, or a built-in type's narrower one. */
  form: Form | null = null;
  /** Null if there is none to check. */
  facets: Facets | null = null;
  /** For a type whose values must agree with the rest of the document. */
  role: 'ID' | 'IDREF' | 'ENTITY' | null = null;
  /** Whether it, its items or one of its members has a role. */
  hasRoles = false;
  /** The types that a value may be tried against, and how deep they nest. */
  size = 1;
  depth = 1;

  /** A restriction of this type that has as yet no facet of its own. */
  derive(): SimpleType {
    return Object.assign(new SimpleType(), this, { name: null, base: this, final: [] });
  }

  /** Whether every text is valid. */
  get takesAnyText(): boolean {
    const isText = this.primitive === STRING || this.base === null;
    return isText && this.form === null && this.facets === null;
  }
}

export const ANY_SIMPLE_TYPE = new SimpleType();

export function listType(itemType: SimpleType): SimpleType {
  const type = ANY_SIMPLE_TYPE.derive();
  type.itemType = itemType;
  type.whiteSpace = 'collapse';
  return containing(type, [itemType]);
}

export function unionType(memberTypes: readonly SimpleType[]): SimpleType {
  const type = ANY_SIMPLE_TYPE.derive();
  type.memberTypes = memberTypes;
  return containing(type, memberTypes);
}

function containing(type: SimpleType, parts: readonly SimpleType[]): SimpleType {
  for (const { hasRoles, size, depth } of parts) {
    type.hasRoles ||= hasRoles;
    type.size += size;
    type.depth = Math.max(type.depth, depth + 1);
  }
  return type;
}
