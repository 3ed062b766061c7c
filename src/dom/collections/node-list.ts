import type { Node } from '../nodes/node.js';
import { defineInterface } from '../nodes/webidl.js';
import { IterableCollection, type Items } from './collection.js';
import { withLiveProperties } from './live-properties.js';

/** A list of nodes: live from `childNodes`, fixed from `querySelectorAll`. */
export class NodeList<T = Node> extends IterableCollection<T> {
  static {
    defineInterface(this.prototype, 'NodeList');
  }
}

/** lib.dom's name for a NodeList of one kind of node. */
export type NodeListOf<T> = NodeList<T>;

/** @internal */
export function liveNodeList<T = Node>(items: Items<T>): NodeList<T> {
  return withLiveProperties(new NodeList(items));
}

/** @internal Keeps `nodes`. Its indexes are plain properties, which read as fast as an array's. */
export function staticNodeList<T>(nodes: T[]): NodeList<T> {
  const list = new NodeList(nodes);
  for (let i = 0; i < nodes.length; i++) (list as Record<number, T>)[i] = nodes[i];
  return list;
}
