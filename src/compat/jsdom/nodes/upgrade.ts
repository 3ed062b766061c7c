// Turns the core's nodes into a window's. The parsers know nothing of this, and so keep their speed.
import { NodeType } from '../../../base/node-type.js';
import { Tag } from '../../../base/tags.js';
import { templateContent } from '../../../dom/algorithms/template.js';
import { contentOf } from '../../../dom/algorithms/walk.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { DeferredElement } from '../../../parser/xml/deferred/element.js';
import { withIndices } from '../elements/indices.js';
import { prototypeFor } from './interfaces.js';

/** True on a window's nodes. */
export const IN_WINDOW = Symbol('inWindow');

export const isUpgraded = (node: Node): boolean => IN_WINDOW in node;

function hasIndices(node: Node): node is Element {
  const tag = node.nodeType === NodeType.Element && (node as Element)._name.tag;
  return tag === Tag.Form || tag === Tag.Select;
}

/** For a node that was just made, and has no children. Use the result in its place. */
export function upgrade<T extends Node>(node: T): T {
  Object.setPrototypeOf(node, prototypeFor(node));
  if (node.nodeType !== NodeType.Element) return node;
  const element = node as Node as Element;
  if (element._name.tag === Tag.Template) upgrade(templateContent(element));
  return hasIndices(node) ? withIndices(node) : node;
}

/** Puts `proxy` wherever the tree points at `element`. */
function relink(element: Element, proxy: Element): void {
  const { _parent: parent, _previous: previous, _next: next } = element;
  if (previous) previous._next = proxy;
  else if (parent) parent._first = proxy;
  if (next) next._previous = proxy;
  else if (parent) parent._last = proxy;
  for (let child = element._first; child !== null; child = child._next) child._parent = proxy;
}

/** `root` and all inside it, in templates and as attributes too. */
function nodesIn(root: Node): Node[] {
  // All are listed before any is changed, so that this walk meets only the core's few shapes.
  const nodes = [root];
  for (const node of nodes) {
    for (let child = node._first; child !== null; child = child._next) nodes.push(child);
    if (node.nodeType !== NodeType.Element) continue;
    const { _name: name, _extras: extras } = node as Element;
    if (name.tag === Tag.Template) nodes.push(contentOf(node) ?? templateContent(node as Element));
    extras?.attributeNodes?.forEach((attribute) => attribute && nodes.push(attribute));
  }
  return nodes;
}

const { constructor: _, ...DEFERRED_LINKS } = Object.getOwnPropertyDescriptors(
  DeferredElement.prototype,
);

function setPrototypes(nodes: Node[]): void {
  for (const node of nodes) {
    // Its links are accessors, which would go with its prototype.
    if (node._deferred === null) Object.defineProperties(node, DEFERRED_LINKS);
    Object.setPrototypeOf(node, prototypeFor(node));
  }
}

/** For a tree that the user may hold nodes of. These keep their identity, so no form gets a proxy. */
export function upgradeInPlace(root: Node): void {
  setPrototypes(nodesIn(root));
}

/** For a tree that was just parsed or copied. Use the result in place of `root`. */
export function upgradeTree<T extends Node>(root: T): T {
  const nodes = nodesIn(root);
  const proxies = new Map(nodes.filter(hasIndices).map((each) => [each, withIndices(each)]));
  const inPlaceOf = (element: Element) => proxies.get(element) ?? element;
  // The parser's ties between forms and controls are the only other links to them.
  for (const node of root._document._hasFormTies ? nodes : []) {
    const state = (node as Element)._extras?.html;
    if (state?.parserForm) state.parserForm = inPlaceOf(state.parserForm);
    if (state?.tied) state.tied = state.tied.map(inPlaceOf);
  }
  for (const [element, proxy] of proxies) relink(element, proxy);
  setPrototypes(nodes);
  return inPlaceOf(root as Node as Element) as Node as T;
}
