// To cheerio, a template's content is a root that is the template's only child.
import { contentOf } from '../../../dom/algorithms/walk.js';
import type { DocumentFragment } from '../../../dom/nodes/document-fragment.js';
import type { Node } from '../../../dom/nodes/node.js';

export const parentOf = (node: Node): Node | null =>
  node._parent ?? (node as DocumentFragment)._host ?? null;

export const firstChildOf = (node: Node): Node | null => node._first ?? contentOf(node) ?? null;

/** If not, the DOM's own walks give cheerio's answers, and sooner. */
export const mayHoldTemplates = (node: Node): boolean => node._document._templateOwner !== null;

/** The next node in tree order within `root`. */
export function nextThroughTemplates(node: Node, root: Node, descends = true): Node | null {
  let next = descends ? firstChildOf(node) : null;
  for (let up = node; next === null && up !== root; up = parentOf(up)!) next = up._next;
  return next;
}
