// A large tree of objects costs the collector several times what it costs the parser. So an XML
// document is kept as a list of its elements, and a node is made when something first reaches it.
import { lastAtMost } from '../../../base/lines.js';
import type { AttributeList, Name } from '../../../base/name.js';
import { linkLast } from '../../../dom/algorithms/links.js';
import { Text } from '../../../dom/nodes/character-data.js';
import type { Document } from '../../../dom/nodes/document.js';
import { Element } from '../../../dom/nodes/element.js';
import type { LocationPage, Placed } from '../../../dom/nodes/location.js';
import type { Node } from '../../../dom/nodes/node.js';
import { ElementList, Fact } from '../../../dom/query/element-list.js';
import type { Deferral, Screen } from '../../../dom/query/screen.js';
import { LocatedText } from '../../location-writer.js';
import { DeferredElement, LocatedDeferredElement } from './element.js';

/** What stands between two tags: text, which may be empty, or the nodes if any is of another kind. */
export type Gap = string | Node[];

export const enum Slot {
  /** Once it is made. */
  Element,
  Name,
  Attributes,
  /** The gap before the start tag. */
  Before,
  /** The gap before the end tag. */
  AtEnd,
  Count,
}

/** Pages are small enough for the young generation, and are never copied to grow. */
const enum Page {
  Bits = 8,
  Mask = (1 << Bits) - 1,
}

/** Where the spans of an element's two gaps stand, counted from its record. */
export const enum GapSpan {
  Before = -4,
  AtEnd = -2,
}

/** The content of a larger element is not screened as one, or a deep tree would be at each level. */
const MOST_SCREENED = 64;

/** A run finds its root from any node that it tests, so a stand-in must lead to the true one. */
function screenBelow(ancestor: Node, standIn: Node, screen: Screen): boolean {
  standIn._parent = ancestor;
  return screen(standIn);
}

export class DeferredTree extends ElementList implements Deferral {
  /** The innermost open element, or -1. */
  current = -1;
  private readonly pages: (Element | Name | AttributeList | Gap | null | undefined)[][] = [];
  /** With `locations`: their pages, and the first element of each. */
  private readonly locationPages: LocationPage[] = [];
  private readonly locationStarts: number[] = [];
  private readonly unmade: number[] = [];

  open(name: Name, attributes: AttributeList | null, before: Gap): void {
    const order = this.add(name.hash, this.current);
    const at = (order & Page.Mask) * Slot.Count;
    if (at === 0) this.pages.push(new Array(Slot.Count << Page.Bits));
    const page = this.pages[order >> Page.Bits];
    page[at + Slot.Name] = name;
    page[at + Slot.Attributes] = attributes;
    page[at + Slot.Before] = before;
    this.current = order;
  }

  close(atEnd: Gap): void {
    const order = this.current;
    this.setSlot(order, Slot.AtEnd, atEnd);
    this.current = this.endAt(order);
  }

  /** Notes where the record of the current element is. */
  setPlace({ _locations: page, _record: record }: Placed): void {
    if (page !== this.locationPages.at(-1)) {
      this.locationPages.push(page!);
      this.locationStarts.push(this.current);
    }
    this.facts[Fact.Count * this.current + Fact.Record] = record!;
  }

  /** Points `target` at an element's record, or at the span of one of its gaps. */
  place<T extends Placed>(target: T, order: number, shift = 0): T {
    const { locationStarts: starts } = this;
    const last = starts.length - 1;
    target._locations =
      this.locationPages[order >= starts[last] ? last : lastAtMost(starts, order)];
    target._record = this.facts[Fact.Count * order + Fact.Record] + shift;
    return target;
  }

  /** Ends the parse, and links the nodes at the top. */
  finishIn(document: Document, atEnd: Gap): void {
    this.finish();
    this.linkElements(document, 0, this.length);
    this.linkGap(document, atEnd, -1, 0);
  }

  override at(order: number): Element {
    const { unmade } = this;
    let element = this.madeAt(order);
    if (element !== undefined) return element;
    for (let up = order; (element = this.madeAt(up)) === undefined; up = this.parentOf(up)) {
      unmade.push(up);
    }
    while (unmade.length > 0) element = this.make(unmade.pop()!, element);
    return element;
  }

