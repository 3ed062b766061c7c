import type { Items } from '../collections/collection.js';
import { HTMLCollection } from '../collections/html-collection.js';
import { liveChildren, liveDescendants, type ElementFilter } from '../collections/live-list.js';
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { view } from './member.js';

/** @internal Gives the elements of some kind that belong to a node, as they are now. */
export type ListOf<Owner = Element> = (owner: Owner) => Items<Element>;

function listPerNode(make: ListOf<Node>): ListOf<Node> {
  const lists = new WeakMap<Node, Items<Element>>();
  return (node) => lists.get(node) ?? lists.set(node, make(node)).get(node)!;
}

/** @internal The list is patched as the tree changes, so a loop that edits its items is linear. */
export function childList(filter: ElementFilter): ListOf<Node> {
  return listPerNode((parent) => liveChildren(parent, filter));
}

/** @internal Like `childList`. */
export function descendantList(filter: ElementFilter): ListOf<Node> {
  return listPerNode((root) => liveDescendants(root, filter));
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

/**
 * @internal Finds an element's index in the list of its owner, or -1. The search spreads from the
 * last answer, so asking each item in turn is linear, whatever is edited in between.
 */
export function indexAmong(list: ListOf): (owner: Element | null, item?: Element) => number {
  const lastAnswers = new WeakMap<Element, number>();
  return (owner, item) => {
    if (!owner || !item) return -1;
    const items = list(owner);
    const start = Math.min(lastAnswers.get(owner) ?? 0, items.length);
    for (let distance = 0; distance <= items.length; distance++) {
      const index = items.at(start + distance) === item ? start + distance : start - distance;
      if (index < 0 || items.at(index) !== item) continue;
      lastAnswers.set(owner, index);
      return index;
    }
    return -1;
  };
}
