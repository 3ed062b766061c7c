// Queries that find one node again.
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { asciiLowerCase, detach } from '../../base/strings.js';
import { isNCName } from '../../base/xml-characters.js';
import { printLiteral } from '../../xpath/syntax/printer.js';
import type { Attr } from '../nodes/attr.js';
import { indexOfItem } from '../collections/index-of.js';
import { LiveList } from '../collections/live-list.js';
import { cachedCollection } from '../collections/lookups.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { isElement, isText } from '../algorithms/walk.js';
import { domNavigator } from './navigator.js';

/** Siblings are counted by a plain walk up to this many, and from there by a list that is kept. */
const FEW_SIBLINGS = 32;

/** The node's place, from 1, among the siblings of its `kind`, which pass; 0 if it is the only one. */
function placeAmong(node: Node, kind: string, passes: (sibling: Node) => boolean): number {
  const parent = node._parent!;
  let count = 0;
  let place = 0;
  for (let at = parent._first, steps = 0; at !== null; at = at._next) {
    if (++steps > FEW_SIBLINGS) {
      const make = () => new LiveList(parent, false, false, passes);
      const siblings = cachedCollection(parent, `siblings ${kind}`, make);
      return siblings.length > 1 ? indexOfItem(siblings, node) + 1 : 0;
    }
    if (passes(at)) count++;
    if (at === node) place = count;
  }
  return count > 1 ? place : 0;
}

/** In an HTML document, a query's capitals are lowered before they meet an HTML element. */
function keepsCase(owner: Element, name: string): boolean {
  const folds = owner._document._isHTML && owner._name.namespace === HTML_NAMESPACE;
  return !folds || asciiLowerCase(name) === name;
}

/** A test of the name that needs no prefix to be bound. */
function nameTestOf(node: Element | Attr, owner: Element, unprefixed: string | null): string {
  const { localName, namespace } = node._name;
  if (namespace === unprefixed && isNCName(localName) && keepsCase(owner, localName)) {
    return localName;
  }
  const inNamespace = namespace
    ? `namespace-uri() = ${printLiteral(namespace)}`
    : 'not(namespace-uri())';
  return `*[local-name() = ${printLiteral(localName)} and ${inNamespace}]`;
}

function stepTo(node: Node): string {
  const type = node.nodeType;
  if (type === NodeType.Attribute)
    return `@${nameTestOf(node as Attr, (node as Attr)._owner!, null)}`;
  let test = type === NodeType.Comment ? 'comment()' : 'processing-instruction()';
  let passes = (sibling: Node) => sibling.nodeType === type;
  if (isElement(node)) {
    const { localName, namespace } = node._name;
    test = nameTestOf(node, node, node._document._isHTML ? HTML_NAMESPACE : null);
    passes = (sibling) =>
      isElement(sibling) &&
      sibling._name.localName === localName &&
      sibling._name.namespace === namespace;
  } else if (isText(node)) {
    test = 'text()';
    passes = isText;
  } else if (type === NodeType.DocumentType) {
    return 'node()[not(self::* | self::comment() | self::processing-instruction())]';
  }
  const place = placeAmong(node, `${test} ${(node as Element)._name?.namespace}`, passes);
  return place === 0 ? test : `${test}[${place}]`;
}

/** XPath 1.0 that finds the node from anywhere in its tree. */
export function path(node: Node): string {
  const { parent } = domNavigator();
  const steps = [];
  for (let at = node, up; (up = parent(at)) !== null; at = up) steps.push(stepTo(at));
  return detach(`/${steps.reverse().join('/')}`);
}

function compoundOf(element: Element): string {
  const { localName } = element._name;
  const type = /^[a-z_][-\w]*$/i.test(localName) && keepsCase(element, localName) ? localName : '*';
  const lower = asciiLowerCase(localName);
  const mayMatch = (sibling: Node) =>
    isElement(sibling) && (type === '*' || asciiLowerCase(sibling._name.localName) === lower);
  if (placeAmong(element, type, mayMatch) === 0) return type;
  return `${type}:nth-child(${placeAmong(element, '*', isElement)})`;
}

/** A selector that finds the element from the top of its tree. */
export function cssPath(element: Element): string {
  const compounds = [];
  let top = element;
  for (; isElement(top._parent); top = top._parent) compounds.push(compoundOf(top));
  if (top._parent === null) compounds.push(':scope');
  else if (top._parent.nodeType === NodeType.Document) compounds.push(':root');
  else compounds.push(`${compoundOf(top)}:not(* > *)`);
  return detach(compounds.reverse().join(' > '));
}
