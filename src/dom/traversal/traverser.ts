import type { Node } from '../nodes/node.js';
import { domError, toNode } from '../nodes/webidl.js';
import { Verdict, type NodeFilter } from './node-filter.js';

/** What TreeWalker and NodeIterator have in common. */
export abstract class Traverser {
  readonly #root: Node;
  readonly #whatToShow: number;
  readonly #filter: NodeFilter | null;
  #isFiltering = false;

  /** @internal */
  constructor(root: Node, whatToShow: number, filter: NodeFilter | null = null) {
    if (typeof filter !== 'object' && typeof filter !== 'function') {
      throw new TypeError('A filter is a function, or an object with an acceptNode method');
    }
    this.#root = toNode(root);
    this.#whatToShow = whatToShow >>> 0;
    this.#filter = filter;
  }

  /** The node that the traversal stays within. */
  get root(): Node {
    return this.#root;
  }

  /** The kinds of node to visit: a sum of NodeFilter's `SHOW_` bits. */
  get whatToShow(): number {
    return this.#whatToShow;
  }

  /** What decides among the nodes of those kinds, or null. */
  get filter(): NodeFilter | null {
    return this.#filter;
  }

  /** @internal */
  protected _judge(node: Node): Verdict {
    if (this.#isFiltering) {
      throw domError('InvalidStateError', 'A filter cannot move the traversal that called it');
    }
    if ((this.#whatToShow & (1 << (node.nodeType - 1))) === 0) return Verdict.Skip;
    const filter = this.#filter;
    if (filter === null) return Verdict.Accept;
    this.#isFiltering = true;
    try {
      return (typeof filter === 'function' ? filter(node) : filter.acceptNode(node)) & 0xffff;
    } finally {
      this.#isFiltering = false;
    }
  }
}
