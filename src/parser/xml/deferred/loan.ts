import type { NodeLoan } from '../../../dom/nodes/deferral.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { DeferredElement } from './element.js';
import { Slot } from './pages.js';
import type { DeferredTree } from './tree.js';

/**
 * For a walk that reads a whole XML document and keeps no node: takes back the nodes that were
 * made only for the walk, so that they die young and the tree never stands in memory at once.
 */
export class Loan implements NodeLoan {
  private tree: DeferredTree | null = null;
  /** The open elements that had no children when they were entered. */
  private readonly borrowers: Node[] = [];
  /** Their children that were made before, which someone may hold. Null starts each borrower's. */
  private readonly kept: (Node | null)[] = [];

  /** Call this before reading the children. */
  enter(node: Node): void {
    const { _deferred: tree, _order: order } = node as DeferredElement;
    if (!tree || tree !== (this.tree ??= tree)) return;
    this.borrowers.push(node);
    this.kept.push(null);
    for (let at = order + 1, end = tree.endOf(order); at < end; at = tree.endOf(at)) {
      const child = tree.madeAt(at);
      if (child !== undefined) this.kept.push(child);
    }
  }

  leave(node: Node): void {
    if (node !== this.borrowers.at(-1)) return;
    const tree = this.tree!;
    const { kept } = this;
    for (let child = node._last; child !== null; child = child._previous) {
      if (child === kept[kept.length - 1]) {
        kept.pop();
      } else if (child._deferred !== undefined) {
        // One that is still deferred has nothing made below it.
        const end = child._deferred ? child._order + 1 : tree.endOf(child._order);
        for (let at = child._order; at < end; at++) tree.setSlot(at, Slot.Element, undefined);
      }
    }
    kept.pop();
    this.borrowers.pop();
    tree.unlinkChildren(node as DeferredElement);
  }
}
