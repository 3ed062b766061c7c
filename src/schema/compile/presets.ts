// Default and fixed values.
import type { Preset } from '../components.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import { Fault, keyOf, readValue } from '../datatypes/values.js';
import type { SchemaNode } from './documents/schema-node.js';

export function presetOf(node: SchemaNode): Preset | null {
  const fixed = node.get('fixed');
  if (fixed !== undefined && node.has('default')) {
    node.fail('invalid-declaration', `The ${node.label} has both a default and a fixed value`);
  }
  const text = fixed ?? node.get('default');
  return text === undefined ? null : { isFixed: fixed !== undefined, text, lookup: node.lookup };
}

export function checkPreset(node: SchemaNode, preset: Preset, type: SimpleType): void {
  const subject = `The ${preset.isFixed ? 'fixed' : 'default'} value of ${node.label}`;
  if (type.role === 'ID') node.fail('invalid-declaration', `${subject} is not allowed on an ID`);
  const value = readValue(type, preset.text, preset.lookup);
  if (value instanceof Fault) node.fail('invalid-value', `${subject} is wrong: ${value}`);
}

/** Whether `own` keeps to `inherited`, if that is fixed. With no type, they are compared as text. */
export function keepsFixed(
  own: Preset | null,
  inherited: Preset | null,
  type: SimpleType | null,
): boolean {
  if (!inherited?.isFixed) return true;
  if (!own?.isFixed) return false;
  const [a, b] = [own, inherited].map(({ text, lookup }) => {
    const value = type && readValue(type, text, lookup);
    return value === null || value instanceof Fault ? text : keyOf(value, lookup);
  });
  return a === b;
}

/** NOTATION itself allows no value: only a restriction that lists notations does. */
export function checkUsable(node: SchemaNode, type: SimpleType | null): void {
  if (type?.primitive?.name !== 'NOTATION' || type.facets?.enumeration) return;
  node.fail('invalid-declaration', `The ${node.label} is a NOTATION, so it needs an enumeration`);
}
