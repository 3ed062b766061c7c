// Answers that take a walk are kept, so that asking each link, row or option in turn stays linear.
import { sideTable } from '../../base/side-table.js';
import { markupVersionOf, versionOf } from '../algorithms/changes.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';

type Compute<N, T> = (node: N) => T;

/** @internal The key for a node in a side table, which must not alter the one shape of elements. */
export const holderOf = (node: Node): object => ((node as Element)._extras ??= {});

function cached<N extends Node, T>(
  readVersion: (document: Document) => number,
  compute: Compute<N, T>,
): Compute<N, T> {
  const entries = sideTable<object, { document: Document; version: number; value: T }>();
  return (node) => {
    const document = node._document;
    const version = readVersion(document);
    let entry = entries.get(holderOf(node));
    if (entry?.document !== document || entry.version !== version) {
      entries.set(holderOf(node), (entry = { document, version, value: compute(node) }));
    }
    return entry.value;
  };
}

/** @internal Keeps each answer until a node of the document is inserted or removed. */
export function untilTreeChange<N extends Node, T>(compute: Compute<N, T>): Compute<N, T> {
  return cached((document) => document._treeVersion, compute);
}

/** @internal Keeps each answer until a node or an attribute of the document changes. */
export function untilMutation<N extends Node, T>(compute: Compute<N, T>): Compute<N, T> {
  return cached(markupVersionOf, compute);
}

/** @internal Like `untilMutation`, or until a control is checked or selected. */
export function untilAnyChange<N extends Node, T>(compute: Compute<N, T>): Compute<N, T> {
  return cached(versionOf, compute);
}
