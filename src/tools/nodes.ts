import { HTML_NAMESPACE } from '../base/namespaces.js';
import { NodeType } from '../base/node-type.js';
import { isElement } from '../dom/algorithms/walk.js';
import { Node } from '../index.js';
import type { Attr, Document, DocumentFragment, Element, HTMLTemplateElement } from '../index.js';
import { describe } from '../parser/input.js';

export const isDocument = (node: Node): node is Document => node.nodeType === NodeType.Document;

export const isInHTML = (node: Node): boolean =>
  (isDocument(node) ? node : node.ownerDocument!).contentType === 'text/html';

/** An element's name as it is written. `tagName` is in capitals for HTML. */
export const qualifiedName = ({ prefix, localName }: Element): string =>
  prefix === null ? localName : `${prefix}:${localName}`;

/** The node that holds what is written between a node's tags: for a template, its content. */
export function contentOf(node: Node): Node {
  const isTemplate =
    isElement(node) && node.localName === 'template' && node.namespaceURI === HTML_NAMESPACE;
  return isTemplate ? (node as HTMLTemplateElement).content : node;
}

/** The text of a node. Unlike `textContent`, it is not null for a document. */
export const textOf = (node: Node): string =>
  (isDocument(node) ? node.documentElement : node)?.textContent ?? '';

/** The elements that hold a node, outermost first, and last the node itself if it is one. */
export function lineageOf(node: Node): Element[] {
  const lineage = [];
  let element = isElement(node) ? node : ((node as Attr).ownerElement ?? node.parentElement);
  for (; element; element = element.parentElement) lineage.push(element);
  return lineage.reverse();
}

/** Whether the white space in an element's text is part of that text. */
export function keepsSpace(parentKeepsSpace: boolean, element: Element): boolean {
  const { namespaceURI, localName } = element;
  if (namespaceURI === HTML_NAMESPACE && /^(?:pre|textarea)$/.test(localName)) return true;
  const space = element.getAttribute('xml:space');
  return space === null ? parentKeepsSpace : space === 'preserve';
}

/** Names the kind of a wrong argument. */
export function kindOf(value: unknown): string {
  return value instanceof Node ? `a ${value.nodeName.toLowerCase()} node` : describe(value);
}

/** A document, a fragment or an element. */
export const isParent = (node: Node): node is Document | DocumentFragment | Element =>
  isElement(node) || isDocument(node) || node.nodeType === NodeType.DocumentFragment;

export function assertParent(value: unknown, tool: string): void {
  if (value instanceof Node && isParent(value)) return;
  throw new TypeError(
    `${tool} takes a document or an element, such as the result of parseHTML or parseXML, ` +
      `but got ${kindOf(value)}`,
  );
}
