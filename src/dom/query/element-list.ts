import type { Run, Test } from '../../xpath/evaluator/run.js';
import { indexOfNode } from '../algorithms/attributes.js';
import type { Attr } from '../nodes/attr.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';

/** Few enough for the young generation, where an array is cheap to grow and keeps nothing alive. */
const BATCH = 4096;

/** Each name's list costs a scan of the hashes. This many scans cost as much as making all lists. */
const MOST_SCANS = 16;

/** The ranks that an element has for itself and its attributes. */
const RANKS = 64;

/** A typed array takes as long to make as a small document to parse, so those pass one on. */
let spare: Int32Array<ArrayBuffer> | null = null;

export type Lists = Map<string | number, Element[]>;

export function add(lists: Lists, key: string | number, element: Element): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [element]);
  else if (list[list.length - 1] !== element) list.push(element);
}

/**
 * A document's elements in document order, each at its `_order`. Names and nesting are kept beside
 * them as numbers, so that a search fetches from memory only the elements that it wants.
 */
export class ElementList {
  length = 0;
  /** All of them after `finish`, and until then the latest batch. */
  elements: Element[] = [];
  private readonly batches: Element[][] = [];
  /** Two for each element: its name's hash, and the order of the first after its descendants. */
  private facts = spare ?? new Int32Array(512);
  private byName: Lists | null = null;
  private hasAllNames = false;

  constructor() {
    spare = null;
  }

  /** Ends a list that is not wanted after all. */
  discard(): void {
    spare = this.facts;
  }

  /** Adds an element. Its descendants come next, and then `close`. */
  open(element: Element): void {
    if (this.elements.push(element) === BATCH) {
      this.batches.push(this.elements);
      this.elements = [];
    }
    const at = 2 * (element._order = this.length++);
    const { facts } = this;
    if (at === facts.length) (this.facts = new Int32Array(2 * at)).set(facts);
    this.facts[at] = element._name.hash;
  }

  close(element: Element): void {
    this.facts[2 * element._order + 1] = this.length;
  }

  /** Joins the batches, and gives back the room that was kept for more. */
  finish(): void {
    this.elements = ([] as Element[]).concat(...this.batches.splice(0), this.elements);
    this.facts = this.facts.slice(0, 2 * this.length);
  }

  private hashAt(order: number): number {
    return this.facts[2 * order];
  }

  /** The order of the first element that comes after this one and all its descendants. */
  endOf(order: number): number {
    return this.facts[2 * order + 1];
  }

  /** Whether the node is an element whose `_order` is good. */
  includes(node: Node): boolean {
    return this.elements[node._order] === node;
  }

  /** Walks the children whose names have this hash, and touches no others. */
  children(
    parent: Node,
    hash: number,
    test: Test<Node>,
    run: Run<Node>,
    out: Node[] | null,
  ): Node | null {
    for (let at = parent._order + 1, end = this.endOf(at - 1); at < end; at = this.endOf(at)) {
      run.scanned++;
      if (this.hashAt(at) !== hash || !test(this.elements[at], run)) continue;
      if (out === null) return this.elements[at];
      out.push(this.elements[at]);
    }
    return null;
  }

  /** Document order without repeats; null unless all are numbered elements or their attributes. */
  sort(nodes: Node[]): Node[] | null {
    let isSorted = true;
    for (let i = 0, last = -1; i < nodes.length; i++) {
      const rank = this.rankOf(nodes[i]);
      if (rank < 0) return null;
      isSorted &&= rank > last;
      last = rank;
    }
    if (isSorted) return nodes;
    if (this.length * RANKS > 2 ** 31) return null;
    const ranks = new Int32Array(nodes.length);
    for (let i = 0; i < nodes.length; i++) ranks[i] = this.rankOf(nodes[i]);
    ranks.sort();
    const sorted = [];
    for (let i = 0; i < ranks.length; i++) {
      if (i > 0 && ranks[i] === ranks[i - 1]) continue;
      const place = ranks[i] % RANKS;
      const element = this.elements[(ranks[i] / RANKS) | 0];
      sorted.push(place === 0 ? element : element._attributeNode(place - 1));
    }
    return sorted;
  }

  /** A number that grows in document order; -1 if there is none. */
  private rankOf(node: Node): number {
    if (this.includes(node)) return node._order * RANKS;
    const owner = (node as Attr)._owner;
    if (!owner || !this.includes(owner) || owner._attributes!.length >= RANKS) return -1;
    return owner._order * RANKS + indexOfNode(owner, node as Attr) + 1;
  }

  /** Like `sort` for elements, but drops those that are inside others. */
  outermost(nodes: Node[]): Node[] | null {
    const sorted = nodes.every((node) => this.includes(node)) ? this.sort(nodes) : null;
    let end = 0;
    const isOuter = ({ _order: at }: Node, i: number) =>
      (i === 0 || at >= end) && (end = this.endOf(at));
    return sorted && (sorted.every(isOuter) ? sorted : sorted.filter(isOuter));
  }

  /** The elements whose names have this hash. */
  named(hash: number): Element[] {
    const lists: Lists = (this.byName ??= new Map());
    if (!this.hasAllNames && !lists.has(hash)) {
      this.hasAllNames = lists.size === MOST_SCANS;
      if (this.hasAllNames) {
        lists.clear();
        this.elements.forEach((element, at) => add(lists, this.hashAt(at), element));
      } else lists.set(hash, this.scan(hash));
    }
    return lists.get(hash) ?? [];
  }

  /** It counts first: the garbage of a growing array could set off a collection of the fresh tree. */
  private scan(hash: number): Element[] {
    let count = 0;
    for (let at = 0; at < this.length; at++) if (this.hashAt(at) === hash) count++;
    const found = new Array<Element>(count);
    for (let at = 0, i = 0; i < count; at++) {
      if (this.hashAt(at) === hash) found[i++] = this.elements[at];
    }
    return found;
  }
}
