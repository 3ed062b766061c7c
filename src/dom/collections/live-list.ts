import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { contains, following, followingSubtree, isElement, preceding } from '../algorithms/walk.js';
import { ChunkedList } from './chunked-list.js';
import type { Items } from './collection.js';
import { Follower } from './follower.js';

/** It may read the element's name, attributes and state, and the names of its ancestors. */
export type ElementFilter = (element: Element) => boolean;

/** The children or descendants of a root that pass a filter, in tree order. */
export class LiveList<T extends Node = Node> extends Follower<boolean> implements Items<T> {
  private nodes!: ChunkedList<Node>;

  constructor(
    root: Node,
    private readonly deep: boolean,
    private readonly elementsOnly: boolean,
    private readonly filter: (node: T) => boolean,
  ) {
    super(root);
  }

  get length(): number {
    this.refresh();
    return this.nodes.length;
  }

  at(index: number): T | undefined {
    this.refresh();
    return this.nodes.at(index) as T | undefined;
  }

  keyOf(node: Node): boolean {
    return (!this.elementsOnly || isElement(node)) && this.filter(node as T);
  }

  /** `alone` leaves the node's descendants out. */
  add(node: Node, alone = false): void {
    const run = this.acceptedIn(node, alone);
    if (run.length === 0 || !this.reaches(node)) return;
    this.nodes.insert(run[0], ...this.placeOf(node, alone));
    for (let i = 1; i < run.length; i++) this.nodes.insert(run[i], 'after', run[i - 1]);
  }

  drop(node: Node): void {
    if (!this.deep && node._parent !== this.root) return;
    const run = this.acceptedIn(node, false);
    if (run.length === 0 || contains(node, this.root)) return;
    for (const each of run) this.nodes.delete(each);
  }

  rekey(element: Element, wasAccepted: boolean): void {
    if (wasAccepted) this.nodes.delete(element);
    else this.add(element, true);
  }

  protected build(): number {
    const { root, deep } = this;
    const nodes: Node[] = [];
    let cost = 0;
    for (let node = root._first; node !== null; node = deep ? following(node, root) : node._next) {
      if (this.keyOf(node)) nodes.push(node);
      cost++;
    }
    this.nodes = new ChunkedList(nodes);
    return cost;
  }

  private acceptedIn(top: Node, alone: boolean): Node[] {
    if (this.deep && !alone) return this.keyedIn(top);
    return this.keyOf(top) ? [top] : [];
  }

  /** Whether `node` is among the children or descendants that the list is drawn from. */
  private reaches(node: Node): boolean {
    if (!this.deep) return node._parent === this.root;
    for (let above = node._parent; above !== null; above = above._parent) {
      if (above === this.root || this.nodes.has(above)) return true;
      this.credit--;
    }
    return false;
  }

  /** Looks both ways from a new node for the nearest listed one. */
  private placeOf(node: Node, alone: boolean): [side: 'before' | 'after', neighbour: Node | null] {
    const { root, deep, nodes } = this;
    const stepBack = (at: Node) => (deep ? preceding(at, root) : at._previous);
    const stepOn = (at: Node) => (deep ? following(at, root) : at._next);
    let behind = stepBack(node);
    let ahead = deep && !alone ? followingSubtree(node, root) : stepOn(node);
    while (nodes.length > 0 && (behind !== null || ahead !== null)) {
      if (behind !== null && nodes.has(behind)) return ['after', behind];
      if (ahead !== null && nodes.has(ahead)) return ['before', ahead];
      behind &&= stepBack(behind);
      ahead &&= stepOn(ahead);
      this.credit--;
    }
    return ['after', null];
  }
}

export function liveChildren(root: Node, filter: ElementFilter): LiveList<Element> {
  return new LiveList(root, false, true, filter);
}

export function liveDescendants(root: Node, filter: ElementFilter): LiveList<Element> {
  return new LiveList(root, true, true, filter);
}
