// A live list is built by one walk, and is stale once its document's version moves on. Building it
// again at each turn of a loop that edits the tree would be quadratic, so the document also keeps a
// few long lists as followers, and each mutation patches those.
import type { Document } from '../document.js';
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { contains, following, followingSubtree, isElement, preceding } from '../walk.js';
import { ChunkedList } from './chunked-list.js';
import type { Items } from './collection.js';

/** It may read the element's own name and attributes, and nothing else. */
export type ElementFilter = (element: Element) => boolean;

/** A list that takes fewer steps than this to build is not worth patching. */
const SHORTEST_FOLLOWER = 32;
const MOST_FOLLOWERS = 16;

export const versionOf = (document: Document): number =>
  document._treeVersion + document._attributeVersion;

/** The children or descendants of a root that pass a filter, in tree order. */
export class LiveList<T extends Node = Node> implements Items<T> {
  private nodes!: ChunkedList<Node>;
  private document: Document | null = null;
  private version = 0;
  /** The steps that building took. */
  private cost = 0;
  /** The steps left for patches until the next read, so that an idle list is soon let go. */
  private credit = 0;

  /** With a null filter, every kind of node passes. */
  constructor(
    private readonly root: Node,
    private readonly deep: boolean,
    private readonly filter: ElementFilter | null,
  ) {}

  get length(): number {
    return this.read().length;
  }

  at(index: number): T | undefined {
    return this.read().at(index) as T | undefined;
  }

  accepts(node: Node): boolean {
    return this.filter === null || (isElement(node) && this.filter(node));
  }

  /** Whether the list is true to `document` and still worth patching. */
  follows(document: Document): boolean {
    return this.credit > 0 && this.isCurrent(document);
  }

  /** Declares the list true to its document as that is now. */
  catchUp(): void {
    this.version = versionOf(this.document!);
    this.credit--;
  }

  /** Adds what `node`, already in its place, brings. `alone` leaves its descendants out. */
  add(node: Node, alone = false): void {
    const run = this.acceptedIn(node, alone);
    if (run.length === 0 || !this.reaches(node)) return;
    this.nodes.insert(run[0], ...this.placeOf(node, alone));
    for (let i = 1; i < run.length; i++) this.nodes.insert(run[i], 'after', run[i - 1]);
  }

  /** Drops what `node`, still in its place, takes away. */
  dropSubtree(node: Node): void {
    if (!this.deep && node._parent !== this.root) return;
    const run = this.acceptedIn(node, false);
    if (run.length === 0 || contains(node, this.root)) return;
    for (const each of run) this.nodes.delete(each);
  }

  /** Drops an element that no longer passes the filter. */
  dropElement(element: Element): void {
    this.nodes.delete(element);
  }

  private isCurrent(document: Document): boolean {
    return (
      this.document === document &&
      this.root._document === document &&
      this.version === versionOf(document)
    );
  }

  private read(): ChunkedList<Node> {
    const document = this.root._document;
    if (!this.isCurrent(document)) this.build(document);
    if (this.cost >= SHORTEST_FOLLOWER) {
      this.credit = this.cost;
      enlist(document, this);
    }
    return this.nodes;
  }

  private build(document: Document): void {
    const { root, deep } = this;
    const nodes: Node[] = [];
    let cost = 0;
    for (let node = root._first; node !== null; node = deep ? following(node, root) : node._next) {
      if (this.accepts(node)) nodes.push(node);
      cost++;
    }
    this.nodes = new ChunkedList(nodes);
    this.cost = cost;
    this.document = document;
    this.version = versionOf(document);
  }

  private acceptedIn(top: Node, alone: boolean): Node[] {
    const run = this.accepts(top) ? [top] : [];
    if (alone || !this.deep) return run;
    for (let node = top._first; node !== null; node = following(node, top)) {
      if (this.accepts(node)) run.push(node);
      this.credit--;
    }
    return run;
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

/** Makes `list` the document's newest follower. */
function enlist(document: Document, list: LiveList): void {
  const followers = document._followers;
  if (followers.at(-1) === list) return;
  const index = followers.indexOf(list);
  if (index >= 0) followers.splice(index, 1);
  else if (followers.length === MOST_FOLLOWERS) followers.shift();
  followers.push(list);
}

export function liveChildren<T extends Element>(root: Node, filter: ElementFilter): LiveList<T> {
  return new LiveList(root, false, filter);
}

export function liveDescendants<T extends Element>(root: Node, filter: ElementFilter): LiveList<T> {
  return new LiveList(root, true, filter);
}
