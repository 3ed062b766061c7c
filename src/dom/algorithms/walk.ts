// Steps through a tree, none of which recurses.
import { isTextType, NodeType } from '../../base/node-type.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';

export function isElement(node: Node | null): node is Element {
  return node !== null && node.nodeType === NodeType.Element;
}

export function isText(node: Node): boolean {
  return isTextType(node.nodeType);
}

/** The next node in tree order within `root`. */
export function following(node: Node, root: Node): Node | null {
  return node._first ?? followingSubtree(node, root);
}

/** The next node in tree order within `root` that is not inside `node`. */
export function followingSubtree(node: Node, root: Node): Node | null {
  for (let at: Node | null = node; at !== null && at !== root; at = at._parent) {
    if (at._next !== null) return at._next;
  }
  return null;
}

/** The previous node in tree order within `root`. The last one given is `root` itself. */
export function preceding(node: Node, root: Node): Node | null {
  if (node === root) return null;
  let at = node._previous;
  if (at === null) return node._parent;
  while (at._last !== null) at = at._last;
  return at;
}

export function rootOf(node: Node): Node {
  while (node._parent !== null) node = node._parent;
  return node;
}

// The query engine also hands the next four a namespace node, whose links are undefined.

export function firstElement(node: Node): Element | null {
  let at = node._first;
  while (at && at.nodeType !== NodeType.Element) at = at._next;
  return (at as Element | null) ?? null;
}

export function lastElement(node: Node): Element | null {
  let at = node._last;
  while (at && at.nodeType !== NodeType.Element) at = at._previous;
  return (at as Element | null) ?? null;
}

export function nextElement(node: Node): Element | null {
  let at = node._next;
  while (at && at.nodeType !== NodeType.Element) at = at._next;
  return (at as Element | null) ?? null;
}

export function previousElement(node: Node): Element | null {
  let at = node._previous;
  while (at && at.nodeType !== NodeType.Element) at = at._previous;
  return (at as Element | null) ?? null;
}

/** The next element in tree order within `root`, which must hold `node` or be it. */
export function followingElement(node: Node, root: Node): Element | null {
  let next = firstElement(node);
  for (let up = node; next === null && up !== root; up = up._parent!) next = nextElement(up);
  return next;
}

/** The content of a template, if it has been made. */
export function contentOf(node: Node): DocumentFragment | undefined {
  return (node as Element)._extras?.content;
}

/**
 * Whether `node` is `ancestor` or lies inside it. An ancestor n levels up holds n nodes at least, so
 * the climb ends when its nodes run out: that keeps work at the foot of a deep tree linear.
 */
export function contains(ancestor: Node, node: Node, throughTemplates = false): boolean {
  let counted: Node | null = ancestor;
  let at: Node | null = node;
  while (at !== null && counted !== null) {
    if (at === ancestor) return true;
    at = at._parent ?? (throughTemplates ? ((at as DocumentFragment)._host ?? null) : null);
    // A template's content is not counted, so the count stops at one and the climb goes on.
    if (!throughTemplates || !contentOf(counted)) counted = following(counted, ancestor);
  }
  return false;
}
