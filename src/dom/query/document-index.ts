// Lists of a document's elements by name, id and class. The XML parser leaves the elements numbered.
// Otherwise that costs a few walks of the whole tree, and waits until plain walks have cost as much.
import { asciiLowerCase, splitTokens } from '../../base/strings.js';
import { attributeValue } from '../../base/name.js';
import type { Hint, Key } from '../../xpath/trees/navigator.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { firstElement, nextElement } from '../algorithms/walk.js';
import { add, ElementList, type Lists } from './element-list.js';
import { Ledger } from './ledger.js';
import type { KeptRun } from './resuming-program.js';

/** Indexing an attribute hashes its values, which costs this many times as much as indexing names. */
const ATTRIBUTE_COST = 3;

export class DocumentIndex {
  /** The notes that queries have left for their next calls. */
  kept: WeakMap<object, KeptRun> | null = null;
  private readonly document: Document;
  private readonly treeLedger = new Ledger();
  private readonly attributeLedger = new Ledger();
  /** The document has at least this many elements, or had when they were last counted. */
  private size = 0;
  list: ElementList | null = null;
  /** The list came from the parser, and so has nothing to repay. */
  private isGift = false;
  private byId: Lists | null = null;
  private byClass: Lists | null = null;

  constructor(document: Document) {
    this.document = document;
  }

  /** Drops what a change has spoilt. */
  refresh(): this {
    const { _treeVersion: tree, _attributeVersion: attributes } = this.document;
    if (!this.treeLedger.isCurrent(tree)) this.list = this.kept = null;
    if (!this.attributeLedger.isCurrent(tree + attributes)) this.byId = this.byClass = null;
    return this;
  }

  /** Takes the elements as a parser met them, unless recovery has since given them another root. */
  adopt(list: ElementList): void {
    this.use(list, true);
    const isWhole =
      list.length > 0 && list.at(0) === firstElement(this.document) && list.endOf(0) === this.size;
    if (!isWhole) this.list = null;
  }

  /** Notes a walk that an index would have spared. `isWhole` says that it met every element. */
  recordWalk(elements: number, isWhole: boolean): void {
    this.treeLedger.recordWalk(elements);
    this.attributeLedger.recordWalk(elements);
    if (isWhole) this.size = elements;
  }

  /**
   * The part of a list that holds, in document order, the elements below `root` that the hint allows,
   * and perhaps others: with no list, of all the elements. Null if the tree must be walked.
   */
  find(root: Node, hint: Hint): [list: Element[] | null, from: number, to: number] | null {
    if (this.list === null && this.treeLedger.budget > this.size) this.number();
    const { list } = this;
    const isDocument = root === this.document;
    if (list === null || !(isDocument || list.includes(root))) return null;
    if (!this.isGift) this.treeLedger.recordUse();

    let from = isDocument ? 0 : root._order + 1;
    let to = isDocument ? list.length : list.endOf(root._order);
    const { keys, ancestorKey, nameHash } = hint;
    const ancestors = ancestorKey && this.listOf(ancestorKey, to - from);
    if (ancestors && ancestors.length <= 1) {
      // As in `#footer a`: all that can match is inside one element, if there is even that.
      from = ancestors[0] ? Math.max(from, ancestors[0]._order + 1) : to;
      to = ancestors[0] ? Math.max(from, Math.min(to, list.endOf(ancestors[0]._order))) : to;
    }
    let found = keys?.length === 1 ? this.listOf(keys[0], to - from) : this.merge(keys, from, to);
    if (nameHash !== null) found ??= list.named(nameHash);
    if (found === null) return [null, from, to];
    return [found, countBefore(found, from), countBefore(found, to)];
  }

  /** The elements within a range that have one of the keys, if there is a list for each. */
  private merge(keys: Hint['keys'], from: number, to: number): Element[] | null {
    if (keys === null || keys.length > to - from) return null;
    const merged = [];
    for (const key of keys) {
      const list = this.listOf(key, to - from);
      if (list === null) return null;
      for (let i = countBefore(list, from), end = countBefore(list, to); i < end; i++) {
        merged.push(list[i]);
      }
    }
    return this.list!.sort(merged) as Element[] | null;
  }

  /** Numbers the elements, unless there turn out to be more than the walks so far have paid for. */
  private number(): void {
    const { budget } = this.treeLedger;
    const list = new ElementList();
    for (let element = firstElement(this.document); element !== null;) {
      if (list.length > budget) {
        this.size = list.length * 2;
        return;
      }
      // A deferred element finds its children by its former order.
      let next = firstElement(element);
      list.push(element);
      for (let up: Node = element; next === null && up !== this.document; up = up._parent!) {
        list.endAt(up._order);
        next = nextElement(up);
      }
      element = next;
    }
    list.finish();
    this.use(list, false);
  }

  private use(list: ElementList, isGift: boolean): void {
    this.list = list;
    this.size = list.length;
    this.isGift = isGift;
  }

  /** Null if the list is not yet worth building, which leaves `spared` elements to be tested. */
  private listOf({ kind, value }: Key, spared: number): Element[] | null {
    if (kind === 'name') return this.list!.named(value);
    const list = this.list!;
    const fold = this.document._mode === 'quirks' ? asciiLowerCase : String;
    let lists = kind === 'id' ? this.byId : this.byClass;
    if (lists === null) {
      this.attributeLedger.recordWalk(spared);
      if (this.attributeLedger.budget <= list.length * ATTRIBUTE_COST) return null;
      lists = groupByAttribute(list, kind, fold);
      if (kind === 'id') this.byId = lists;
      else this.byClass = lists;
    }
    this.attributeLedger.recordUse();
    return lists.get(fold(value)) ?? [];
  }
}

function groupByAttribute(list: ElementList, name: string, fold: (text: string) => string): Lists {
  const lists: Lists = new Map();
  for (let order = 0; order < list.length; order++) {
    const element = list.at(order);
    const value = attributeValue(element._attributes, name);
    if (value === null) continue;
    if (name === 'id') add(lists, fold(value), element);
    else for (const token of splitTokens(fold(value))) add(lists, token, element);
  }
  return lists;
}

/** How many elements of the list come before the one numbered `order`. */
function countBefore(list: Element[], order: number): number {
  if (list.length === 0 || list[list.length - 1]._order < order) return list.length;
  if (order === 0) return 0;
  let low = 0;
  for (let high = list.length; low < high;) {
    const middle = (low + high) >> 1;
    if (list[middle]._order < order) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function indexOf(document: Document): DocumentIndex {
  return (document._index ??= new DocumentIndex(document)).refresh();
}
