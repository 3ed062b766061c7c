import type { Node } from '../../index.js';
import type { DeferredElement } from '../../parser/xml/deferred/element.js';
import { Slot, type DeferredTree } from '../../parser/xml/deferred/tree.js';

/** So few elements are lent at once that they die young. */
const MOST_ELEMENTS = 1024;

/**
 * For a walk that reads a whole XML document and keeps no node: takes back the nodes that were
 * made only for the walk, so that the tree never stands in memory at once.
 */
export class Loan {
  /** The element whose descendants are lent, and the tree that can make them again. */
  private borrower: Node | null = null;
  private tree: DeferredTree | null = null;

  /** Call this before reading the children. */
  enter(node: Node): void {
    const { _deferred: tree, _order: order } = node as DeferredElement;
    if (this.borrower !== null || !tree) return;
    const end = tree.endOf(order);
    if (end - order > MOST_ELEMENTS) return;
    // Any that is made already may be held by someone, or have been changed.
    for (let child = order + 1; child < end; child = tree.endOf(child)) {
      if (tree.madeAt(child) !== undefined) return;
    }
    this.borrower = node;
    this.tree = tree;
  }

  leave(node: Node): void {
    if (node !== this.borrower) return;
    const tree = this.tree!;
    for (let order = tree.endOf(node._order) - 1; order > node._order; order--) {
      tree.setSlot(order, Slot.Element, undefined);
    }
    node._first = node._last = this.borrower = null;
    node._deferred = tree;
  }
}
