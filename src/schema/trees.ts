import type { Document } from '../dom/nodes/document.js';
import { Element } from '../dom/nodes/element.js';
import { Node } from '../dom/nodes/node.js';

/** The element that a Document or Element stands for. Null for a value that is no node. */
export function rootElementOf(value: unknown, caller: string): Element | null {
  if (value instanceof Element) return value;
  if (!('nodeType' in Object(value))) return null;
  if (!(value instanceof Node)) {
    throw new TypeError(`${caller} takes only Ryoba's own nodes: pass the markup of any other`);
  }
  const root = (value as Document).documentElement;
  if (root) return root;
  throw new TypeError(
    `${caller} takes an Element, or a Document that has one, but got ${value.nodeName}`,
  );
}
