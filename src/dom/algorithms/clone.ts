import { detach } from '../../base/strings.js';
import type { Attr } from '../nodes/attr.js';
import type { CharacterData } from '../nodes/character-data.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { linkLast } from './links.js';
import type { Node } from '../nodes/node.js';
import { contentOf, isElement } from './walk.js';

/** Gives a node strings of its own, so that it does not keep its original's source alive. */
function releaseSource(node: Node): void {
  if (isElement(node)) {
    const list = node._attributes ?? [];
    for (let i = 1; i < list.length; i += 2) list[i] = detach(list[i] as string);
  } else if ('_data' in node) {
    (node as CharacterData)._data = detach(node._data as string);
  } else if ('_value' in node) {
    (node as Attr)._value = detach(node._value as string);
  }
}

/** A copy of `node` that `document` owns. A document's copy owns itself and its children. */
export function clone<T extends Node>(node: T, document: Document, deep: boolean): T {
  const isImport = document !== node._document;
  const copy = node._copy(document);
  if (isImport) releaseSource(copy);

  const pending: [source: Node, target: Node][] = deep ? [[node, copy]] : [];
  while (pending.length > 0) {
    const [source, target] = pending.pop()!;
    const content = contentOf(source);
    if (content !== undefined) pending.push([content, (target as Element)._container()]);
    for (let child = source._first; child !== null; child = child._next) {
      const childCopy = child._copy(target._document);
      if (isImport) releaseSource(childCopy);
      linkLast(target, childCopy);
      if (child._first !== null || contentOf(child)) pending.push([child, childCopy]);
    }
  }
  return copy as T;
}
