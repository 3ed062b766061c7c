import { NodeList as NodeListClass } from '../nodes/lists.js';
import { LiveNodeList as LiveNodeListClass } from '../nodes/live-list.js';
import { NamedNodeMap as NamedNodeMapClass } from '../nodes/named-node-map.js';
import type { Attr, Class, Node } from './nodes.js';

/** A list of nodes. */
export interface NodeList<T extends Node = Node> extends Iterable<T> {
  /** The node at an index. */
  [index: number]: T;
  /** The number of nodes. */
  readonly length: number;
  /** The node at an index, or null. */
  item(index: number): T | null;
  /** An array of the nodes that pass a test. */
  filter(predicate: (node: T) => unknown): T[];
  /** The index of a node, or -1. */
  indexOf(node: T): number;
  /** The markup of all the nodes. */
  toString(): string;
}

/** For `instanceof`. */
export const NodeList = NodeListClass as unknown as Class<NodeList>;

/** A list that catches up with the tree when its `length` or `item` is read. */
export interface LiveNodeList<T extends Node = Node> extends NodeList<T> {}

/** For `instanceof`. */
export const LiveNodeList = LiveNodeListClass as unknown as Class<LiveNodeList>;

/** The live list of an element's attributes. */
export interface NamedNodeMap extends Iterable<Attr> {
  /** The attribute at an index. */
  [index: number]: Attr;
  /** The number of attributes. */
  readonly length: number;
  /** The attribute at an index, or null. */
  item(index: number): Attr | null;
  /** The attribute with this qualified name, or null. */
  getNamedItem(name: string): Attr | null;
  /** The attribute with this namespace and local name, or null. */
  getNamedItemNS(namespace: string | null, localName: string): Attr | null;
  /** Adds an attribute, and returns the one that it replaces. */
  setNamedItem(attribute: Attr): Attr | null;
  /** The same as `setNamedItem`. */
  setNamedItemNS(attribute: Attr): Attr | null;
  /** Removes and returns an attribute, which must exist. */
  removeNamedItem(name: string): Attr;
  /** Removes and returns an attribute in a namespace, which must exist. */
  removeNamedItemNS(namespace: string | null, localName: string): Attr;
}

/** For `instanceof`. */
export const NamedNodeMap = NamedNodeMapClass as unknown as Class<NamedNodeMap>;
