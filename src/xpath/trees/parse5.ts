import { NodeType } from '../../base/node-type.js';
import { sideTable } from '../../base/side-table.js';
import type { Tree } from './tree.js';

/** A node of parse5's default tree. */
export interface Parse5Node {
  /** The tag name, or `#text`, `#comment` and the like. */
  readonly nodeName: string;
}

interface AnyNode extends Parse5Node {
  parentNode?: AnyNode | null;
  childNodes?: AnyNode[];
  tagName?: string;
  namespaceURI?: string;
  attrs: { name: string; value: string; prefix?: string; namespace?: string }[];
  value?: string;
  data?: string;
  mode?: string;
}

const TYPES: Record<string, NodeType> = {
  '#text': NodeType.Text,
  '#comment': NodeType.Comment,
  '#document': NodeType.Document,
  '#documentType': NodeType.DocumentType,
  '#document-fragment': NodeType.DocumentFragment,
};

/** Where each node last stood among its siblings. An entry is checked before it is trusted. */
const indexes = sideTable<AnyNode, number>();

function siblingAt(node: AnyNode, distance: number): AnyNode | null {
  const siblings = node.parentNode?.childNodes;
  if (!siblings) return null;
  if (siblings[indexes.get(node) ?? -1] !== node) {
    siblings.forEach((sibling, index) => indexes.set(sibling, index));
  }
  return siblings[indexes.get(node)! + distance] ?? null;
}

/** Reads the nodes that parse5 makes. */
export const parse5Tree: Tree<Parse5Node> = {
  type: (node: AnyNode) => (node.tagName === undefined ? TYPES[node.nodeName] : NodeType.Element),
  parent: (node: AnyNode) => node.parentNode ?? null,
  firstChild: (node: AnyNode) => node.childNodes?.[0] ?? null,
  lastChild: (node: AnyNode) => node.childNodes?.at(-1) ?? null,
  nextSibling: (node: AnyNode) => siblingAt(node, 1),
  previousSibling: (node: AnyNode) => siblingAt(node, -1),
  localName: (element: AnyNode) => element.tagName!,
  namespace: (element: AnyNode) => element.namespaceURI ?? null,
  data: (node: AnyNode) => node.value ?? node.data ?? '',
  attributes: (element: AnyNode) =>
    element.attrs.map(({ name, value, prefix, namespace }) => ({
      name: prefix ? `${prefix}:${name}` : name,
      localName: name,
      namespaceURI: namespace,
      value,
    })),
  attribute: (element: AnyNode, name) =>
    element.attrs.find((attribute) => attribute.name === name && !attribute.namespace)?.value ??
    null,
  isHTML: () => true,
  isQuirks(node: AnyNode) {
    while (node.parentNode) node = node.parentNode;
    return node.mode === 'quirks';
  },
};
