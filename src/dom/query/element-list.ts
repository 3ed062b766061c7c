import type { Element } from '../nodes/element.js';

/** Few enough for the young generation, where an array is cheap to grow and keeps nothing alive. */
const BATCH = 4096;

/**
 * A document's elements in document order, each at its `_order`. Names and nesting are kept beside
 * them as numbers, so that a search fetches from memory only the elements that it wants.
 */
export class ElementList {
  length = 0;
  /** All of them after `finish`, and until then the latest batch. */
  elements: Element[] = [];
  private readonly batches: Element[][] = [];
  /** Two for each element: its name's hash, and the order of the first after its descendants. */
  private facts = new Int32Array(16);

  /** Adds an element. Its descendants come next, and then `close`. */
  open(element: Element): void {
    if (this.elements.push(element) === BATCH) {
      this.batches.push(this.elements);
      this.elements = [];
    }
    const at = 2 * (element._order = this.length++);
    const { facts } = this;
    // V8 makes a typed array of up to 64 bytes quickly, and any longer one slowly.
    if (at === facts.length) (this.facts = new Int32Array(2 * at + 480)).set(facts);
    this.facts[at] = element._name.hash;
  }

  close(element: Element): void {
    this.facts[2 * element._order + 1] = this.length;
  }

  /** Joins the batches, and gives back the room that was kept for more. */
  finish(): void {
    this.elements = ([] as Element[]).concat(...this.batches.splice(0), this.elements);
    if (this.facts.length > 512) this.facts = this.facts.slice(0, 2 * this.length);
  }

  hashAt(order: number): number {
    return this.facts[2 * order];
  }

  /** The order of the first element that comes after this one and all its descendants. */
  endOf(order: number): number {
    return this.facts[2 * order + 1];
  }
}
