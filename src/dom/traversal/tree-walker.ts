import type { Node } from '../nodes/node.js';
import { followingSubtree } from '../algorithms/walk.js';
import { defineInterface, toNode } from '../nodes/webidl.js';
import { Verdict } from './node-filter.js';
import { Traverser } from './traverser.js';

/** Which child comes first, and which sibling next, when going one way through a tree. */
interface Direction {
  child: '_first' | '_last';
  sibling: '_next' | '_previous';
}

const FORWARDS: Direction = { child: '_first', sibling: '_next' };
const BACKWARDS: Direction = { child: '_last', sibling: '_previous' };

/** A cursor over the nodes of a subtree that pass a filter. A move that fails gives null. */
export class TreeWalker extends Traverser {
  #current = this.root;

  /** The node that the cursor is on. */
  get currentNode(): Node {
    return this.#current;
  }

  set currentNode(node: Node) {
    this.#current = toNode(node);
  }

  /** Moves to the nearest ancestor that passes. */
  parentNode(): Node | null {
    for (let node = this.#current; node !== this.root && node._parent !== null;) {
      node = node._parent;
      if (this.#visit(node) === Verdict.Accept) return node;
    }
    return null;
  }

  /** Moves to the first child, looking through skipped nodes. */
  firstChild(): Node | null {
    return this.#toChild(FORWARDS);
  }

  /** Moves to the last child, looking through skipped nodes. */
  lastChild(): Node | null {
    return this.#toChild(BACKWARDS);
  }

  /** Moves to the next sibling, looking through skipped nodes. */
  nextSibling(): Node | null {
    return this.#toSibling(FORWARDS);
  }

  /** Moves to the previous sibling, looking through skipped nodes. */
  previousSibling(): Node | null {
    return this.#toSibling(BACKWARDS);
  }

  /** Moves to the next node in document order. */
  nextNode(): Node | null {
    let node: Node | null = this.#current;
    let verdict = Verdict.Accept;
    do {
      node = (verdict !== Verdict.Reject && node._first) || followingSubtree(node, this.root);
      if (node === null) return null;
      verdict = this.#visit(node);
    } while (verdict !== Verdict.Accept);
    return node;
  }

  /** Moves to the previous node in document order. */
  previousNode(): Node | null {
    let node = this.#current;
    while (node !== this.root) {
      while (node._previous !== null) {
        node = node._previous;
        let verdict = this._judge(node);
        while (verdict !== Verdict.Reject && node._last !== null) {
          node = node._last;
          verdict = this._judge(node);
        }
        if (verdict === Verdict.Accept) return (this.#current = node);
      }
      if (node === this.root || node._parent === null) return null;
      node = node._parent;
      if (this.#visit(node) === Verdict.Accept) return node;
    }
    return null;
  }

  /** Judges a node, and moves to it if it passes. */
  #visit(node: Node): Verdict {
    const verdict = this._judge(node);
    if (verdict === Verdict.Accept) this.#current = node;
    return verdict;
  }

  #toChild({ child, sibling }: Direction): Node | null {
    let node = this.#current[child];
    while (node !== null) {
      const verdict = this.#visit(node);
      if (verdict === Verdict.Accept) return node;
      if (verdict === Verdict.Skip && node[child] !== null) {
        node = node[child];
        continue;
      }
      while (node[sibling] === null) {
        node = node._parent;
        if (node === null || node === this.root || node === this.#current) return null;
      }
      node = node[sibling];
    }
    return null;
  }

  #toSibling({ child, sibling }: Direction): Node | null {
    let node: Node | null = this.#current;
    if (node === this.root) return null;
    do {
      for (let next: Node | null = node[sibling]; next !== null;) {
        node = next;
        const verdict = this.#visit(node);
        if (verdict === Verdict.Accept) return node;
        next = (verdict !== Verdict.Reject && node[child]) || node[sibling];
      }
      node = node._parent;
    } while (node !== null && node !== this.root && this._judge(node) !== Verdict.Accept);
    return null;
  }

  static {
    defineInterface(this.prototype, 'TreeWalker');
  }
}
