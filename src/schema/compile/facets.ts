// Restricts a simple type by facets, and checks that they narrow it and agree with each other.
import { Pattern } from '../datatypes/pattern/pattern.js';
import type { WhiteSpace } from '../datatypes/lexical.js';
import { Facets, type Bound, type SimpleType } from '../datatypes/simple-type.js';
import { Fault, keyOf, readValue, type Value } from '../datatypes/values.js';
import { expand } from '../names.js';
import { quote } from '../wording.js';
import type { Context } from './context.js';
import { FACETS } from './documents/grammar.js';
import type { SchemaNode } from './documents/schema-node.js';

type Count = 'length' | 'minLength' | 'maxLength' | 'totalDigits' | 'fractionDigits';

const WHITE_SPACE = ['preserve', 'replace', 'collapse'];
const BOUND = /^(min|max)(In|Ex)clusive$/;

function applies(facet: string, { primitive, itemType, memberTypes }: SimpleType): boolean {
  if (primitive === null && itemType === null && memberTypes === null) return false;
  if (facet === 'pattern') return true;
  if (facet === 'enumeration') return primitive?.name !== 'boolean';
  if (facet === 'whiteSpace') return memberTypes === null;
  if (facet.endsWith('Digits')) return primitive?.name === 'decimal';
  if (BOUND.test(facet)) return primitive?.compare !== undefined;
  return itemType !== null || primitive?.length !== undefined;
}

/** The type that the facets among the children of `node` make of `base`. */
export function restrict(context: Context, base: SimpleType, node: SchemaNode): SimpleType {
  const type = base.derive();
  const given = node.children.filter(({ kind }) => FACETS.includes(kind));
  if (given.length === 0) return type;

  const facets = (type.facets = Object.assign(new Facets(), base.facets));
  const enumeration = new Map<string, string>();
  const patterns: Pattern[] = [];
  const seen = new Map<string, string>();
  for (const facet of given) {
    const { kind } = facet;
    if (!applies(kind, base)) {
      const variety = base.itemType ? 'a list' : base.memberTypes ? 'a union' : 'anySimpleType';
      refuse(facet, `does not apply to ${base.primitive?.name ?? variety}`);
    }
    if (kind === 'enumeration') {
      enumeration.set(keyOf(enumerated(context, base, facet), facet.lookup), facet.get('value')!);
    } else if (kind === 'pattern') {
      patterns.push(readPattern(context, facet));
    } else {
      const role = kind.replace(BOUND, '$1');
      if (seen.has(role)) refuse(facet, `cannot follow <${seen.get(role)}> in one restriction`);
      seen.set(role, kind);
      if (kind === 'whiteSpace') setWhiteSpace(type, facet);
      else if (role !== kind) setBound(type, facet, role as 'min' | 'max');
      else setCount(facets, facet);
      if (facet.isTrue('fixed')) facets.fixed = [...facets.fixed, kind];
    }
  }
  if (enumeration.size > 0) facets.enumeration = enumeration;
  if (patterns.length > 0) facets.patterns = [...facets.patterns, patterns];
  context.spend(node, facets.patterns.length + facets.fixed.length);
  checkAgreement(type, node, seen);
  return type;
}

function refuse(facet: SchemaNode, complaint: string): never {
  return facet.fail('invalid-facet', `The ${facet.label} ${complaint}`);
}

function valueIn(type: SimpleType, facet: SchemaNode): Value {
  const value = readValue(type, facet.get('value')!, facet.lookup);
  return value instanceof Fault ? refuse(facet, `does not fit the base type: ${value}`) : value;
}

function enumerated(context: Context, base: SimpleType, facet: SchemaNode): Value {
  const value = valueIn(base, facet);
  if (value.type.primitive?.name === 'NOTATION') {
    const declared = context.definitions.space('notation').get(expand(value.text, facet.lookup)!);
    if (declared === undefined) refuse(facet, `names ${quote(value.text)}, which is no notation`);
  }
  return value;
}

function readPattern(context: Context, facet: SchemaNode): Pattern {
  const source = facet.get('value')!;
  return new Pattern(source, context, (reason) =>
    facet.fail('invalid-pattern', `The pattern ${quote(source)} is wrong: ${reason}`),
  );
}

