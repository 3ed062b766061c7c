// Changes to the tree, under cheerio's rules: anything may stand anywhere, but inside itself.
import { internName } from '../../../base/name.js';
import { NodeType } from '../../../base/node-type.js';
import { clone } from '../../../dom/algorithms/clone.js';
import { hierarchyError } from '../../../dom/algorithms/hierarchy.js';
import { insert, remove } from '../../../dom/algorithms/mutation.js';
import { contains, contentOf } from '../../../dom/algorithms/walk.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { childListOf } from './slots.js';

const ownChanges = new WeakMap<Document, { count: number }>();

/** Grows when the tree is changed through the DOM, which tells no list of children. */
export const outsideChanges = (document: Document): number =>
  document._treeVersion - (ownChanges.get(document)?.count ?? 0);

/** Runs `work`, which leaves every list of children as it should be. */
export function keepingChildren<T>(document: Document, work: () => T): T {
  let changes = ownChanges.get(document);
  if (changes === undefined) ownChanges.set(document, (changes = { count: 0 }));
  const outside = document._treeVersion - changes.count;
  const result = work();
  changes.count = document._treeVersion - outside;
  return result;
}

export const isRoot = ({ nodeType }: Node): boolean =>
  nodeType === NodeType.Document || nodeType === NodeType.DocumentFragment;

export const isParent = (node: Node): boolean => node.nodeType === NodeType.Element || isRoot(node);

/** What takes the node's new children: for a template, its content. */
export const containerOf = (node: Node): Node => contentOf(node) ?? node;

export function childrenOf(parent: Node): Node[] {
  const children = [];
  for (let child = parent._first; child !== null; child = child._next) children.push(child);
  return children;
}

export const copyOf = <T extends Node>(node: T): T => clone(node, node._document, true);

export function takeOut(node: Node): void {
  if (node._parent === null) return;
  childListOf(node._parent)?.willLose(node);
  keepingChildren(node._document, () => remove(node));
}

/** Puts the nodes before `next`, which may be one of them, or with null at the end. */
export function put(parent: Node, nodes: readonly Node[], next: Node | null): void {
  for (const node of nodes) {
    if (contains(node, parent, true))
      throw hierarchyError(`${node.nodeName} cannot contain itself`);
  }
  putUnchecked(parent, nodes, next);
}

/** For nodes that cannot hold `parent`. In a deep tree, the check would cost more than the move. */
export function putUnchecked(parent: Node, nodes: readonly Node[], next: Node | null): void {
  for (const node of nodes) {
    if (node === next) next = node._next;
    takeOut(node);
    keepingChildren(parent._document, () => insert(parent, node, next));
    childListOf(parent)?.didGain(node);
  }
}

/** Makes the nodes the only children. Those that are in their places already are not moved. */
export function replaceChildren(parent: Node, nodes: readonly Node[]): void {
  const wanted = new Set(nodes);
  let at = parent._first;
  for (const node of wanted) {
    if (node === at) at = node._next;
    else put(parent, [node], at);
    if (at === null || wanted.has(at)) continue;
    const unwanted: Node = at;
    at = at._next;
    takeOut(unwanted);
  }
  for (let next; at !== null; at = next) {
    next = at._next;
    takeOut(at);
  }
}

export function rename(element: Element, name: string, namespace = element._name.namespace): void {
  const { prefix } = element._name;
  element._name =
    prefix !== null && name.startsWith(`${prefix}:`)
      ? internName(namespace, prefix, name.slice(prefix.length + 1))
      : internName(namespace, null, name);
  keepingChildren(element._document, () => element._document._treeVersion++);
}
