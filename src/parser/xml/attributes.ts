import type { AttributeRules } from '../../base/attribute-rules.js';
import type { AttributeList, Name } from '../../base/name.js';
import { brief, type Faults } from '../../lexer/xml/faults.js';
import type { Entities } from './entities.js';
import type { Span } from './sink.js';

/** Up to this many attributes, comparing every pair is quicker than a table. */
const FEW = 12;

/** How a value is normalised if its type is not CDATA. */
export function collapseSpaces(value: string): string {
  return value.includes(' ') ? value.replace(/ +/g, ' ').replace(/^ | $/g, '') : value;
}

/** Normalises values by their types, in place. Returns a new list only if it adds defaults. */
export function applyRules(
  { isTokenized, defaults }: AttributeRules,
  attributes: AttributeList | null,
  entities: Entities,
  offset: number,
): AttributeList | null {
  const given = new Set<string>();
  for (let i = 0; attributes !== null && i < attributes.length; i += 2) {
    const { qualifiedName } = attributes[i] as Name;
    given.add(qualifiedName);
    if (isTokenized.get(qualifiedName)) {
      attributes[i + 1] = collapseSpaces(attributes[i + 1] as string);
    }
  }
  const added: AttributeList = [];
  for (const [name, value] of defaults) {
    if (given.has(name.qualifiedName)) continue;
    entities.charge(value.length, offset);
    added.push(name, value);
  }
  return added.length === 0 ? attributes : (attributes ?? []).concat(added);
}

/** A default has no place of its own, so its faults are placed at the tag. */
export function spansWithDefaults(
  all: AttributeList,
  given: AttributeList | null,
  spans: readonly number[],
): number[] {
  return all.map((_, i) => (given?.[i] === undefined ? 0 : spans[i]));
}

/** Inside an entity, each attribute has the span of the whole reference. */
export function spansInEntity({ start, end }: Span, spans: readonly number[]): number[] {
  return spans.map((_, i) => (i % 2) * (end - start));
}

/** Reports attributes with the namespace and local name of an earlier one, and leaves them out. */
export function withoutDuplicates(
  attributes: AttributeList,
  faults: Faults,
  start: number,
  spans: readonly number[],
): AttributeList {
  if (attributes.length <= 2 * FEW && hasDistinctLocalNames(attributes)) return attributes;
  const seen = new Map<string | null, Set<string>>();
  const kept: AttributeList = [];
  for (let i = 0; i < attributes.length; i += 2) {
    const { namespace, localName, qualifiedName } = attributes[i] as Name;
    const localNames = seen.get(namespace) ?? new Set();
    if (localNames.has(localName)) {
      const reason = `The attribute "${brief(qualifiedName)}" is given twice`;
      faults.repair('duplicate-attribute', reason, start + spans[i]);
    } else {
      seen.set(namespace, localNames.add(localName));
      kept.push(attributes[i], attributes[i + 1]);
    }
  }
  return kept.length === attributes.length ? attributes : kept;
}

function hasDistinctLocalNames(attributes: AttributeList): boolean {
  for (let i = 2; i < attributes.length; i += 2) {
    const { localName } = attributes[i] as Name;
    for (let j = 0; j < i; j += 2) {
      if ((attributes[j] as Name).localName === localName) return false;
    }
  }
  return true;
}
