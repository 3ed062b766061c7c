// What each editing command does to one node.
import { Node, type Attr, type Document, type Element } from '../../../index.js';
import type { Editor } from '../../../tools/index.js';
import {
  attributesOf,
  childrenOf,
  contentOf,
  isAttribute,
  isElement,
  isHTML,
} from '../../nodes.js';
import { HTML_NAMESPACE, isVoidName, nameOf, XMLNS_NAMESPACE } from '../../nodes.js';
import { assertStaysText, type Fragments } from './fragment.js';
import { joinFilling, type Filling } from './template.js';

export interface EditContext {
  document: Document;
  editor: Editor;
  fragments: Fragments;
  /** Those given with --ns. */
  namespaces: Record<string, string>;
}

/** Only XPath has such nodes, and they cannot be changed. */
const NAMESPACE_NODE = 13;

const NAME = /^(?:[\p{L}_][\p{L}\p{M}\p{N}_.·-]*(?::(?!$)|$)){1,2}$/u;
const LINE_BREAK = /^[ \t]*\n[ \t\n]*$/;
const DECLARATION = /^xmlns(?::|$)/;

const isText = ({ nodeType }: Node): boolean =>
  nodeType === Node.TEXT_NODE || nodeType === Node.CDATA_SECTION_NODE;

function parentOf(node: Node): Node {
  if (!node.parentNode) throw cannot('change', node);
  return node.parentNode;
}

function cannot(verb: string, node: Node): Error {
  if (isAttribute(node)) return new Error(`Cannot ${verb} an attribute`);
  const kind = node.nodeType === NAMESPACE_NODE ? 'namespace' : node.nodeName.replace('#', '');
  return new Error(`Cannot ${verb} a ${kind} node`);
}

function assertCanHoldContent(node: Node): void {
  if (!isElement(node) || !isHTML(node.ownerDocument) || node.namespaceURI !== HTML_NAMESPACE)
    return;
  if (isVoidName(node.localName)) throw new Error(`<${node.localName}> cannot have content`);
}

export function remove(node: Node): void {
  if (isAttribute(node)) node.ownerElement!.removeAttributeNode(node);
  else parentOf(node).removeChild(node);
}

export function setValue(node: Node, _: EditContext, filling: Filling): void {
  setText(node, joinFilling(filling));
}

function setText(node: Node, text: string): void {
  const hasText = isElement(node) || (node.nodeValue !== null && node.nodeType !== NAMESPACE_NODE);
  if (!hasText) throw cannot('set the text of', node);
  if (text !== '') assertCanHoldContent(node);
  const { firstChild, lastChild } = contentOf(node);
  // A lone CDATA section or text node is kept, and with it the way that it is written.
  const isLoneText = firstChild !== null && firstChild === lastChild && isText(firstChild);
  (isLoneText ? firstChild : contentOf(node)).textContent = text;

  const changed = isElement(node) ? node.firstChild : node;
  if (changed) assertStaysText(changed, changed.parentElement);
}

export function setAttribute(node: Node, context: EditContext, key: Filling, text: Filling): void {
  if (!isElement(node)) throw cannot('set an attribute of', node);
  const name = joinFilling(key);
  const isValid = isHTML(context.document) ? /^[^\s"'<>/=]+$/.test(name) : NAME.test(name);
  if (!isValid) throw new Error(`"${name}" is not a valid name`);
  const value = joinFilling(text);
  putAttribute(node, name, value, context);
  if (!isHTML(context.document) && DECLARATION.test(name)) rebind(node, name, value, context);
}

/** Moves the names that a declaration governs into its new namespace. Their markup stays as it is. */
function rebind(top: Element, declaration: string, namespace: string, { editor }: EditContext) {
  const prefix = declaration.slice('xmlns:'.length) || null;
  const pending = [top];
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    if (element.prefix === prefix) editor.rename(element, nameOf(element), namespace || null);
    for (const attribute of prefix === null ? [] : attributesOf(element)) {
      if (attribute.prefix !== prefix) continue;
      element.removeAttributeNode(attribute);
      element.setAttributeNS(namespace, attribute.name, attribute.value);
    }
    for (const child of childrenOf(element)) {
      if (isElement(child) && !child.hasAttribute(declaration)) pending.push(child);
    }
  }
}

