import type { Document } from '../nodes/document.js';
import type { NodeIterator } from './node-iterator.js';

/**
 * A WeakRef keeps its target, and so the whole document, until the running task ends: in a loop over
 * many pages that is a leak. So a document holds its first few iterators outright.
 */
const HELD_OUTRIGHT = 64;

/** The NodeIterators of a document, which every removal must reach. */
export class IteratorRegistry {
  private references: { deref(): NodeIterator | undefined }[] = [];
  private pruneAt = HELD_OUTRIGHT;

  add(iterator: NodeIterator): void {
    if (this.references.length > this.pruneAt) this.keep(() => true);
    const isHeld = this.references.length < HELD_OUTRIGHT;
    this.references.push(isHeld ? { deref: () => iterator } : new WeakRef(iterator));
  }

  forEach(visit: (iterator: NodeIterator) => void): void {
    this.keep((iterator) => {
      visit(iterator);
      return true;
    });
  }

  /** Passes on the iterators whose roots have left `document`. */
  handOver(document: Document): void {
    this.keep((iterator) => {
      const stays = iterator.root._document === document;
      if (!stays) register(iterator);
      return stays;
    });
  }

  private keep(test: (iterator: NodeIterator) => boolean): void {
    this.references = this.references.filter((reference) => {
      const iterator = reference.deref();
      return iterator !== undefined && test(iterator);
    });
    this.pruneAt = HELD_OUTRIGHT + 2 * this.references.length;
  }
}

export function register(iterator: NodeIterator): void {
  (iterator.root._document._iterators ??= new IteratorRegistry()).add(iterator);
}
