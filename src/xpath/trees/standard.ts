import { NodeType } from '../../base/node-type.js';
import type { Tree, TreeAttribute } from './tree.js';

/** What the default tree needs of a DOM node: a browser's, jsdom's, xmldom's or Ryoba's own. */
export interface StandardNode {
  /** The kind of node, as the DOM numbers them. */
  readonly nodeType: number;
}

/** The members that are read, each only from nodes that have it. */
interface DOMNode extends StandardNode {
  parentNode: DOMNode | null;
  firstChild: DOMNode | null;
  lastChild: DOMNode | null;
  nextSibling: DOMNode | null;
  previousSibling: DOMNode | null;
  ownerDocument: DOMNode | null;
  nodeName: string;
  localName?: string | null;
  prefix?: string | null;
  namespaceURI?: string | null;
  data: string;
  attributes: ArrayLike<TreeAttribute>;
  getAttributeNodeNS(namespace: null, name: string): TreeAttribute | null;
  contentType?: string;
  compatMode?: string;
  URL?: string;
  checked?: boolean;
  selected?: boolean;
  value?: string;
}

const documentOf = (node: DOMNode) => node.ownerDocument ?? node;

/** Reads any implementation of the standard DOM. */
export const standardTree: Tree<StandardNode> = {
  // xmldom keeps the XML declaration as an instruction. Like a doctype, it is nothing to XPath.
  type: (node: DOMNode) =>
    node.nodeType === NodeType.ProcessingInstruction && node.nodeName === 'xml'
      ? NodeType.DocumentType
      : node.nodeType,
  parent: (node: DOMNode) => node.parentNode ?? null,
  firstChild: (node: DOMNode) => node.firstChild ?? null,
  lastChild: (node: DOMNode) => node.lastChild ?? null,
  nextSibling: (node: DOMNode) => node.nextSibling ?? null,
  previousSibling: (node: DOMNode) => node.previousSibling ?? null,
  localName: (node: DOMNode) => node.localName ?? node.nodeName,
  prefix: (element: DOMNode) => element.prefix ?? null,
  namespace: (element: DOMNode) => element.namespaceURI || null,
  data: (node: DOMNode) => node.data,
  attributes: (element: DOMNode) => element.attributes,
  attribute: (element: DOMNode, name) => element.getAttributeNodeNS(null, name)?.value ?? null,
  isHTML: (node: DOMNode) => documentOf(node).contentType === 'text/html',
  isQuirks: (node: DOMNode) => documentOf(node).compatMode === 'BackCompat',
  url: (node: DOMNode) => documentOf(node).URL,
  isChecked: (element: DOMNode) => element.checked ?? element.selected,
  controlValue: (element: DOMNode) => element.value,
  // domhandler's nodes have a `nodeType` too.
  owns: (node: DOMNode) => node.nodeName !== undefined,
};
