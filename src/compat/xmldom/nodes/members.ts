// What xmldom's nodes have in common. Each of their classes extends the core's, so this is mixed in.
import { NodeType } from '../../../base/node-type.js';
import { ensureChild } from '../../../dom/algorithms/hierarchy.js';
import { insert, preInsert, remove, replace } from '../../../dom/algorithms/mutation.js';
import { isText } from '../../../dom/algorithms/walk.js';
import type { Attr } from '../../../dom/nodes/attr.js';
import type { Document } from '../../../dom/nodes/document.js';
import {
  attributeLocationOf,
  locationOf,
  type Located,
  type SourceLocation,
} from '../../../dom/nodes/location.js';
import type { Node } from '../../../dom/nodes/node.js';
import { toNode, toNodeOrNull } from '../../../dom/nodes/webidl.js';
import { toMarkup } from '../serializer/writer.js';
import { isLegacy } from './dialect.js';
import { childListOf, type Listed } from './lists.js';

function placeOf(node: Node): SourceLocation | null {
  const { _owner: owner } = node as Attr;
  return owner ? attributeLocationOf(owner, node.nodeName) : locationOf(node);
}

/** A copy keeps the place of its original. */
export function placedAs<T extends Located>(original: Located, copy: T): T {
  copy._locations = original._locations;
  copy._record = original._record;
  return copy;
}

/** An accessor that gives way to whatever is assigned, as a plain property would. */
function overwritable(key: string, read: (node: Node) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Node) {
      return read(this);
    },
    set(this: Node, value: unknown) {
      const plain = { writable: true, enumerable: true, configurable: true };
      Object.defineProperty(this, key, { value, ...plain });
    },
  };
}

/** xmldom 0.8 lets a whole document be inserted, and then writes its root. */
function insertable(parent: Node, node: Node): Node {
  const isWhole = toNode(node).nodeType === NodeType.Document && isLegacy(parent);
  return isWhole ? (node as Document).documentElement : node;
}

/** Unlike the standard, xmldom lets a document hold text. */
const isTopText = (parent: Node, node: Node): boolean =>
  parent.nodeType === NodeType.Document && isText(toNode(node));

const METHODS = {
  insertBefore(this: Node, node: Node, child?: Node | null): Node {
    const next = toNodeOrNull(child);
    if (isTopText(this, node)) {
      if (next !== null) ensureChild(this, next);
      if (next !== node) insert(this, node, next);
    } else {
      preInsert(this, insertable(this, node), next);
    }
    return node;
  },

  appendChild(this: Node, node: Node): Node {
    return this.insertBefore(node, null);
  },

  replaceChild(this: Node, node: Node, child: Node): Node {
    if (!isTopText(this, node)) replace(this, insertable(this, node), toNode(child));
    else if (this.insertBefore(node, toNode(child)) !== child) remove(child);
    return child;
  },

  removeChild(this: Node, child: Node): Node {
    // xmldom 0.8 takes a node from whatever parent it has.
    if (!isLegacy(this)) ensureChild(this, toNode(child));
    remove(toNode(child));
    return child;
  },

  get childNodes() {
    const node = this as unknown as Listed;
    const isLeaf = node._children === undefined;
    return isLeaf && isLegacy(node) ? null : childListOf(node, !isLeaf);
  },

  isSupported: () => true,

  toString(this: Node, ...options: unknown[]): string {
    return toMarkup(this, options);
  },
};

/** Hides members of the core, whose names xmldom's users are free to use for their own data. */
export function blanks(keys: string[]): object {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/** The names of the members of some mixins. */
export const keysOf = (mixins: object[]): string[] =>
  mixins.flatMap((mixin) => Object.getOwnPropertyNames(mixin));

const MEMBERS: PropertyDescriptorMap = {
  ...Object.getOwnPropertyDescriptors(METHODS),
  ...Object.getOwnPropertyDescriptors(blanks(['location', 'path'])),
  lineNumber: overwritable('lineNumber', (node) => placeOf(node)?.line),
  columnNumber: overwritable('columnNumber', (node) => placeOf(node)?.column),
};

/** Gives a class the members of every node, and those of `mixins`. */
export function defineNode(prototype: object, ...mixins: object[]): void {
  const members = Object.assign({}, MEMBERS, ...mixins.map(Object.getOwnPropertyDescriptors));
  for (const key of Object.keys(members)) {
    Object.defineProperty(prototype, key, { ...members[key], enumerable: false });
  }
}

/** For the nodes that have no name of their own. */
export const NAMELESS = { prefix: null, localName: null, namespaceURI: null };