function setWhiteSpace(type: SimpleType, facet: SchemaNode): void {
  const value = facet.get('value') as WhiteSpace;
  const change = WHITE_SPACE.indexOf(value) - WHITE_SPACE.indexOf(type.whiteSpace);
  checkChange(type.facets!, facet, change, type.whiteSpace);
  type.whiteSpace = value;
}

/** `narrowing` is positive if the facet is stricter than the base's, and negative if looser. */
function checkChange(facets: Facets, facet: SchemaNode, narrowing: number, old: unknown): void {
  if (narrowing === 0) return;
  if (facets.fixed.includes(facet.kind)) refuse(facet, `changes what its base has fixed at ${old}`);
  if (narrowing < 0) refuse(facet, `allows what its base, with ${old}, does not`);
}

function setCount(facets: Facets, facet: SchemaNode): void {
  const kind = facet.kind as Count;
  const value = Number(facet.get('value'));
  const old = facets[kind];
  if (old !== null && old !== value) {
    const narrowing = kind === 'length' ? -1 : kind === 'minLength' ? value - old : old - value;
    checkChange(facets, facet, narrowing, old);
  }
  facets[kind] = value;
}

function setBound(type: SimpleType, facet: SchemaNode, side: 'min' | 'max'): void {
  const facets = type.facets!;
  const base = type.base!;
  const compare = type.primitive!.compare!;
  const unbounded = base.derive();
  unbounded.facets = Object.assign(new Facets(), base.facets, { min: null, max: null });
  const bound = { text: valueIn(unbounded, facet).text, isInclusive: facet.kind.includes('In') };

  // The new limit replaces the old, so it must be known to lie within it.
  for (const limit of [base.facets?.min, base.facets?.max]) {
    if (!limit || !Number.isNaN(compare(bound.text, limit.text))) continue;
    refuse(facet, `cannot be compared with its base's limit, ${limit.text}`);
  }
  const old = base.facets?.[side] ?? null;
  if (old !== null) {
    const narrowing = compare(bound.text, old.text) * (side === 'min' ? 1 : -1);
    const byKind = Number(old.isInclusive) - Number(bound.isInclusive);
    checkChange(facets, facet, narrowing === 0 ? byKind : narrowing, old.text);
  }
  const opposite = base.facets?.[side === 'min' ? 'max' : 'min'] ?? null;
  if (opposite !== null) {
    const [min, max] = side === 'min' ? [bound, opposite] : [opposite, bound];
    const place = compare(min.text, max.text);
    if (place > 0 || (place === 0 && !(min.isInclusive && max.isInclusive))) {
      refuse(facet, `is past its base's other limit, ${opposite.text}`);
    }
  }
  facets[side] = bound;
}

function cross({ primitive }: SimpleType, min: Bound, max: Bound): boolean {
  const place = primitive!.compare!(min.text, max.text);
  return place > 0 || (place === 0 && min.isInclusive !== max.isInclusive);
}

function checkAgreement(type: SimpleType, node: SchemaNode, own: Map<string, string>): void {
  const facets = type.facets!;
  const notAbove = (low: Count, high: Count) => {
    if ((facets[low] ?? 0) <= (facets[high] ?? Infinity)) return;
    refuse(node, `has a ${low} of ${facets[low]}, above its ${high} of ${facets[high]}`);
  };
  notAbove('minLength', 'maxLength');
  notAbove('minLength', 'length');
  notAbove('length', 'maxLength');
  notAbove('fractionDigits', 'totalDigits');
  for (const limit of ['minLength', 'maxLength'] as const) {
    // Beside a length, these may only repeat what a type without one has said.
    if (facets.length !== null && own.has(limit) && facets[limit] !== type.base!.facets?.[limit]) {
      refuse(node, `cannot have both length and ${limit}`);
    }
  }
  const { min, max } = facets;
  if (min !== null && max !== null && cross(type, min, max)) {
    refuse(node, `has a lower limit of ${min.text} and an upper one of ${max.text}`);
  }
}
