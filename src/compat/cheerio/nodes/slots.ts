// Where a DOM node keeps its view. A WeakMap would slow to a halt on a large document.
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { ChildList } from '../views/child-list.js';
import type { AnyNode, ParentNode } from '../views/index.js';

interface Slots {
  rawNode?: AnyNode;
  rawChildren?: ChildList;
  /** The children of a CDATA section. */
  rawContent?: AnyNode[];
  /** A parent that was assigned, which holds until the tree changes. */
  rawParent?: { parent: ParentNode | null; version: number };
  /** On a document that was read as htmlparser2 reads. */
  isLenient?: boolean;
  rawAttribs?: { proxy: Record<string, string>; backing: { element: Element } };
}

/** A parent has a field for rare state, and so keeps its shape. A leaf takes the slots itself. */
export function slotsOf(node: Node): Slots {
  const extras = (node as Element)._extras;
  if (extras === undefined) return node as Slots;
  return (extras ?? ((node as Element)._extras = {})) as Slots;
}

/** Whether parse5 would have made the node, and not htmlparser2. Their nodes differ a little. */
export const isFromParse5 = ({ _document: document }: Node): boolean =>
  document._isHTML && !slotsOf(document).isLenient;

/** The node's `children`, if anyone has asked for them. */
export const childListOf = (node: Node): ChildList | undefined =>
  ((node as Element)._extras as Slots | null)?.rawChildren;
