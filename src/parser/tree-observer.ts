import type { Element } from '../dom/nodes/element.js';
import type { Node } from '../dom/nodes/node.js';

/** Follows a tree as a parser builds it. It must not change the tree during a call. */
export interface TreeObserver {
  /** An element was inserted, with its attributes and no content yet. */
  opened(element: Element): void;
  /** The parser is done with an element. Every opened element is closed once, void ones too. */
  closed(element: Element): void;
  /** Character data was added: `node` is a new Text or CDATASection, or a Text that grew. */
  text(node: Node, added: string): void;
  /** A comment, processing instruction or doctype was inserted. */
  leaf(node: Node): void;
}
