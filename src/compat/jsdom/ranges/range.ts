import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { NodeType } from '../../../base/node-type.js';
import { ensureInsertable, hierarchyError } from '../../../dom/algorithms/hierarchy.js';
import { parseInside } from '../../../dom/algorithms/markup-insertion.js';
import { remove, replaceAll } from '../../../dom/algorithms/mutation.js';
import { isElement, isText, rootOf } from '../../../dom/algorithms/walk.js';
import { htmlName } from '../../../dom/html/elements.js';
import { domError, requireArguments, toDOMString, toNode } from '../../../dom/nodes/webidl.js';
import type { Document, DocumentFragment, Node, Text } from '../../../index.js';
import { emptyRectangle } from '../elements/geometry.js';
import { ownerOfNew } from '../nodes/owner-of-new.js';
import { addConstants, expose, listOf } from '../webidl.js';
import { commonAncestor, takeContents, textBetween } from './contents.js';
import { comparePlaces, indexOf, lengthOf, Point, type Place } from './points.js';

const wrongType = (message: string) => new DOMException(message, 'InvalidNodeTypeError');
const otherTree = () => new DOMException('The node is in another tree', 'WrongDocumentError');

export function toPlace(node: Node, at: number): Place {
  if (toNode(node).nodeType === NodeType.DocumentType) throw wrongType('A doctype has no inside');
  const offset = at >>> 0;
  if (offset <= lengthOf(node)) return { node, offset };
  throw domError('IndexSizeError', `The offset ${offset} is past the length, ${lengthOf(node)}`);
}

function beside(node: Node, step: 0 | 1): Place {
  if (toNode(node)._parent === null) throw wrongType('The node has no parent');
  return { node: node._parent!, offset: indexOf(node) + step };
}

export class Range {
  declare _start: Point;
  declare _end: Point;

  constructor() {
    return Object.setPrototypeOf(Range._in(ownerOfNew()), new.target.prototype);
  }

  /** An empty range at the start of a document. */
  static _in(document: Document): Range {
    return Object.create(Range.prototype, {
      _start: { value: new Point(document) },
      _end: { value: new Point(document) },
    });
  }

  get startContainer(): Node {
    return this._start.node;
  }

  get startOffset(): number {
    return this._start.offset;
  }

  get endContainer(): Node {
    return this._end.node;
  }

  get endOffset(): number {
    return this._end.offset;
  }

  get collapsed(): boolean {
    return this._start.node === this._end.node && this._start.offset === this._end.offset;
  }

  get commonAncestorContainer(): Node {
    return commonAncestor(this._start, this._end);
  }

  _shares(node: Node): boolean {
    return rootOf(toNode(node)) === rootOf(this._start.node);
  }

  /** Moves one end, and the other too if it would be on the wrong side. */
  _move(point: Point, place: Place): void {
    const [other, wrongSide] = point === this._start ? [this._end, 1] : [this._start, -1];
    if (!this._shares(place.node) || comparePlaces(place, other) === wrongSide) {
      other.moveTo(place.node, place.offset);
    }
    point.moveTo(place.node, place.offset);
  }

  _span(start: Place, end = start): this {
    this._start.moveTo(start.node, start.offset);
    this._end.moveTo(end.node, end.offset);
    return this;
  }

  setStart(node: Node, offset: number): void {
    requireArguments(arguments.length, 2);
    this._move(this._start, toPlace(node, offset));
  }

  setEnd(node: Node, offset: number): void {
    requireArguments(arguments.length, 2);
    this._move(this._end, toPlace(node, offset));
  }

  setStartBefore(node: Node): void {
    this._move(this._start, beside(node, 0));
  }

  setStartAfter(node: Node): void {
    this._move(this._start, beside(node, 1));
  }

  setEndBefore(node: Node): void {
    this._move(this._end, beside(node, 0));
  }

  setEndAfter(node: Node): void {
    this._move(this._end, beside(node, 1));
  }

  collapse(toStart = false): void {
    this._span(toStart ? this._start : this._end);
  }

