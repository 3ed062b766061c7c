// An element that lacks its end tag runs until its parent ends. Only then is the lack known, so
// what it should not have taken in is moved out afterwards.
import { attributeValue } from '../../base/name.js';
import { Text } from '../../dom/nodes/character-data.js';
import { Element } from '../../dom/nodes/element.js';
import { linkLast, unlink } from '../../dom/algorithms/links.js';
import { Field, offsetOf, setEnd } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import { firstElement, following, lastElement } from '../../dom/algorithms/walk.js';
import { isFeed, isStrayHTML } from '../../lexer/xml/stray-html.js';

/** `isCutOff` if the input ended inside it: its end tag may well have been in the right place. */
export type Unclosed = [element: Element, isCutOff: boolean];

const nameOf = (node: Node | null): string =>
  node instanceof Element ? node._name.qualifiedName : '';

const isWords = (node: Node | null): boolean => node instanceof Text && /\S/.test(node._data);

const pairing = (parent: Node | null, child: Node): string => `${nameOf(parent)} ${nameOf(child)}`;

/** HTML's other void names, such as `source` and a plain `link`, hold text in feeds. */
const isVoid = (element: Element): boolean =>
  /^([bh]r|img)$/i.test(nameOf(element)) ||
  (nameOf(element) === 'link' && attributeValue(element._attributes, 'href') !== null);

/** The child before which the end tag belongs, or null. */
function firstIntruder(element: Element, pairings: Set<string>): Node | null {
  let child = element._first;
  // As in `<title>Tea<link>…</link></item>`, where another item has a link of its own.
  const field = firstElement(element);
  for (; field && child !== field; child = child!._next) {
    if (!isWords(child) || isWords(field._next)) continue;
    if (pairings.has(pairing(element._parent, field))) return field;
  }
  while (child !== null && nameOf(child) !== nameOf(element)) child = child._next;
  return child;
}

/** Moves the children from `first` on to after `element`, which is the last child of its parent. */
function endBefore(element: Element, first: Node | null): void {
  const parent = element._parent!;
  if (first === null) return;
  // The nodes of one entity all have its span, so `first` may start before the content.
  const end = Math.max(offsetOf(first, Field.Start), offsetOf(element, Field.ContentStart));
  setEnd(element, end, end);
  for (let node: Node | null = first, next; node !== null; node = next) {
    next = node._next;
    unlink(node);
    linkLast(parent, node);
  }
}

/** Ends each element where its author likely meant to. `unclosed` lists children before parents. */
export function endUnclosed(root: Node, unclosed: Unclosed[]): void {
  // With parents first, a pass moves no node twice.
  unclosed.reverse();
  for (const [element] of unclosed) {
    const last = lastElement(element);
    if (isVoid(element)) endBefore(element, element._first);
    // A server's `<pre>` of debugging output has taken in the whole feed.
    else if (isFeed(nameOf(last)) && element._parent === root && isStrayHTML(nameOf(element)))
      endBefore(element, last);
  }

  const pairings = new Set<string>();
  for (let node = root._first; node !== null; node = following(node, root)) {
    if (node instanceof Element) pairings.add(pairing(node._parent, node));
  }
  for (const [element, isCutOff] of unclosed) {
    if (!isCutOff) endBefore(element, firstIntruder(element, pairings));
  }
}
