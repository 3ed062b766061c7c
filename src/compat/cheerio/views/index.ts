// From a DOM node to its view, and back.
import { NodeType } from '../../../base/node-type.js';
import type { CDATASection, CharacterData } from '../../../dom/nodes/character-data.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import { Node } from '../../../dom/nodes/node.js';
import { describe } from '../../../parser/input.js';
import { childrenOf, copyOf, isRoot } from '../nodes/edit.js';
import { slotsOf } from '../nodes/slots.js';
import { links } from './base.js';
import { convertTree, isForeignNode, type ForeignNode } from './foreign.js';
import { CDATAView, CommentView, DirectiveView, DocumentView, ElementView } from './kinds.js';
import { TextView, type AnyNode } from './kinds.js';
import { ElementType } from './shapes.js';

export type { AnyNode, ChildNode, DocumentView, ElementView, ParentNode } from './kinds.js';

function elementType({ _name: { localName }, _document: document }: Element): ElementType {
  if (localName === 'script' && document._isHTML) return ElementType.Script;
  return localName === 'style' && document._isHTML ? ElementType.Style : ElementType.Tag;
}

function newView(node: Node): AnyNode {
  switch (node.nodeType) {
    case NodeType.Element:
      return new ElementView(node as Element, elementType(node as Element));
    case NodeType.Text:
      return new TextView(node as CharacterData, ElementType.Text);
    case NodeType.Comment:
      return new CommentView(node as CharacterData, ElementType.Comment);
    case NodeType.CDATASection:
      return new CDATAView(node as CDATASection);
    case NodeType.ProcessingInstruction:
    case NodeType.DocumentType:
      return new DirectiveView(node, ElementType.Directive);
    case NodeType.Document:
    case NodeType.DocumentFragment:
      return new DocumentView(node as Document, ElementType.Root);
  }
  // XPath can select an attribute, which reads and writes as its value.
  return new TextView(node as CharacterData, ElementType.Text);
}

/** The one view of a node. */
export function viewOf(node: Element): ElementView;
export function viewOf(node: Node): AnyNode;
export function viewOf(node: Node): AnyNode {
  return (slotsOf(node).rawNode ??= newView(node));
}

const LIVE_PROPERTIES = ['parent', 'prev', 'next', 'children', 'name', 'attribs', 'data'];

/** The accessors of each class of view, as own properties for a foreign node. */
const accessors = new Map<unknown, PropertyDescriptorMap>();

function accessorsOf(view: AnyNode): PropertyDescriptorMap {
  let map = accessors.get(view.constructor);
  if (map !== undefined) return map;
  accessors.set(view.constructor, (map = {}));
  for (let at: object | null = view; at !== null; at = Object.getPrototypeOf(at)) {
    for (const key of LIVE_PROPERTIES) {
      const found = Object.getOwnPropertyDescriptor(at, key);
      if (found) map[key] ??= { ...found, enumerable: true };
    }
  }
  return map;
}

/** A foreign node becomes the view itself, so that whoever holds it sees every change. */
function becomeView(foreign: ForeignNode, node: Node): void {
  Object.defineProperties(foreign, accessorsOf(newView(node))).domNode = node;
  slotsOf(node).rawNode = foreign as AnyNode;
}

/** The DOM node of a raw node, whoever made that. Undefined for any other value. */
export function nodeOf(value: unknown): Node | undefined {
  const known = (value as ForeignNode | undefined)?.domNode;
  if (known !== undefined) return known;
  if (value instanceof Node) return value;
  if (!isForeignNode(value)) return undefined;
  convertTree(value, becomeView);
  return value.domNode;
}

/** What goes into a tree for a raw node. A root stays whole, and a copy of its children goes. */
export function contentFor(value: unknown, parent?: Node): Node[] {
  const node = nodeOf(value);
  if (node === undefined)
    throw new TypeError(`Expected markup or nodes, but got ${describe(value)}`);
  if (node.nodeType === NodeType.Attribute) return [node._document.createTextNode(node.nodeValue!)];
  if (!isRoot(node)) return [node];
  return node === parent ? childrenOf(node) : childrenOf(node).map(copyOf);
}

Object.assign(links, { viewOf, contentFor });
