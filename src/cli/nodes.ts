import {
  Node,
  type Attr,
  type Document,
  type Element,
  type HTMLTemplateElement,
} from '../index.js';

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

export const isAttribute = (node: Node): node is Attr => node.nodeType === Node.ATTRIBUTE_NODE;

export const isDocument = (node: Node): node is Document => node.nodeType === Node.DOCUMENT_NODE;

export const isHTML = (document: Document): boolean => document.contentType === 'text/html';

export const isVoidName = (name: string): boolean =>
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i.test(name);

/** An element's name as it is written. `tagName` is in capitals for HTML. */
export const nameOf = ({ prefix, localName }: Element): string =>
  prefix === null ? localName : `${prefix}:${localName}`;

/** The node that holds what is written between a node's tags: for a template, its content. */
export function contentOf(node: Node): Node {
  const isTemplate =
    isElement(node) && node.localName === 'template' && node.namespaceURI === HTML_NAMESPACE;
  return isTemplate ? (node as HTMLTemplateElement).content : node;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (let child = contentOf(node).firstChild; child; child = child.nextSibling) {
    children.push(child);
  }
  return children;
}

export const attributesOf = (node: Node): Attr[] =>
  isElement(node) && node.hasAttributes() ? [...node.attributes] : [];

/** The namespaces that an element declares, by prefix. The key '' is the default one. */
export function declarationsOf(element: Element): [prefix: string, namespace: string][] {
  return attributesOf(element)
    .filter(({ name }) => name === 'xmlns' || name.startsWith('xmlns:'))
    .map(({ name, value }) => [name.slice('xmlns:'.length), value]);
}
