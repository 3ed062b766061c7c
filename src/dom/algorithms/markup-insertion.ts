// Insertion of markup and nodes in and around an element.
import { ParseError } from '../../base/errors.js';
import { NodeType } from '../../base/node-type.js';
import { asciiLowerCase } from '../../base/strings.js';
import { Tag } from '../../base/tags.js';
import { keepingLists } from './changes.js';
import type { DocumentFragment } from '../nodes/document-fragment.js';
import { createHTMLElement } from '../html/elements.js';
import type { Element } from '../nodes/element.js';
import { insert, preInsert, replace, replaceAll } from './mutation.js';
import type { Node } from '../nodes/node.js';
import { isElement } from './walk.js';
import { domError, toDOMString } from '../nodes/webidl.js';

/** Before the element, inside it at the start, inside it at the end, or after it. */
export type InsertPosition = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend';

export function parseInside(context: Element, markup: string): DocumentFragment {
  const document = context._document;
  try {
    return keepingLists(document, () => document._parseFragment(markup, context));
  } catch (error) {
    throw error instanceof ParseError ? domError('SyntaxError', error.message) : error;
  }
}

function ensureModifiable(parent: Node | null): asserts parent is Node {
  if (parent !== null && parent.nodeType !== NodeType.Document) return;
  throw domError('NoModificationAllowedError', 'Markup cannot go beside the root of a tree');
}

export function setInnerMarkup(element: Element, markup: string): void {
  replaceAll(element._container(), parseInside(element, markup));
}

export function setOuterMarkup(element: Element, markup: string): void {
  const parent = element._parent;
  if (parent === null) return;
  ensureModifiable(parent);
  replace(
    parent,
    parseInside(isElement(parent) ? parent : createHTMLElement(parent, 'body'), markup),
    element,
  );
}

function placeAt(element: Element, position: unknown): [parent: Node | null, before: Node | null] {
  const word = toDOMString(position);
  switch (asciiLowerCase(word)) {
    case 'beforebegin':
      return [element._parent, element];
    case 'afterbegin':
      return [element, element._first];
    case 'beforeend':
      return [element, null];
    case 'afterend':
      return [element._parent, element._next];
  }
  throw domError('SyntaxError', `"${word}" is not beforebegin, afterbegin, beforeend or afterend`);
}

/** Null if the place is beside an element that has no parent. */
export function insertAdjacent<T extends Node>(element: Element, at: unknown, node: T): T | null {
  const [parent, before] = placeAt(element, at);
  return parent === null ? null : preInsert(parent, node, before);
}

export function insertAdjacentMarkup(element: Element, position: unknown, markup: string): void {
  const [parent, before] = placeAt(element, position);
  ensureModifiable(parent);
  const isContext =
    isElement(parent) && !(parent._name.tag === Tag.Html && parent._document._isHTML);
  insert(
    parent,
    parseInside(isContext ? parent : createHTMLElement(parent, 'body'), markup),
    before,
  );
}
