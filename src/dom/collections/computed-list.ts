import type { Document } from '../document.js';
import type { Node } from '../node.js';
import type { Items } from './collection.js';
import { versionOf } from './live-list.js';

/** The result of any walk, made again after each change to the document of `root`. */
export class ComputedList<T> implements Items<T> {
  private nodes: T[] = [];
  private document: Document | null = null;
  private version = 0;

  constructor(
    private readonly root: Node,
    private readonly walk: () => T[],
  ) {}

  get length(): number {
    return this.current().length;
  }

  at(index: number): T | undefined {
    return this.current()[index];
  }

  private current(): T[] {
    const document = this.root._document;
    if (document !== this.document || versionOf(document) !== this.version) {
      this.nodes = this.walk();
      this.document = document;
      this.version = versionOf(document);
    }
    return this.nodes;
  }
}