  override madeAt(order: number): Element | undefined {
    return this.slot(order, Slot.Element) as Element | undefined;
  }

  /** Takes an order, since the element that was asked may be a user's proxy. */
  linkChildren(order: number): void {
    const parent = this.madeAt(order) as DeferredElement;
    parent._deferred = null;
    try {
      this.linkElements(parent, order + 1, this.endOf(order));
      this.linkGap(parent, this.slot(order, Slot.AtEnd) as Gap, order, GapSpan.AtEnd);
    } catch (error) {
      // A child is frozen, or the stack is full. Half of the children must not pass for all.
      this.unlinkChildren(parent);
      throw error;
    }
  }

  /** Undoes `linkChildren`, for an element whose children have not been changed. */
  unlinkChildren(parent: DeferredElement): void {
    let child = parent._lastLink;
    parent._firstLink = parent._lastLink = null;
    parent._deferred = this;
    while (child !== null) {
      const previous = child._previous;
      if (child instanceof DeferredElement) child._previousLink = child._nextLink = undefined;
      // A comment stays in its gap, where it must keep no neighbour alive.
      else child._parent = child._previous = child._next = null;
      child = previous;
    }
  }

  override rulesOut(order: number, screen: Screen): boolean {
    if (this.madeAt(order) !== undefined) return false;
    const name = this.slot(order, Slot.Name) as Name;
    const attributes = this.slot(order, Slot.Attributes) as AttributeList | null;
    const document = this.at(0)._document;
    return !screenBelow(document, new Element(document, name, attributes), screen);
  }

  lacks(element: Node, screen: Screen): boolean {
    const { _order: top, _document: document } = element;
    const end = this.endOf(top);
    if (end - top > MOST_SCREENED) return false;
    const passes = (gap: Gap): boolean =>
      typeof gap === 'string'
        ? gap !== '' && screenBelow(element, new Text(gap, document), screen)
        : gap.some((node) => screenBelow(element, node._copy(document), screen));
    for (let order = top; order < end; order++) {
      // The text of one whose children are made may have been changed.
      if (this.madeAt(order)?._deferred === null) return false;
      if (order > top && passes(this.slot(order, Slot.Before) as Gap)) return false;
      if (passes(this.slot(order, Slot.AtEnd) as Gap)) return false;
    }
    return true;
  }

  private slot(order: number, slot: Slot) {
    return this.pages[order >> Page.Bits][(order & Page.Mask) * Slot.Count + slot];
  }

  setSlot(order: number, slot: Slot, value: Element | Gap | undefined): void {
    this.pages[order >> Page.Bits][(order & Page.Mask) * Slot.Count + slot] = value;
  }

  private make(order: number, parent: Node): Element {
    const name = this.slot(order, Slot.Name) as Name;
    const attributes = this.slot(order, Slot.Attributes) as AttributeList | null;
    const { _document: document } = parent;
    const element =
      this.locationPages.length === 0
        ? new DeferredElement(document, name, attributes, this)
        : this.place(new LocatedDeferredElement(document, name, attributes, this), order);
    element._parent = parent;
    element._order = order;
    this.setSlot(order, Slot.Element, element);
    return element;
  }

  private linkElements(parent: Node, from: number, to: number): void {
    for (let order = from; order < to; order = this.endOf(order)) {
      this.linkGap(parent, this.slot(order, Slot.Before) as Gap, order, GapSpan.Before);
      const element = this.madeAt(order) ?? this.make(order, parent);
      element._next = null;
      linkLast(parent, element);
    }
  }

  private linkGap(parent: Node, gap: Gap, order: number, span: GapSpan | 0): void {
    if (typeof gap !== 'string') {
      for (const node of gap) linkLast(parent, node);
    } else if (gap !== '') {
      const { _document: document } = parent;
      const text =
        this.locationPages.length === 0
          ? new Text(gap, document)
          : this.place(new LocatedText(gap, document), order, span);
      linkLast(parent, text);
    }
  }
}
