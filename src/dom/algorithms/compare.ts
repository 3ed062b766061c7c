// Whether two nodes are equal, and which comes first.
import type { Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { sideTable } from '../../base/side-table.js';
import type { Attr } from '../nodes/attr.js';
import { indexOfNode } from './attributes.js';
import type { ProcessingInstruction } from '../nodes/character-data.js';
import type { DocumentType } from '../nodes/document-type.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { following } from './walk.js';

export const enum Position {
  Disconnected = 1,
  Preceding = 2,
  Following = 4,
  Contains = 8,
  ContainedBy = 16,
  ImplementationSpecific = 32,
}

export function areEqual(left: Node, right: Node): boolean {
  let b = right;
  for (let a: Node | null = left; a !== null; a = following(a, left)) {
    const sameShape = !a._first === !b._first && (a === left || !a._next === !b._next);
    if (!sameShape || !haveEqualFields(a, b)) return false;
    b = following(b, right)!;
  }
  return true;
}

function haveEqualFields(a: Node, b: Node): boolean {
  if (a.nodeType !== b.nodeType) return false;
  const same = <T>(...keys: (keyof T)[]) => keys.every((key) => (a as T)[key] === (b as T)[key]);
  switch (a.nodeType) {
    case NodeType.Element:
      return (
        same<Element>('namespaceURI', 'prefix', 'localName') &&
        haveEqualAttributes(a as Element, b as Element)
      );
    case NodeType.Attribute:
      return same<Attr>('namespaceURI', 'localName', '_value');
    case NodeType.DocumentType:
      return same<DocumentType>('name', 'publicId', 'systemId');
    default:
      return same<ProcessingInstruction>('_target', '_data');
  }
}

function haveEqualAttributes(a: Element, b: Element): boolean {
  const left = a._attributes ?? [];
  const right = b._attributes ?? [];
  if (left.length !== right.length) return false;
  if (left.every((item, i) => item === right[i])) return true;

  const keyOf = (name: Name) => `${name.localName} ${name.namespace ?? ''}`;
  const values = new Map<string, unknown>();
  for (let i = 0; i < left.length; i += 2) values.set(keyOf(left[i] as Name), left[i + 1]);
  return right.every((name, i) => i % 2 === 1 || values.get(keyOf(name as Name)) === right[i + 1]);
}

/** Unrelated trees have an arbitrary order, which must stay the same. */
const treeRanks = sideTable<Node, number>();
let lastTreeRank = 0;

const rankOf = (root: Node): number => treeRanks.get(root) ?? treeRanks.set(root, ++lastTreeRank);

/** `node` and its ancestors, the root last. An attribute counts as a child of its element. */
function lineageOf(node: Node): Node[] {
  const lineage = [node];
  for (let at = node._parent ?? (node as Attr)._owner; at; at = at._parent) lineage.push(at);
  return lineage;
}

/** Where `other` stands, seen from `node`: a set of `Position`s. */
export function positionOf(other: Node, node: Node): number {
  if (other === node) return 0;
  const direction = (precedes: boolean) => (precedes ? Position.Preceding : Position.Following);
  const theirs = lineageOf(other);
  const ours = lineageOf(node);
  let a = theirs.pop();
  let b = ours.pop();
  if (a !== b) {
    const order = direction(rankOf(a!) < rankOf(b!));
    return Position.Disconnected | Position.ImplementationSpecific | order;
  }
  while (a === b) {
    a = theirs.pop();
    b = ours.pop();
  }
  if (a === undefined) return Position.Contains | Position.Preceding;
  if (b === undefined) return Position.ContainedBy | Position.Following;

  const owner = (a as Attr)._owner;
  if (owner && (b as Attr)._owner) {
    const order = direction(indexOfNode(owner, a as Attr) < indexOfNode(owner, b as Attr));
    return Position.ImplementationSpecific | order;
  }
  if (owner || (b as Attr)._owner) return direction(Boolean(owner));
  return direction(isEarlierSibling(a, b));
}

/** Walks on from both at once, so that neighbours are quick in either order. */
function isEarlierSibling(a: Node, b: Node): boolean {
  for (let fromA = a._next, fromB = b._next; ; fromA = fromA._next, fromB = fromB._next) {
    if (fromA === b || fromB === null) return true;
    if (fromB === a || fromA === null) return false;
  }
}
