import type { Node } from '../nodes/node.js';
import { contains, following, followingSubtree, preceding } from '../algorithms/walk.js';
import { defineInterface } from '../nodes/webidl.js';
import { register } from './iterator-registry.js';
import { Verdict, type NodeFilter } from './node-filter.js';
import { Traverser } from './traverser.js';

/** A place just before or just after a node. */
interface Pointer {
  readonly node: Node;
  readonly isBefore: boolean;
}

/** Goes through a subtree in document order, and keeps its place when nodes are removed. */
export class NodeIterator extends Traverser {
  #reference: Pointer;
  /** The place of the node that the filter is judging, and may remove. */
  #candidate: Pointer | null = null;

  /** @internal */
  constructor(root: Node, whatToShow: number, filter?: NodeFilter | null) {
    super(root, whatToShow, filter);
    this.#reference = { node: root, isBefore: true };
    register(this);
  }

  /** The node beside which the iterator stands. */
  get referenceNode(): Node {
    return this.#reference.node;
  }

  /** Whether the iterator stands before `referenceNode`, rather than after it. */
  get pointerBeforeReferenceNode(): boolean {
    return this.#reference.isBefore;
  }

  /** Steps over the next node that passes, and returns it; null at the end. */
  nextNode(): Node | null {
    return this.#traverse(false);
  }

  /** Steps back over the previous node that passes, and returns it; null at the start. */
  previousNode(): Node | null {
    return this.#traverse(true);
  }

  /** Does nothing. */
  detach(): void {}

  /** @internal */
  _willRemove(removed: Node): void {
    this.#reference = this.#clearOf(removed, this.#reference);
    this.#candidate &&= this.#clearOf(removed, this.#candidate);
  }

  #traverse(backwards: boolean): Node | null {
    const step = backwards ? preceding : following;
    const outer = this.#candidate;
    try {
      for (let at = this.#reference; ; at = this.#candidate) {
        const node: Node | null = at.isBefore === backwards ? step(at.node, this.root) : at.node;
        if (node === null) return null;
        this.#candidate = { node, isBefore: backwards };
        if (this._judge(node) !== Verdict.Accept) continue;
        this.#reference = this.#candidate;
        return node;
      }
    } finally {
      this.#candidate = outer;
    }
  }

  /** The nearest place to `pointer` that will be there once `removed` has gone. */
  #clearOf(removed: Node, pointer: Pointer): Pointer {
    if (!contains(removed, pointer.node) || contains(removed, this.root)) return pointer;
    const next = pointer.isBefore ? followingSubtree(removed, this.root) : null;
    return { node: next ?? preceding(removed, this.root)!, isBefore: next !== null };
  }

  static {
    defineInterface(this.prototype, 'NodeIterator');
  }
}
