// `innerText` for an element that was asked for, and so counts as shown wherever it stands.
import { detach } from '../base/strings.js';
import { Display, INITIAL_LAYOUT, layoutOf, type Layout } from '../dom/html/display.js';
import { openBox, writeChildren } from '../dom/html/inner-text.js';
import { TextWriter } from '../dom/html/text-writer.js';
import type { Element, Node } from '../index.js';
import { lineageOf } from './nodes.js';

/** What a node hands down to its children, were it shown. */
export function layoutAsShown(node: Node): Layout {
  const layout = lineageOf(node).reduce(
    (parent, element) => layoutOf(element, parent),
    INITIAL_LAYOUT,
  );
  return { ...layout, display: Display.Block, visible: true };
}

/** The trimmed text that a browser draws for the children of a node. */
export function shownText(node: Node, layout = layoutAsShown(node), layOut = layoutOf): string {
  const writer = new TextWriter(false);
  writeChildren(openBox(node as Element, layout), writer, layOut);
  return detach(writer.text.trim());
}
