// What each editing command does to one node.
import { Node, type Attr, type Document, type Element } from '../../../index.js';
import {
  attributesOf,
  childrenOf,
  contentOf,
  isAttribute,
  isElement,
  isHTML,
} from '../../nodes.js';
import { HTML_NAMESPACE, isVoidName } from '../../nodes.js';
import { assertStaysText, fragmentFor } from './fragment.js';
import type { Snapshot } from '../../../tools/edit/snapshot.js';
import { joinFilling, type Filling } from './template.js';

export interface EditContext {
  document: Document;
  snapshot: Snapshot;
  /** Those given with --ns. */
  namespaces: Record<string, string>;
}

/** Only XPath has such nodes, and they cannot be changed. */
const NAMESPACE_NODE = 13;

function parentOf(node: Node): Node {
  if (!node.parentNode) throw cannot('change', node);
  return node.parentNode;
}

function cannot(verb: string, node: Node): Error {
  const kind = node.nodeType === NAMESPACE_NODE ? 'namespace' : node.nodeName.replace('#', '');
  return new Error(`Cannot ${verb} a ${kind} node`);
}

function assertCanHoldContent(node: Node): void {
  if (!isElement(node) || !isHTML(node.ownerDocument) || node.namespaceURI !== HTML_NAMESPACE)
    return;
  if (isVoidName(node.localName)) throw new Error(`<${node.localName}> cannot have content`);
}

export function removeNode(node: Node): void {
  if (isAttribute(node)) node.ownerElement!.removeAttributeNode(node);
  else parentOf(node).removeChild(node);
}

export function setValue(node: Node, filling: Filling): void {
  const hasText = isElement(node) || (node.nodeValue !== null && node.nodeType !== NAMESPACE_NODE);
  if (!hasText) throw cannot('set the text of', node);
  const text = joinFilling(filling);
  if (text !== '') assertCanHoldContent(node);
  const { firstChild, lastChild } = contentOf(node);
  // A lone CDATA section or text node is kept, and with it the way that it is written.
  const isLoneText = firstChild === lastChild && firstChild?.nodeName.match(/^#(?:text|cdata)/);
  (isLoneText ? firstChild! : contentOf(node)).textContent = text;

  const changed = isElement(node) ? node.firstChild : node;
  if (changed) assertStaysText(changed, changed.parentElement);
}

export function replaceNode(node: Node, filling: Filling, context: EditContext): void {
  if (isAttribute(node)) return setValue(node, filling);
  const scope = node.parentElement ?? context.document.documentElement!;
  parentOf(node).replaceChild(fragmentFor(filling, scope, context.namespaces), node);
}

export function appendTo(node: Node, filling: Filling, { namespaces }: EditContext): void {
  if (isElement(node)) {
    assertCanHoldContent(node);
    contentOf(node).appendChild(fragmentFor(filling, node, namespaces));
  } else if (node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE) {
    const fragment = fragmentFor(filling, node.parentElement!, namespaces);
    parentOf(node).insertBefore(fragment, node.nextSibling);
  } else if (node.nodeValue === null) {
    throw cannot('append to', node);
  } else {
    setValue(node, { literals: [node.nodeValue + joinFilling(filling)], values: [] });
  }
}

export function renameNode(node: Node, filling: Filling, context: EditContext): void {
  const name = joinFilling(filling);
  if (!/^(?:[\p{L}_][\p{L}\p{M}\p{N}_.·-]*(?::(?!$)|$)){1,2}$/u.test(name)) {
    throw new Error(`"${name}" is not a valid name`);
  }
  if (/^xmlns(?::|$)/.test(name)) throw new Error(`The name ${name} is kept for declarations`);
  if (isElement(node)) renameElement(node, name, context);
  else if (isAttribute(node)) renameAttribute(node, name, context);
  else throw cannot('rename', node);
}

function renameElement(element: Element, name: string, context: EditContext): void {
  const { document, snapshot } = context;
  let renamed: Element;
  if (!isHTML(document)) {
    renamed = document.createElementNS(namespaceOf(name, element, context), name);
  } else if (element.namespaceURI === document.documentElement!.namespaceURI) {
    renamed = document.createElement(name);
  } else {
    renamed = document.createElementNS(element.namespaceURI, name);
  }
  for (const attribute of attributesOf(element)) {
    renamed.setAttributeNode(attribute.cloneNode() as Attr);
  }
  if (contentOf(element).hasChildNodes()) assertCanHoldContent(renamed);
  for (const child of childrenOf(element)) contentOf(renamed).appendChild(child);
  parentOf(element).replaceChild(renamed, element);
  snapshot.transfer(element, renamed);
}

function renameAttribute(attribute: Attr, name: string, context: EditContext): void {
  const element = attribute.ownerElement!;
  const existing = element.getAttributeNode(name);
  if (existing === attribute) return;
  if (existing) throw new Error(`<${element.localName}> already has the attribute ${name}`);
  element.removeAttributeNode(attribute);
  if (isHTML(context.document) || !name.includes(':')) element.setAttribute(name, attribute.value);
  else element.setAttributeNS(namespaceOf(name, element, context), name, attribute.value);
}

/** What a name would mean if it were written at `element`. */
function namespaceOf(name: string, element: Element, { namespaces }: EditContext): string | null {
  if (!name.includes(':')) return element.lookupNamespaceURI(null);
  const [prefix] = name.split(':');
  const namespace = element.lookupNamespaceURI(prefix);
  if (namespace !== null) return namespace;
  if (Object.hasOwn(namespaces, prefix)) return namespaces[prefix];
  throw new Error(`The prefix of ${name} is not declared: add --ns ${prefix}=URI`);
}
