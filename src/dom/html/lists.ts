import { sideTable } from '../../base/side-table.js';
import type { Items } from '../collections/collection.js';
import { HTMLCollection } from '../collections/html-collection.js';
import { indexOfItem } from '../collections/index-of.js';
import { liveChildren, liveDescendants, type ElementFilter } from '../collections/live-list.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { holderOf } from './cache.js';
import { view } from './member.js';

/** @internal Gives the elements of some kind that belong to a node, as they are now. */
export type ListOf<Owner = Element> = (owner: Owner) => Items<Element>;

/** @internal Makes one thing for each node that is asked about, and keeps it. */
export function perNode<T>(make: (node: Node) => T): (node: Node) => T {
  const made = sideTable<object, T>();
  return (node) => made.get(holderOf(node)) ?? made.set(holderOf(node), make(node));
}

/** @internal The list is patched as the tree changes, so a loop that edits its items is linear. */
export function childList(filter: ElementFilter): ListOf<Node> {
  return perNode((parent) => liveChildren(parent, filter));
}

/** @internal Like `childList`. */
export function descendantList(filter: ElementFilter): ListOf<Node> {
  return perNode((root) => liveDescendants(root, filter));
}

/** @internal Items that ask `list` again at each reading, which must therefore be quick. */
export function itemsOf<Owner>(owner: Owner, list: ListOf<Owner>): Items<Element> {
  return {
    get length() {
      return list(owner).length;
    },
    at: (index) => list(owner).at(index),
  };
}

/** @internal A getter for a live collection. */
export function collection(list: ListOf) {
  return view((owner) => new HTMLCollection(itemsOf(owner, list)));
}

/** @internal Finds an element's index in the list of its owner, or -1. */
export function indexAmong(list: ListOf): (owner: Element | null, item?: Element) => number {
  return (owner, item) => (owner && item ? indexOfItem(list(owner), item, owner) : -1);
}
