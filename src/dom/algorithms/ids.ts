import { attributeValue } from '../../base/name.js';
import { LiveIndex } from '../collections/live-index.js';
import { cachedCollection } from '../collections/lookups.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { followingElement } from './walk.js';

/** A walk stops at its match, so this many are cheaper than an index of the whole tree. */
const WALKS_BEFORE_INDEXING = 4;

const idOf = (element: Element) => attributeValue(element._attributes, 'id');

/** The first element below `root` with this id. */
export function elementById(root: Node, id: string): Element | null {
  if (id === '') return null;
  const ids = cachedCollection(root, 'ids', () => ({ asked: 0, index: new LiveIndex(root, idOf) }));
  if (++ids.asked > WALKS_BEFORE_INDEXING) return ids.index.get(id)[0] ?? null;
  let element = followingElement(root, root);
  while (element !== null && idOf(element) !== id) element = followingElement(element, root);
  return element;
}
