// What a reader sees in a cell.
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { detach } from '../../base/strings.js';
import { following, followingSubtree, isElement, isText } from '../../dom/algorithms/walk.js';
import { Display, layoutOf, type Layout } from '../../dom/html/display.js';
import type { Element, HTMLOptionElement, Node } from '../../index.js';
import { shownText } from '../shown-text.js';

export type ElementTest = (element: Element) => boolean;

export interface CellSource {
  element: Element;
  layout: Layout;
}

export interface CellText {
  text: string;
  /** It has no text of its own, though an image may stand for some. */
  isBlank: boolean;
}

export function readCell({ element, layout }: CellSource, isIgnored: ElementTest): CellText {
  if (element.namespaceURI !== HTML_NAMESPACE) {
    const text = plainText(element, isIgnored);
    return { text, isBlank: text === '' };
  }
  const alts: string[] = [];
  const text = shownText(element, layout, (inner, parent) => {
    const own = layoutOf(inner, parent);
    if (own.display === Display.None) return own;
    if (isIgnored(inner) || isUnchosenOption(inner)) return { ...own, display: Display.None };
    const alt = own.visible && inner.localName === 'img' && inner.getAttribute('alt')?.trim();
    if (alt) alts.push(alt);
    return own;
  });
  return { text: text || alts.join(' ').replace(/\s+/g, ' '), isBlank: text === '' };
}

const isUnchosenOption = (element: Element) =>
  element.localName === 'option' && !(element as HTMLOptionElement).selected;

/** A list in a header filters the column, and is no part of its name. */
export const labelOf = (cell: CellSource, isIgnored: ElementTest): string =>
  readCell(cell, (element) => element.localName === 'select' || isIgnored(element)).text;

/** In XML that is not XHTML nothing says how an element is shown, but a `br` still parts lines. */
function plainText(cell: Element, isIgnored: ElementTest): string {
  let text = '';
  for (let node: Node | null = cell.firstChild; node !== null;) {
    const isLeftOut: boolean = isElement(node) && isIgnored(node);
    if (isText(node)) text += node.nodeValue;
    else if (!isLeftOut && isElement(node) && node.localName === 'br') text += '\n';
    node = (isLeftOut ? followingSubtree : following)(node, cell);
  }
  return detach(text.trim());
}
