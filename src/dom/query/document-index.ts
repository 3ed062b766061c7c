// Lists of a document's elements by name, id and class. Building them costs a few walks of the whole
// tree, so it waits until plain walks have cost as much since the last change.
import { asciiLowerCase, splitTokens } from '../../base/strings.js';
import { attributeValue } from '../../base/name.js';
import type { Run, Test } from '../../xpath/evaluator/run.js';
import type { Hint, Key } from '../../xpath/trees/navigator.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { firstElement, nextElement } from '../algorithms/walk.js';
import { Ledger } from './ledger.js';

/** Indexing an attribute hashes its values, which costs this many times as much as indexing names. */
const ATTRIBUTE_COST = 3;

type Lists = Map<string, Element[]>;

function add(lists: Lists, key: string, element: Element): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [element]);
  else if (list[list.length - 1] !== element) list.push(element);
}

export class DocumentIndex {
  private readonly document: Document;
  private readonly treeLedger = new Ledger();
  private readonly attributeLedger = new Ledger();
  /** The document has at least this many elements, or had when they were last counted. */
  private size = 0;
  /** In document order. An element's `_order` is its index here. */
  private elements: Element[] | null = null;
  /** For each element, the index of the first that comes after all its descendants. */
  private ends: number[] = [];
  private byName: Lists | null = null;
  private byId: Lists | null = null;
  private byClass: Lists | null = null;

  constructor(document: Document) {
    this.document = document;
  }

  /** Drops what a change has spoilt. */
  refresh(): this {
    const { _treeVersion: tree, _attributeVersion: attributes } = this.document;
    if (!this.treeLedger.isCurrent(tree)) this.elements = this.byName = null;
    if (!this.attributeLedger.isCurrent(tree + attributes)) this.byId = this.byClass = null;
    return this;
  }

  /** Notes a walk that an index would have spared. `isWhole` says that it met every element. */
  recordWalk(elements: number, isWhole: boolean): void {
    this.treeLedger.recordWalk(elements);
    this.attributeLedger.recordWalk(elements);
    if (isWhole) this.size = elements;
  }

  /** Whether the node is an element whose `_order` is good. */
  includes(node: Node): boolean {
    return this.elements !== null && this.elements[node._order] === node;
  }

  /** Adds the children that have the name and pass, without touching the text between them. */
  namedChildren(
    parent: Element,
    name: string,
    test: Test<Node>,
    run: Run<Node>,
    out: Node[],
  ): void {
    const { elements, ends } = this;
    for (let at = parent._order + 1, end = ends[parent._order]; at < end; at = ends[at]) {
      const child = elements![at];
      if (child._name.localName === name && test(child, run)) out.push(child);
    }
  }

  /** The elements in document order and without repeats; null unless all are numbered. */
  sort(nodes: readonly Node[]): Element[] | null {
    const orders = new Int32Array(nodes.length);
    let isSorted = true;
    for (let i = 0; i < nodes.length; i++) {
      if (!this.includes(nodes[i])) return null;
      orders[i] = nodes[i]._order;
      if (i > 0 && orders[i] <= orders[i - 1]) isSorted = false;
    }
    if (isSorted) return nodes as Element[];
    orders.sort();
    const sorted = [];
    for (let i = 0; i < orders.length; i++) {
      if (i === 0 || orders[i] !== orders[i - 1]) sorted.push(this.elements![orders[i]]);
    }
    return sorted;
  }

  /**
   * The part of a list that holds, in document order, the elements below `root` that the hint allows,
   * and perhaps others. Null if the tree must be walked.
   */
  find(
    root: Node,
    { keys, ancestorKey }: Hint,
  ): [list: Element[], from: number, to: number] | null {
    if (this.elements === null && this.treeLedger.budget > this.size) this.number();
    const { elements } = this;
    const isDocument = root === this.document;
    if (elements === null || !(isDocument || this.includes(root))) return null;
    this.treeLedger.recordUse();

    let from = isDocument ? 0 : root._order + 1;
    let to = isDocument ? elements.length : this.ends[root._order];
    const ancestors = ancestorKey && this.listOf(ancestorKey, elements, to - from);
    if (ancestors && ancestors.length <= 1) {
      // As in `#footer a`: all that can match is inside one element, if there is even that.
      from = ancestors[0] ? Math.max(from, ancestors[0]._order + 1) : to;
      to = ancestors[0] ? Math.max(from, Math.min(to, this.ends[ancestors[0]._order])) : to;
    }
    if (keys === null || keys.length > to - from) return [elements, from, to];
    let merged: Element[] = [];
    for (const key of keys) {
      const list = this.listOf(key, elements, to - from);
      if (list === null) return [elements, from, to];
      const [start, end] = [countBefore(list, from), countBefore(list, to)];
      if (keys.length === 1) return [list, start, end];
      for (let i = start; i < end; i++) merged.push(list[i]);
    }
    merged = this.sort(merged)!;
    return [merged, 0, merged.length];
  }

  /** Numbers the elements, unless there turn out to be more than the walks so far have paid for. */
  private number(): void {
    const { budget } = this.treeLedger;
    const elements: Element[] = [];
    const ends: number[] = [];
    for (let element = firstElement(this.document); element !== null;) {
      if (elements.length > budget) {
        this.size = elements.length * 2;
        return;
      }
      element._order = elements.length;
      ends.push(elements.push(element));
      let next = firstElement(element);
      for (let up: Node = element; next === null && up !== this.document; up = up._parent!) {
        ends[up._order] = elements.length;
        next = nextElement(up);
      }
      element = next;
    }
    this.elements = elements;
    this.ends = ends;
    this.size = elements.length;
  }

  /** Null if the list is not yet worth building, which leaves `spared` elements to be tested. */
  private listOf({ kind, value }: Key, elements: Element[], spared: number): Element[] | null {
    if (kind === 'name') return (this.byName ??= groupByName(elements)).get(value) ?? [];
    const fold = this.document._mode === 'quirks' ? asciiLowerCase : String;
    let lists = kind === 'id' ? this.byId : this.byClass;
    if (lists === null) {
      this.attributeLedger.recordWalk(spared);
      if (this.attributeLedger.budget <= elements.length * ATTRIBUTE_COST) return null;
      lists = groupByAttribute(elements, kind, fold);
      if (kind === 'id') this.byId = lists;
      else this.byClass = lists;
    }
    this.attributeLedger.recordUse();
    return lists.get(fold(value)) ?? [];
  }
}

function groupByName(elements: Element[]): Lists {
  const lists: Lists = new Map();
  for (const element of elements) add(lists, element._name.localName, element);
  return lists;
}

function groupByAttribute(
  elements: Element[],
  name: string,
  fold: (text: string) => string,
): Lists {
  const lists: Lists = new Map();
  for (const element of elements) {
    const value = attributeValue(element._attributes, name);
    if (value === null) continue;
    if (name === 'id') add(lists, fold(value), element);
    else for (const token of splitTokens(fold(value))) add(lists, token, element);
  }
  return lists;
}

/** How many elements of the list come before the one numbered `order`. */
function countBefore(list: Element[], order: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle]._order < order) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function indexOf(document: Document): DocumentIndex {
  return (document._index ??= new DocumentIndex(document)).refresh();
}
