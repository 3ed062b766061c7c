import { internName, type Name } from '../../../base/name.js';
import { isNCName } from '../../../base/xml-characters.js';
import { namespacedName } from '../../../dom/algorithms/names.js';
import type { Node } from '../../../dom/nodes/node.js';
import { domError, emptyToNull } from '../../../dom/nodes/webidl.js';
import { isLegacy } from './dialect.js';

export function isQualifiedName(name: string): boolean {
  const parts = name.split(':');
  return parts.length <= 2 && parts.every(isNCName);
}

export function checkQualifiedName(name: string): string {
  if (isQualifiedName(name)) return name;
  throw domError('InvalidCharacterError', `"${name}" is not a valid name`);
}

/** Splits a name at its colon, with no check. */
export function splitName(namespace: string | null, qualifiedName: string): Name {
  const colon = qualifiedName.indexOf(':');
  const prefix = colon < 0 ? null : qualifiedName.slice(0, colon);
  return internName(namespace, prefix, qualifiedName.slice(colon + 1));
}

/** The name for a method that ends in `NS`. xmldom 0.8 accepts any. */
export function nameIn(node: Node, namespace: unknown, qualifiedName: unknown): Name {
  if (isLegacy(node)) return splitName(emptyToNull(namespace), `${qualifiedName}`);
  return namespacedName('attribute', namespace, checkQualifiedName(`${qualifiedName}`));
}
