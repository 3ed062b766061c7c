// How HTML flows into lines, where a space between two words is part of how they read.
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { following, isElement, isText } from '../../dom/algorithms/walk.js';
import { BY_TAG, Display, INITIAL_LAYOUT, layoutOf } from '../../dom/html/display.js';
import { HTMLUnknownElement, parseHTML, type Document, type Element } from '../../index.js';
import type { Node } from '../../index.js';

/** Null for an element that is not HTML, of which nothing is known. */
export function displayOf(element: Element, takesNamesAsHTML: boolean): Display | null {
  if (!takesNamesAsHTML && element.namespaceURI !== HTML_NAMESPACE) return null;
  if (element.localName === 'br') return Display.Block;
  if (takesNamesAsHTML) return BY_TAG.get(element.localName) ?? Display.Inline;
  return layoutOf(element, INITIAL_LAYOUT).display;
}

/**
 * Whether documents of XML are snippets of HTML. Since `a` and `b` are names in both, it takes a
 * block at the root, or words beside an element, as well as no name that HTML lacks.
 */
export function looksLikeHTML(documents: Node[]): boolean {
  const page = parseHTML('');
  const known = new Set<string>();
  const isHTMLName = ({ namespaceURI, localName: name }: Element) =>
    namespaceURI === null &&
    (known.has(name) ||
      (/^[a-z\d]+$/.test(name) &&
        !(page.createElement(name) instanceof HTMLUnknownElement) &&
        known.add(name).has(name)));
  let hasSign = false;
  for (const document of documents) {
    const root = (document as Document).documentElement!;
    hasSign ||= BY_TAG.has(root.localName);
    for (let node: Node | null = root; node !== null; node = following(node, root)) {
      if (isElement(node) && !isHTMLName(node)) return false;
      const isBesideElement = [node.previousSibling, node.nextSibling].some(
        (sibling) => sibling !== null && isElement(sibling),
      );
      hasSign ||= isText(node) && isBesideElement && /\S/.test(node.nodeValue!);
    }
  }
  return hasSign;
}
