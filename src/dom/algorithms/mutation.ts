// The standard's mutation algorithms.
import { NodeType } from '../../base/node-type.js';
import { didInsert, formSteps, keepingLists, willRemove } from './changes.js';
import type { Document } from '../nodes/document.js';
import { ensureInsertable, hierarchyError } from './hierarchy.js';
import { linkBefore, unlink } from './links.js';
import type { Node } from '../nodes/node.js';
import { following, isElement, rootOf } from './walk.js';
import { isNode, toDOMString } from '../nodes/webidl.js';

/** Takes `node` from its parent, if it has one. */
export function remove(node: Node): void {
  if (node._parent === null) return;
  const finish = formSteps.willMove(node, node._parent);
  willRemove(node);
  unlink(node);
  finish?.();
}

/** Takes `node` from its parent, and gives it and all inside it to `document`. */
export function adopt(node: Node, document: Document): void {
  remove(node);
  if (node._document === document) return;
  const pending: [Node, Document][] = [[node, document]];
  for (const [top, owner] of pending) {
    const former = top._document;
    for (let at: Node | null = top; at !== null; at = following(at, top)) {
      at._document = owner;
      if (!isElement(at) || at._extras === null) continue;
      const { attributeNodes, content } = at._extras;
      for (const each of attributeNodes ?? []) if (each?._owner) each._document = owner;
      if (content !== undefined) pending.push([content, owner._templateDocument()]);
    }
    owner._hasFormTies ||= former._hasFormTies;
    former._iterators?.handOver(former);
    // What was cached for these nodes must not pass for current, should they come back.
    for (const each of [former, owner]) keepingLists(each, () => each._treeVersion++);
  }
}

/** Puts `node`, or a fragment's children, before `child` (null: at the end), with no checks. */
export function insert(parent: Node, node: Node, child: Node | null): void {
  if (node.nodeType === NodeType.DocumentFragment) {
    while (node._first !== null) insert(parent, node._first, child);
    return;
  }
  adopt(node, parent._document);
  parent._document._willChange?.(parent, node);
  const finish = formSteps.willMove(node, parent);
  linkBefore(parent, node, child);
  didInsert(node);
  finish?.();
}

/** The standard's "pre-insert": `insert`, with the checks. */
export function preInsert<T extends Node>(parent: Node, node: T, child: Node | null): T {
  ensureInsertable(parent, node, child);
  insert(parent, node, child === node ? node._next : child);
  return node;
}

export function replace(parent: Node, node: Node, child: Node): void {
  ensureInsertable(parent, node, child, (each) => each === child);
  const next = child._next === node ? node._next : child._next;
  remove(node);
  remove(child);
  insert(parent, node, next);
}

/** Makes `node`, or nothing, the whole content of `parent`, with no checks. */
export function replaceAll(parent: Node, node: Node | null): void {
  while (parent._first !== null) remove(parent._first);
  if (node !== null) insert(parent, node, null);
}

/** Moves a node within its tree. */
export function move(parent: Node, node: Node, child: Node | null): void {
  if (rootOf(parent) !== rootOf(node)) {
    throw hierarchyError('moveBefore moves a node within its tree: use insertBefore');
  }
  ensureInsertable(parent, node, child);
  if (node.nodeType === NodeType.DocumentType) throw hierarchyError('A doctype cannot be moved');
  insert(parent, node, child === node ? node._next : child);
}

/** The standard's "convert nodes into a node": strings become text, and several a fragment. */
export function gather(document: Document, items: unknown[]): Node {
  const nodes = items.map((item) =>
    isNode(item) ? item : document.createTextNode(toDOMString(item)),
  );
  if (nodes.length === 1) return nodes[0];
  const fragment = document.createDocumentFragment();
  for (const node of nodes) preInsert(fragment, node, null);
  return fragment;
}
