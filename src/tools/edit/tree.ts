// The tree as it is written, in which the content of a template lies between its tags.
import { Tag } from '../../base/tags.js';
import { isElement } from '../../dom/algorithms/walk.js';
import { firstContent } from '../../dom/serialize/format.js';
import type { Node } from '../../index.js';

export const firstChildOf = (node: Node): Node | null =>
  isElement(node) ? firstContent(node) : node._first;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = firstChildOf(node); child !== null; child = child._next) children.push(child);
  return children;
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
