import { rootOf } from '../../../dom/algorithms/walk.js';
import { domError, toNode } from '../../../dom/nodes/webidl.js';
import type { Document, Node } from '../../../index.js';
import { documentState } from '../state.js';
import { expose } from '../webidl.js';
import { comparePlaces, lengthOf, type Place } from './points.js';
import { Range, toPlace } from './range.js';

/** What is selected in a document: one range, or none. */
export class Selection {
  readonly #document: Document;
  #range: Range | null = null;
  #isBackward = false;

  constructor(document: Document) {
    this.#document = toNode(document);
  }

  get #anchor(): Place | undefined {
    return this.#range?.[this.#isBackward ? '_end' : '_start'];
  }

  get #focus(): Place | undefined {
    return this.#range?.[this.#isBackward ? '_start' : '_end'];
  }

  get #current(): Range {
    if (this.#range) return this.#range;
    throw domError('InvalidStateError', 'Nothing is selected');
  }

  #select(anchor: Place, focus = anchor): void {
    if ([anchor, focus].some(({ node }) => rootOf(node) !== this.#document)) return;
    this.#isBackward = comparePlaces(anchor, focus) > 0;
    const [start, end] = this.#isBackward ? [focus, anchor] : [anchor, focus];
    this.#range = Range._in(this.#document)._span(start, end);
  }

  get anchorNode(): Node | null {
    return this.#anchor?.node ?? null;
  }

  get anchorOffset(): number {
    return this.#anchor?.offset ?? 0;
  }

  get focusNode(): Node | null {
    return this.#focus?.node ?? null;
  }

  get focusOffset(): number {
    return this.#focus?.offset ?? 0;
  }

  get isCollapsed(): boolean {
    return this.#range?.collapsed ?? true;
  }

  get rangeCount(): number {
    return this.#range ? 1 : 0;
  }

  get type(): string {
    return !this.#range ? 'None' : this.#range.collapsed ? 'Caret' : 'Range';
  }

  getRangeAt(index: number): Range {
    if (this.#range && index >>> 0 === 0) return this.#range;
    throw domError('IndexSizeError', `The selection has no range ${index}`);
  }

  addRange(range: Range): void {
    if (this.#range || !range._shares(this.#document)) return;
    this.#range = range;
    this.#isBackward = false;
  }

  removeRange(range: Range): void {
    if (range !== this.#range) throw domError('NotFoundError', 'The range is not selected');
    this.#range = null;
  }

  removeAllRanges(): void {
    this.#range = null;
  }

  empty(): void {
    this.#range = null;
  }

  collapse(node: Node | null, offset = 0): void {
    if (node === null) this.#range = null;
    else this.#select(toPlace(node, offset));
  }

  setPosition(node: Node | null, offset = 0): void {
    this.collapse(node, offset);
  }

  collapseToStart(): void {
    this.#select(this.#current._start);
  }

  collapseToEnd(): void {
    this.#select(this.#current._end);
  }

  extend(node: Node, offset = 0): void {
    const focus = toPlace(node, offset);
    this.#select(this.#current._shares(node) ? this.#anchor! : focus, focus);
  }

  setBaseAndExtent(anchor: Node, anchorOffset: number, focus: Node, focusOffset: number): void {
    this.#select(toPlace(anchor, anchorOffset), toPlace(focus, focusOffset));
  }

  selectAllChildren(node: Node): void {
    this.#select(toPlace(node, 0), { node, offset: node.childNodes.length });
  }

  deleteFromDocument(): void {
    this.#range?.deleteContents();
  }

  containsNode(node: Node, allowsPart = false): boolean {
    const range = this.#range;
    if (!range?._shares(node)) return false;
    const ends = [0, lengthOf(node)].map((offset) => ({ node, offset }));
    const [first, last] = allowsPart ? ends.reverse() : ends;
    return comparePlaces(range._start, first) <= 0 && comparePlaces(range._end, last) >= 0;
  }

  toString(): string {
    return this.#range?.toString() ?? '';
  }

  static {
    expose(this, 'Selection');
  }
}

export function selectionOf(document: Document): Selection {
  return (documentState(document)!.selection ??= new Selection(document));
}
