// Our own DOM as the evaluator sees it: a `Tree`, and short cuts through the nodes' storage. Where a
// short cut may meet a namespace node, which has no such fields, `undefined` is read as null.
import { attributeValue, type Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import type { Walk } from '../../xpath/evaluator/axes.js';
import type { Run, Test } from '../../xpath/evaluator/run.js';
import type { FormState } from '../../xpath/functions/form-model.js';
import { namespaceAxis } from '../../xpath/trees/namespace-axis.js';
import type { Navigator, ScreeningHint } from '../../xpath/trees/navigator.js';
import type { Tree } from '../../xpath/trees/tree.js';
import type { Attr } from '../nodes/attr.js';
import type { CharacterData, ProcessingInstruction } from '../nodes/character-data.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { groupHas } from '../html/forms/checkedness.js';
import { formOwner } from '../html/forms/form-owner.js';
import { controlValue, isChecked } from '../html/forms/form-state.js';
import type { Node } from '../nodes/node.js';
import { descendantText } from '../algorithms/text-content.js';
import {
  firstElement,
  following,
  followingSubtree,
  isElement,
  lastElement,
  nextElement,
  previousElement,
} from '../algorithms/walk.js';
import { indexOf } from './document-index.js';
import { bound, screenOf, screensWhole } from './screen.js';

export const documentOf = (node: Node): Document =>
  node._document ?? (node as Attr).ownerElement!._document;

const parent = (node: Node): Node | null => node._parent ?? (node as Attr).ownerElement ?? null;

function attributeNodes(node: Node): Attr[] {
  const nodes = new Array<Attr>(((node as Element)._attributes?.length ?? 0) / 2);
  for (let i = 0; i < nodes.length; i++) nodes[i] = (node as Element)._attributeNode(2 * i);
  return nodes;
}

const localName = (node: Node): string =>
  (node as Element)._name?.localName ??
  (node as Attr).localName ??
  (node as ProcessingInstruction)._target ??
  '';

const FORMS: FormState<Element> = {
  owner: formOwner,
  isChecked,
  groupIsChecked: (radio) => groupHas(radio, 'checked'),
  groupIsRequired: (radio) => groupHas(radio, 'required'),
};

const tree: Tree<Node> = {
  type: (node) => node.nodeType,
  parent,
  firstChild: (node) => node._first ?? null,
  lastChild: (node) => node._last ?? null,
  nextSibling: (node) => node._next ?? null,
  previousSibling: (node) => node._previous ?? null,
  localName,
  prefix: (element: Element) => element._name.prefix,
  namespace: (element: Element) => element._name.namespace,
  data: (node: CharacterData) => node._data,
  attributes: attributeNodes,
  url: (node) => node._document._url,
  isFocused: (node) => documentOf(node)._watcher?.focused === node,
  controlValue,
};

function parentElement(node: Node): Node | null {
  const up = node._parent ?? (node as Attr).ownerElement;
  return up && up.nodeType === NodeType.Element ? up : null;
}

function attributeNode(node: Node, localName: string): Attr | null {
  const attributes = (node as Element)._attributes;
  for (let i = 0; attributes && i < attributes.length; i += 2) {
    const name = attributes[i] as Name;
    if (name.localName === localName && name.namespace === null) {
      return (node as Element)._attributeNode(i);
    }
  }
  return null;
}

/** The document's elements, if they are numbered now. */
const listOf = (node: Node) => documentOf(node)._index?.refresh().list;

function namedChildren(hash: number): Walk<Node> {
  return (node, test, run, out) => {
    const list = listOf(node);
    if (list?.includes(node)) return list.children(node, hash, test, run, out);
    for (let child = firstElement(node); child !== null; child = nextElement(child)) {
      run.scanned++;
      if (child._name.hash !== hash || !test(child, run)) continue;
      if (out === null) return child;
      out.push(child);
    }
    return null;
  };
}

function descendants(
  root: Node,
  test: Test<Node>,
  run: Run<Node>,
  out: Node[] | null,
  hint: ScreeningHint<Node>,
): Node | null {
  if (!root._deferred && !root._first) return null;
  const index = indexOf(root._document);
  const range = index.find(root, hint);
  if (range !== null) {
    const [found, from, to] = range;
    const list = index.list!;
    const screen =
      found === null && hint.screen && list.willScreen?.(to - from) && bound(hint, run);
    for (let i = from; i < to; i++) {
      run.scanned++;
      if (screen && list.rulesOut!(i, screen)) continue;
      const element = found === null ? list.at(i) : found[i];
      if (!test(element, run)) continue;
      if (out === null) return element;
      out.push(element);
    }
    return null;
  }

  const { nameHash } = hint;
  let walked = 0;
  let element = firstElement(root);
  while (element !== null) {
    walked++;
    if ((nameHash === null || element._name.hash === nameHash) && test(element, run)) {
      if (out === null) break;
      out.push(element);
    }
    let next = firstElement(element);
    for (let up: Node = element; next === null && up !== root; up = up._parent!) {
      next = nextElement(up);
    }
    element = next;
  }
  run.scanned += walked;
  index.recordWalk(walked, element === null && root === root._document);
  return element;
}

const nodesBelow: Navigator<Node>['nodesBelow'] = (root, test, run, out, hint) => {
  const screen = bound(hint, run);
  for (let node = root._first ?? null; node !== null;) {
    run.scanned++;
    if (test(node, run)) {
      if (out === null) return node;
      out.push(node);
    }
    const isBarren = screen && node._deferred?.lacks(node, screen);
    node = isBarren ? followingSubtree(node, root) : following(node, root);
  }
  return null;
};

const navigator: Navigator<Node> = {
  tree,
  type: tree.type,
  isElement,
  isHTML: (node) => documentOf(node)._isHTML,
  isQuirks: (node) => documentOf(node)._mode === 'quirks',
  parent,
  firstChild: tree.firstChild,
  lastChild: tree.lastChild!,
  nextSibling: tree.nextSibling,
  previousSibling: tree.previousSibling,
  parentElement,
  firstElement,
  lastElement,
  nextElement,
  previousElement,
  elementName: (element) => (element as Element)._name.localName,
  elementNamespace: (element) => (element as Element)._name.namespace,
  localName,
  namespace: (node) => (node as Element).namespaceURI ?? null,
  qualifiedName: (node) => (node as Element)._name?.qualifiedName ?? localName(node),
  text: (node) =>
    node._deferred || node._first
      ? descendantText(node)
      : ((node as CharacterData)._data ?? node.nodeValue ?? ''),
  attribute: (node, name) => attributeValue((node as Element)._attributes ?? null, name),
  attributeNode,
  attributeNodes,
  namespaceNodes: namespaceAxis(tree, isElement, tree.namespace!),
  forms: () => FORMS as unknown as FormState<Node>,
  namedChildren,
  descendants,
  nodesBelow,
  screenOf,
  screensWhole,
  sort: (nodes) => listOf(nodes[0])?.sort(nodes) ?? null,
  outermost: (nodes) => listOf(nodes[0])?.outermost(nodes) ?? null,
  idAttributes: (node) => documentOf(node)._idAttributes,
};

export const domNavigator = (): Navigator<Node> => navigator;
