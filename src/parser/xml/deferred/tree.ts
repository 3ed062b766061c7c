// A large tree of objects costs the collector several times what it costs the parser. So an XML
// document is kept as a list of its elements, and a node is made when something first reaches it.
import type { AttributeList, Name } from '../../../base/name.js';
import { linkLast } from '../../../dom/algorithms/links.js';
import { isText } from '../../../dom/algorithms/walk.js';
import { Text } from '../../../dom/nodes/character-data.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { Deferral, Screen } from '../../../dom/nodes/deferral.js';
import { LocatedText } from '../../location-writer.js';
import { DeferredElement, LocatedDeferredElement } from './element.js';
import { Loan } from './loan.js';
import { ElementPages, GapSpan, MOST_READ, Slot, type Gap } from './pages.js';

/** A document that is searched whole this often is better off with its elements made. */
const MOST_SCREENINGS = 3;

/** A run finds its root from any node that it tests, so a stand-in must lead to the true one. */
function screenBelow(ancestor: Node, standIn: Node, screen: Screen): boolean {
  standIn._parent = ancestor;
  return screen(standIn);
}

export class DeferredTree extends ElementPages implements Deferral {
  private readonly unmade: number[] = [];
  private screened = 0;
  private furthestMade = 0;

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

  override willScreen(count: number): boolean {
    return (this.screened += count) <= MOST_SCREENINGS * this.length;
  }

  /** What is made for the screen is made as it would be for good, and then forgotten. */
  override rulesOut(order: number, screen: Screen): boolean {
    const made = this.madeAt(order) as DeferredElement | undefined;
    const end = this.endOf(order);
    if (end - order > MOST_READ || made?._deferred === null) return false;
    for (let child = order + 1; made && child < end; child = this.endOf(child)) {
      if (this.madeAt(child)) return false;
    }
    this.furthestMade = order;
    try {
      return !screen(made ?? this.make(order, this.at(0)._document));
    } finally {
      if (made?._deferred === null) this.unlinkChildren(made);
      for (let at = order; at <= this.furthestMade; at++) this.setSlot(at, Slot.Element, undefined);
      this.setSlot(order, Slot.Element, made);
    }
  }

  lacks(element: Node, screen: Screen): boolean {
    const { _document: document } = element;
    return this.everyGap(element._order, (gap) =>
      typeof gap === 'string'
        ? gap === '' || !screenBelow(element, new Text(gap, document), screen)
        : !gap.some((node) => screenBelow(element, node._copy(document), screen)),
    );
  }

  textOf(element: Node): string | null {
    let text = '';
    const isRead = this.everyGap(element._order, (gap) => {
      if (typeof gap === 'string') text += gap;
      else for (const node of gap) if (isText(node)) text += (node as Text)._data;
      return true;
    });
    return isRead ? text : null;
  }

  newLoan(): Loan {
    return new Loan();
  }

  private make(order: number, parent: Node): Element {
    const name = this.slot(order, Slot.Name) as Name;
    const attributes = this.slot(order, Slot.Attributes) as AttributeList | null;
    const { _document: document } = parent;
    const element = !this.hasLocations
      ? new DeferredElement(document, name, attributes, this)
      : this.place(new LocatedDeferredElement(document, name, attributes, this), order);
    element._parent = parent;
    element._order = order;
    if (order > this.furthestMade) this.furthestMade = order;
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
      const text = !this.hasLocations
        ? new Text(gap, document)
        : this.place(new LocatedText(gap, document), order, span);
      linkLast(parent, text);
    }
  }
}
