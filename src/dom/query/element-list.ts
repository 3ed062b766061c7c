import type { Run, Test } from '../../xpath/evaluator/run.js';
import { indexOfNode } from '../algorithms/attributes.js';
import type { Attr } from '../nodes/attr.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import type { Screen } from '../nodes/deferral.js';

/** Each name's list costs a scan of the hashes. This many scans cost as much as making all lists. */
const MOST_SCANS = 16;

/** The ranks that an element has for itself and its attributes. */
const RANKS = 64;

/** The numbers that are kept for each element. */
export const enum Fact {
  Hash,
  /** The order of the first element after its descendants. */
  End,
  Parent,
  /** Where its location is, if the parser keeps that here. */
  Record,
  Count,
}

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
  private readonly elements: Element[] = [];
  protected facts = new Int32Array(256 * Fact.Count);
  private byName: Lists | null = null;
  private hasAllNames = false;

  /** Numbers an element. Its descendants come next, and then `endAt`. */
  push(element: Element): void {
    element._order = this.add(element._name.hash, 0);
    this.elements.push(element);
  }

  protected add(hash: number, parent: number): number {
    const at = Fact.Count * this.length;
    const { facts } = this;
    if (at === facts.length) (this.facts = new Int32Array(2 * at)).set(facts);
    this.facts[at + Fact.Hash] = hash;
    this.facts[at + Fact.Parent] = parent;
    return this.length++;
  }

  /** Ends an element after those that were added so far, and gives its parent. */
  endAt(order: number): number {
    this.facts[Fact.Count * order + Fact.End] = this.length;
    return this.parentOf(order);
  }

  /** Gives back the room that was kept for more. */
  finish(): void {
    this.facts = this.facts.slice(0, Fact.Count * this.length);
  }

  at(order: number): Element {
    return this.elements[order];
  }

  /** As `at`, but where elements are made on demand it makes none. */
  protected madeAt(order: number): Element | undefined {
    return this.elements[order];
  }

  /** Whether a search of so many elements should use `rulesOut`. */
  willScreen?(count: number): boolean;

  /** Whether the element fails the screen, where that can be told with no new node kept. */
  rulesOut?(order: number, screen: Screen): boolean;

  private hashAt(order: number): number {
    return this.facts[Fact.Count * order + Fact.Hash];
  }

  protected parentOf(order: number): number {
    return this.facts[Fact.Count * order + Fact.Parent];
  }

  /** The order of the first element that comes after this one and all its descendants. */
  endOf(order: number): number {
    return this.facts[Fact.Count * order + Fact.End];
  }

  /** Whether the node is an element whose `_order` is good. */
  includes(node: Node): boolean {
    return node._order < this.length && this.madeAt(node._order) === node;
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
      if (this.hashAt(at) !== hash) continue;
      const child = this.at(at);
      if (!test(child, run)) continue;
      if (out === null) return child;
      out.push(child);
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
      const element = this.at((ranks[i] / RANKS) | 0);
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
        for (let at = 0; at < this.length; at++) add(lists, this.hashAt(at), this.at(at));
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
      if (this.hashAt(at) === hash) found[i++] = this.at(at);
    }
    return found;
  }
}
