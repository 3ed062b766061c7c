// What a message offers for a list of leaves. A substitution group may have tens of thousands of
// members and a document as many faults, so it is worked out once for each list.
import type { ElementDeclaration, Leaf } from '../../components.js';
import { writable } from './model.js';

export interface Options {
  /** One of each name. Abstract elements are among them only if there is nothing else. */
  readonly shown: readonly Leaf[];
  /** The first element of each local name that a document may write. */
  readonly byLocalName: ReadonlyMap<string, ElementDeclaration>;
}

const known = new WeakMap<readonly Leaf[], Options>();

export function optionsOf(leaves: readonly Leaf[]): Options {
  let options = known.get(leaves);
  if (options !== undefined) return options;
  const distinct = new Map<string, Leaf>();
  const byLocalName = new Map<string, ElementDeclaration>();
  for (const element of writable(leaves)) {
    distinct.set(`<${element.localName}> ${element.namespace}`, element);
    if (!byLocalName.has(element.localName)) byLocalName.set(element.localName, element);
  }
  for (const leaf of leaves) if (leaf.kind === 'wildcard') distinct.set(leaf.label, leaf);
  options = { shown: distinct.size > 0 ? [...distinct.values()] : leaves, byLocalName };
  known.set(leaves, options);
  return options;
}
