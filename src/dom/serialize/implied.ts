// Leaves out the html, head and body tags that the source did not have, where the parser would
// imply them again around the same content.
import { NodeType } from '../../base/node-type.js';
import { Tag } from '../../base/tags.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../algorithms/walk.js';
import { isBlank, type Format } from './format.js';

/** Before the body has begun, the parser puts these in the head. */
const HEAD_CONTENT =
  /^(?:base|basefont|bgsound|link|meta|noframes|noscript|script|style|template|title)$/;

function skipBlanks(node: Node | null): Node | null {
  while (node !== null && isBlank(node)) node = node._next;
  return node;
}

function omitsStartTag(element: Element): boolean {
  if (!element._extras?.implied || element._attributes?.length) return false;
  const first = skipBlanks(element._first);
  if (first === null) return true;
  const isBody = element._name.tag === Tag.Body;
  if (!isElement(first)) return isBody && first.nodeType === NodeType.Text;
  return !isBody || !HEAD_CONTENT.test(first._name.localName);
}

function omitsEndTag(element: Element): boolean {
  if (!omitsStartTag(element)) return false;
  // Only the end tag keeps a comment that follows from moving inside.
  const next = skipBlanks(element._next);
  return next === null || isElement(next) || next.nodeType === NodeType.Text;
}

export function withoutImpliedTags(format: Format): Format {
  return {
    startTag: (element) => (omitsStartTag(element) ? '' : format.startTag(element)),
    firstChild: (element) => format.firstChild(element),
    endTag: (element) => (omitsEndTag(element) ? '' : format.endTag(element)),
    leaf: (node) => format.leaf(node),
  };
}
