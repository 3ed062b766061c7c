import { lastAtMost } from '../../../base/lines.js';
import type { AttributeList, Name } from '../../../base/name.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { LocationPage, Placed } from '../../../dom/nodes/location.js';
import type { Node } from '../../../dom/nodes/node.js';
import { ElementList, Fact } from '../../../dom/query/element-list.js';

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

/** The content of a larger element is not read as one, or a deep tree would be at each level. */
export const MOST_READ = 64;

/** All that the parser has read, as a few slots for each element. */
export class ElementPages extends ElementList {
  /** The innermost open element, or -1. */
  current = -1;
  private readonly pages: (Element | Name | AttributeList | Gap | null | undefined)[][] = [];
  /** With `locations`: their pages, and the first element of each. */
  private readonly locationPages: LocationPage[] = [];
  private readonly locationStarts: number[] = [];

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

  override madeAt(order: number): Element | undefined {
    return this.slot(order, Slot.Element) as Element | undefined;
  }

  protected get hasLocations(): boolean {
    return this.locationPages.length > 0;
  }

  /**
   * Whether `test` holds for each gap inside an element, in order. False, with no call, for a
   * large element and for one with any text that has been made, and so may have been changed.
   */
  protected everyGap(top: number, test: (gap: Gap) => boolean): boolean {
    const end = this.endOf(top);
    if (end - top > MOST_READ) return false;
    for (let order = top + 1; order < end; order++) {
      if (this.madeAt(order)?._deferred === null) return false;
    }
    for (let open = top, next = top + 1; ;) {
      if (next < this.endOf(open)) {
        if (!test(this.slot((open = next++), Slot.Before) as Gap)) return false;
      } else {
        if (!test(this.slot(open, Slot.AtEnd) as Gap)) return false;
        if (open === top) return true;
        open = this.parentOf(open);
      }
    }
  }

  slot(order: number, slot: Slot) {
    return this.pages[order >> Page.Bits][(order & Page.Mask) * Slot.Count + slot];
  }

  setSlot(order: number, slot: Slot, value: Element | Gap | undefined): void {
    this.pages[order >> Page.Bits][(order & Page.Mask) * Slot.Count + slot] = value;
  }
}