function putAttribute(element: Element, name: string, value: string, context: EditContext): void {
  if (isHTML(context.document) || element.hasAttribute(name)) element.setAttribute(name, value);
  else if (DECLARATION.test(name)) element.setAttributeNS(XMLNS_NAMESPACE, name, value);
  else if (!name.includes(':')) element.setAttribute(name, value);
  else element.setAttributeNS(namespaceOf(name, element, context), name, value);
}

/** The markup as a sibling of `node`. */
function fragmentBeside(node: Node, { document, fragments }: EditContext, filling: Filling) {
  if (isAttribute(node)) throw cannot('put markup beside', node);
  return fragments.make(filling, node.parentElement ?? document.documentElement!);
}

export function replace(node: Node, context: EditContext, filling: Filling): void {
  if (isAttribute(node)) return setValue(node, context, filling);
  parentOf(node).replaceChild(fragmentBeside(node, context, filling), node);
}

export function before(node: Node, context: EditContext, filling: Filling): void {
  const fragment = fragmentBeside(node, context, filling);
  parentOf(node).insertBefore(fragment, node);
}

export function after(node: Node, context: EditContext, filling: Filling): void {
  const fragment = fragmentBeside(node, context, filling);
  parentOf(node).insertBefore(fragment, (trailingComment(node) ?? node).nextSibling);
}

/** A comment that ends the line of an indented element is about it, and stays with it. */
function trailingComment(node: Node): Node | null {
  const isSpace = (sibling: Node | null | undefined, pattern: RegExp) =>
    sibling?.nodeType === Node.TEXT_NODE && pattern.test(sibling.nodeValue!);
  const { previousSibling, nextSibling } = node;
  const comment = isSpace(nextSibling, /^[ \t]+$/) ? nextSibling!.nextSibling : nextSibling;
  const isOnOwnLine =
    isSpace(previousSibling, LINE_BREAK) && isSpace(comment?.nextSibling, LINE_BREAK);
  return isOnOwnLine && comment!.nodeType === Node.COMMENT_NODE ? comment : null;
}

export function prepend(node: Node, context: EditContext, filling: Filling): void {
  if (isElement(node)) {
    assertCanHoldContent(node);
    const content = contentOf(node);
    content.insertBefore(context.fragments.make(filling, node), content.firstChild);
  } else if (isText(node)) before(node, context, filling);
  else if (node.nodeValue === null) throw cannot('prepend to', node);
  else setText(node, joinFilling(filling) + node.nodeValue);
}

export function append(node: Node, context: EditContext, filling: Filling): void {
  if (isElement(node)) {
    assertCanHoldContent(node);
    contentOf(node).appendChild(context.fragments.make(filling, node));
  } else if (isText(node)) after(node, context, filling);
  else if (node.nodeValue === null) throw cannot('append to', node);
  else setText(node, node.nodeValue + joinFilling(filling));
}

export function rename(node: Node, context: EditContext, filling: Filling): void {
  const name = joinFilling(filling);
  if (!NAME.test(name)) throw new Error(`"${name}" is not a valid name`);
  if (DECLARATION.test(name)) throw new Error(`The name ${name} is kept for declarations`);
  if (isAttribute(node)) return renameAttribute(node, name, context);
  if (!isElement(node)) throw cannot('rename', node);
  const namespace = isHTML(context.document) ? undefined : namespaceOf(name, node, context);
  context.editor.rename(node, name, namespace);
  if (contentOf(node).hasChildNodes()) assertCanHoldContent(node);
}

function renameAttribute(attribute: Attr, name: string, context: EditContext): void {
  const element = attribute.ownerElement!;
  const existing = element.getAttributeNode(name);
  if (existing === attribute) return;
  if (existing) throw new Error(`<${element.localName}> already has the attribute ${name}`);
  element.removeAttributeNode(attribute);
  putAttribute(element, name, attribute.value, context);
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
