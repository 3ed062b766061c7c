// Reduces a tree to what it means, and numbers each meaning so that subtrees compare in one step.
import { HTML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { splitTokens } from '../../base/strings.js';
import type { Attr, DocumentType, Element, Node } from '../../index.js';
import { contentOf, isElement, isText } from '../nodes.js';

export interface Item {
  node: Node;
  /** The same for nodes that may be versions of each other: the kind, and any expanded name. */
  key: string;
  /** The data of a node that is not an element. Adjacent text and CDATA are one item. */
  data: string;
  /** By expanded name, without namespace declarations. */
  attributes: Map<string, { name: string; value: string; meaning: string }>;
  children: Item[];
  /** Equal for equivalent items, and for no others. */
  meaning: number;
  keepsSpace: boolean;
}

export interface OutlineRules {
  ignoreWhitespace?: boolean;
  ignoreComments?: boolean;
  ignoreOrder?: boolean;
  ignoreDoctype: boolean;
}

const TEXT_KEY = 'text()';

const SCHEMA_INSTANCE_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const NO_ATTRIBUTES: Item['attributes'] = new Map();

export const isElementItem = (item: Item) => isElement(item.node);

/**
 * An item whose children are the content of a document or fragment, or else the node itself.
 * Two outlines can be compared if they share `meanings`.
 */
export function outline(node: Node, rules: OutlineRules, meanings: Map<string, number>): Item {
  const isHolder = [NodeType.Document, NodeType.DocumentFragment].includes(node.nodeType);
  const root = newItem(node, '', '');
  root.children = itemsOf(isHolder ? childrenOf(node) : [node], false, rules);

  // The loop also meets the items that it adds, so parents come before their children.
  const items = [root];
  for (const item of items) {
    if (item !== root && isElement(item.node)) {
      item.children = itemsOf(childrenOf(item.node), item.keepsSpace, rules);
    }
    for (const child of item.children) items.push(child);
  }
  for (const item of items.reverse()) {
    const signature = signatureOf(item, rules);
    if (!meanings.has(signature)) meanings.set(signature, meanings.size);
    item.meaning = meanings.get(signature)!;
  }
  return root;
}

function* childrenOf(node: Node): Iterable<Node> {
  for (let child = contentOf(node).firstChild; child; child = child.nextSibling) yield child;
}

function newItem(node: Node, key: string, data: string): Item {
  return {
    node,
    key,
    data,
    attributes: NO_ATTRIBUTES,
    children: [],
    meaning: 0,
    keepsSpace: false,
  };
}

function itemsOf(nodes: Iterable<Node>, keepsSpace: boolean, rules: OutlineRules): Item[] {
  const items: Item[] = [];
  for (const node of nodes) {
    const last = items.at(-1);
    if (isElement(node)) items.push(elementItem(node, keepsSpace));
    else if (isText(node) && last?.key === TEXT_KEY) last.data += node.nodeValue;
    else if (!isIgnored(node, rules)) items.push(leafItem(node));
  }
  if (rules.ignoreWhitespace && !keepsSpace) {
    for (const item of items) item.data = splitTokens(item.data).join(' ');
  }
  return items.filter((item) => item.key !== TEXT_KEY || item.data !== '');
}

const isIgnored = ({ nodeType }: Node, rules: OutlineRules) =>
  (nodeType === NodeType.Comment && rules.ignoreComments) ||
  (nodeType === NodeType.DocumentType && rules.ignoreDoctype);

function leafItem(node: Node): Item {
  const data = node.nodeValue ?? '';
  switch (node.nodeType) {
    case NodeType.Comment:
      return newItem(node, 'comment()', data);
    case NodeType.ProcessingInstruction:
      return newItem(node, `processing-instruction('${node.nodeName}')`, data);
    case NodeType.Attribute:
      return newItem(node, `@${expandedName(node as Attr)}`, data);
    case NodeType.DocumentType: {
      const { name, publicId, systemId } = node as DocumentType;
      return newItem(node, '!DOCTYPE', `${name} "${publicId}" "${systemId}"`);
    }
    default:
      return newItem(node, TEXT_KEY, data);
  }
}

const expandedName = ({ namespaceURI, localName }: Element | Attr) =>
  `{${namespaceURI ?? ''}}${localName}`;

function elementItem(element: Element, parentKeepsSpace: boolean): Item {
  const item = newItem(element, expandedName(element), '');
  const space = element.getAttribute('xml:space');
  item.keepsSpace =
    (space === null ? parentKeepsSpace : space === 'preserve') ||
    (element.namespaceURI === HTML_NAMESPACE && /^(?:pre|textarea)$/.test(element.localName));
  if (!element.hasAttributes()) return item;

  item.attributes = new Map();
  for (const attribute of element.attributes) {
    const { name, value, namespaceURI, localName } = attribute;
    if (namespaceURI === XMLNS_NAMESPACE || name === 'xmlns') continue;
    const holdsName = namespaceURI === SCHEMA_INSTANCE_NAMESPACE && localName === 'type';
    const meaning = holdsName ? expandValue(value, element) : value;
    item.attributes.set(expandedName(attribute), { name, value, meaning });
  }
  return item;
}

/** The value of xsi:type is a name, whose prefix matters no more than any other. */
function expandValue(value: string, element: Element): string {
  const colon = value.indexOf(':');
  const namespace = element.lookupNamespaceURI(colon < 0 ? null : value.slice(0, colon));
  return namespace === null ? value : `{${namespace}}${value.slice(colon + 1)}`;
}

export function attributeSignature({ attributes }: Item): string {
  if (attributes.size === 0) return '';
  const pairs = Array.from(attributes, ([key, { meaning }]) => JSON.stringify([key, meaning]));
  return pairs.sort().join();
}

function signatureOf(item: Item, { ignoreOrder }: OutlineRules): string {
  const ordered: number[] = [];
  const unordered: number[] = [];
  for (const child of item.children) {
    (ignoreOrder && isElementItem(child) ? unordered : ordered).push(child.meaning);
  }
  unordered.sort((a, b) => a - b);
  return JSON.stringify([item.key, item.data, ordered, unordered]) + attributeSignature(item);
}
