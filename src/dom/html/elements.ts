// Finding HTML elements, and reading their attributes as stored.
import { attributeValue } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { asciiLowerCase, splitTokens } from '../../base/strings.js';
import { TagFlag } from '../../base/tags.js';
import type { Element } from '../nodes/element.js';
import type { CharacterData } from '../nodes/character-data.js';
import type { Node } from '../nodes/node.js';
import { following, isElement, isText } from '../algorithms/walk.js';

/** @internal */
export type ElementTest = (node: Node | null) => node is Element;

/** @internal The local name of an HTML element, and '' for anything else. */
export function htmlName(node: Node | null): string {
  const name = (node as Element | null)?._name;
  return name && name.flags & TagFlag.HTML ? name.localName : '';
}

/** @internal A test for the HTML elements in a list of tags. */
export function tagged(tags: string): ElementTest {
  const names = splitTokens(tags);
  return (node): node is Element => names.includes(htmlName(node));
}

/** @internal Not detached. */
export function attribute(element: Element, name: string): string | null {
  return attributeValue(element._attributes, name);
}

/** @internal */
export function has(element: Element, name: string): boolean {
  return attribute(element, name) !== null;
}

/** @internal The value of an attribute that holds a keyword, in lower case; '' if it is missing. */
export function keywordIn(element: Element, name: string): string {
  return asciiLowerCase(attribute(element, name) ?? '');
}

/** @internal */
export function childrenWhere(parent: Node, test: ElementTest): Element[] {
  const found = [];
  for (let child = parent._first; child !== null; child = child._next) {
    if (test(child)) found.push(child);
  }
  return found;
}

/** @internal */
export function firstChildWhere(parent: Node, test: ElementTest): Element | null {
  let child = parent._first;
  while (child !== null && !test(child)) child = child._next;
  return child;
}

/** @internal */
export function lastChildWhere(parent: Node, test: ElementTest): Element | null {
  let child = parent._last;
  while (child !== null && !test(child)) child = child._previous;
  return child;
}

/** @internal In tree order, and at most `limit` of them. */
export function descendantsWhere(
  root: Node,
  test: (element: Element) => boolean,
  limit = Infinity,
): Element[] {
  const found: Element[] = [];
  for (let node = root._first; node && found.length < limit; node = following(node, root)) {
    if (isElement(node) && test(node)) found.push(node);
  }
  return found;
}

/** @internal */
export function ancestorWhere(node: Node, test: ElementTest): Element | null {
  let ancestor = node._parent;
  while (ancestor !== null && !test(ancestor)) ancestor = ancestor._parent;
  return ancestor;
}

/** @internal A new element in the document of `neighbour`. */
export function createHTMLElement(neighbour: Node, tag: string): Element {
  return neighbour._document.createElementNS(HTML_NAMESPACE, tag);
}

/** @internal The data of a Text node, and '' for any other. Not detached. */
export function textOf(node: Node): string {
  return isText(node) ? (node as CharacterData)._data : '';
}

/** @internal The text of the children alone. Not detached. */
export function childText(parent: Node): string {
  let text = '';
  for (let child = parent._first; child !== null; child = child._next) text += textOf(child);
  return text;
}

/** @internal White space is stripped from both ends, and each run inside becomes one space. */
export function collapseWhitespace(text: string): string {
  return splitTokens(text).join(' ');
}