  selectNode(node: Node): void {
    this._span(beside(node, 0), beside(node, 1));
  }

  selectNodeContents(node: Node): void {
    this._span(toPlace(node, 0), { node, offset: lengthOf(node) });
  }

  compareBoundaryPoints(how: number, other: Range): number {
    const kind = how & 0xffff;
    if (kind > 3) throw domError('NotSupportedError', `${how} is not one of Range's constants`);
    if (!this._shares(other.startContainer)) throw otherTree();
    const own = kind === 1 || kind === 2 ? this._end : this._start;
    return comparePlaces(own, kind < 2 ? other._start : other._end);
  }

  comparePoint(node: Node, offset: number): number {
    if (!this._shares(node)) throw otherTree();
    const place = toPlace(node, offset);
    return comparePlaces(place, this._start) < 0
      ? -1
      : Math.max(comparePlaces(place, this._end), 0);
  }

  isPointInRange(node: Node, offset: number): boolean {
    return this._shares(node) && this.comparePoint(node, offset) === 0;
  }

  intersectsNode(node: Node): boolean {
    if (!this._shares(node)) return false;
    if (node._parent === null) return true;
    const [before, after] = [beside(node, 0), beside(node, 1)];
    return comparePlaces(before, this._end) < 0 && comparePlaces(after, this._start) > 0;
  }

  cloneContents(): DocumentFragment {
    return takeContents(this._start, this._end, false).fragment;
  }

  extractContents(): DocumentFragment {
    // Copies, since the points move as the nodes go.
    const { fragment, gap } = takeContents({ ...this._start }, { ...this._end }, true);
    this._span(gap);
    return fragment;
  }

  deleteContents(): void {
    const { doctype } = this._start.node._document;
    if (doctype && this.intersectsNode(doctype)) doctype.remove();
    replaceAll(this.extractContents(), null);
  }

  insertNode(node: Node): void {
    const { node: start, offset } = this._start;
    const splits = isText(start);
    const parent = splits ? start._parent : start;
    if (parent === null || start === toNode(node)) {
      throw hierarchyError('The range starts where this node cannot go');
    }
    let next: Node | null = splits ? start : (start.childNodes[offset] ?? null);
    ensureInsertable(parent, node, next);
    if (splits) next = (start as Text).splitText(offset);
    if (next === node) next = node._next;
    remove(node);
    parent.insertBefore(node, next);
    if (this.collapsed) this._end.moveTo(parent, next ? indexOf(next) : lengthOf(parent));
  }

  surroundContents(parent: Node): void {
    const [start, end] = [this._start, this._end].map(({ node }) =>
      isText(node) ? node._parent : node,
    );
    if (start !== end) throw domError('InvalidStateError', 'The range holds a part of an element');
    if (toNode(parent).nodeType >= NodeType.Document) {
      throw wrongType(`A ${parent.nodeName} cannot surround a range`);
    }
    const fragment = this.extractContents();
    replaceAll(parent, null);
    this.insertNode(parent);
    parent.appendChild(fragment);
    this.selectNode(parent);
  }

  createContextualFragment(markup: string): DocumentFragment {
    requireArguments(arguments.length, 1);
    const { node } = this._start;
    const document = node._document;
    let context = isElement(node) ? node : node.parentElement;
    if (context === null || (document._isHTML && htmlName(context) === 'html')) {
      context = document.createElementNS(HTML_NAMESPACE, 'body');
    }
    return parseInside(context, toDOMString(markup));
  }

  cloneRange(): Range {
    return Range._in(this._start.node._document)._span(this._start, this._end);
  }

  /** The standard has this do nothing. */
  detach(): void {}

  getBoundingClientRect(): object {
    return emptyRectangle();
  }

  getClientRects(): object[] {
    return listOf([]);
  }

  toString(): string {
    return textBetween(this._start, this._end);
  }

  static {
    expose(this, 'Range');
    addConstants(this, 'START_TO_START START_TO_END END_TO_END END_TO_START');
  }
}
