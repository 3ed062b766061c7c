// The tree as it is written, in which the content of a template lies between its tags.
import { Tag } from '../../base/tags.js';
import { isElement } from '../../dom/algorithms/walk.js';
import { firstContent } from '../../dom/serialize/format.js';
import type { Node } from '../../index.js';
import type { DeferredElement } from '../../parser/xml/deferred/element.js';
import { Slot } from '../../parser/xml/deferred/pages.js';

export const firstChildOf = (node: Node): Node | null =>
  isElement(node) ? firstContent(node) : node._first;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = firstChildOf(node); child !== null; child = child._next) children.push(child);
  return children;
}

/** The content of an element if that is only text, and no node has been made for it. Else null. */
export function unmadeTextOf(node: Node): string | null {
  const { _deferred: tree, _order: order } = node as DeferredElement;
  const gap = tree?.endOf(order) === order + 1 && tree.slot(order, Slot.AtEnd);
  return typeof gap === 'string' ? gap : null;
}

export const tagOf = (node: Node | null): Tag => (isElement(node) ? node._name.tag : Tag.Other);

/** Whether it is one of the elements that HTML puts around any content. */
export function isWrapper(node: Node): boolean {
  const tag = tagOf(node);
  return tag === Tag.Html || tag === Tag.Head || tag === Tag.Body;
}

/** Whether HTML drops a line end that comes straight after its start tag. */
export function dropsLineEnd(node: Node): boolean {
  const tag = tagOf(node);
  return tag === Tag.Pre || tag === Tag.Listing || tag === Tag.Textarea;
}
