// xmldom's users read lists by index in their hottest loops, so these hold plain properties, which
// the document's watcher keeps in step with the tree.
import { isElement } from '../../../dom/algorithms/walk.js';
import { childNodesOf } from '../../../dom/collections/lookups.js';
import type { Document, Watcher } from '../../../dom/nodes/document.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { ParentNode } from '../../../dom/nodes/parent-node.js';
import { toMarkup } from '../serializer/writer.js';
import type { Element } from './element.js';

/** Past this length, shifting the items at each change would make a loop of changes quadratic. */
const LONGEST_SHIFTED = 512;

export abstract class List<T> {
  [index: number]: T;
  declare length: number;

  item(index: number): T | null {
    return index < this.length ? (this[index] ?? null) : null;
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let index = 0; index < this.length; index++) yield this[index];
  }
}

export class NodeList<T extends Node = Node> extends List<T> {
  filter(predicate: (node: T, index: number, list: unknown) => unknown): T[] {
    return [...this].filter(predicate);
  }

  indexOf(node: T): number {
    return Array.prototype.indexOf.call(this, node);
  }

  override toString(...options: unknown[]): string {
    return [...this].map((node) => toMarkup(node, options)).join('');
  }
}

/** A node, with the list of its children once that has been asked for. */
export type Listed = Node & { _children?: NodeList | null };

/** Drops the items from `length` on. */
export function truncate<T>(list: List<T>, length: number): void {
  for (let index = length; index in list; index++) delete list[index];
}

export function childListOf(parent: Listed, isKept: boolean): NodeList {
  if (parent._children && parent._document._watcher === LIST_WATCHER) return parent._children;
  const list = new NodeList();
  list.length = 0;
  for (let node = parent._first; node !== null; node = node._next) list[list.length++] = node;
  // In a document of the core, nothing would keep the list in step.
  if (isKept) parent._children = parent._document._watcher === LIST_WATCHER ? list : null;
  return list;
}

/** The lists whose items are read through the core's, which is slower to index and quick to patch. */
const delegated = new WeakSet<NodeList>();

/** An own property, so that `Object.keys` and its kin find it. */
function delegateItem(list: NodeList, index: number, parent: Node): void {
  const get = () => childNodesOf(parent as ParentNode).item(index);
  Object.defineProperty(list, index, { get, configurable: true, enumerable: true });
}

/** Whether a change to the place of `node` must shift the items of its parent's list. */
function needsShifting(list: NodeList, node: Node): boolean {
  if (delegated.has(list)) return false;
  if (node._next === null || list.length <= LONGEST_SHIFTED) return true;
  delegated.add(list);
  for (let index = 0; index < list.length; index++) delegateItem(list, index, node._parent!);
  return false;
}

/** A document, with the number of its changes that moved no element. */
export type Counted = Document & { _leafChanges?: number };

function countChange(node: Node): void {
  if (!isElement(node)) (node._document as Counted)._leafChanges!++;
}

export const LIST_WATCHER: Watcher = {
  didInsert(node) {
    countChange(node);
    const list = (node._parent as Listed)._children;
    if (!list) return;
    if (!needsShifting(list, node)) return delegateItem(list, list.length++, node._parent!);
    let index = list.length++;
    for (; index > 0 && list[index - 1] !== node._previous; index--) list[index] = list[index - 1];
    list[index] = node;
  },

  willRemove(node) {
    countChange(node);
    const list = (node._parent as Listed)._children;
    if (!list) return;
    const first = needsShifting(list, node) && node._next ? list.indexOf(node) : list.length;
    const last = --list.length;
    for (let index = first; index < last; index++) list[index] = list[index + 1];
    delete list[last];
  },

  didChangeAttribute(element, _name, oldValue) {
    (element as Element)._attributeMap?._follow(oldValue === null);
  },
};
