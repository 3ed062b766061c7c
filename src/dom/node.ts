import type { Document } from './document.js';

// Fields that start with an underscore are the tree's storage, shared within the package. This class
// has no constructor: each concrete class assigns all its own fields, which keeps those stores
// monomorphic and leaves the child pointers off leaves.

/** A node of a document tree. */
export abstract class Node {
  /** @internal A document is its own. */
  declare _document: Document;
  /** @internal */
  declare _parent: Node | null;
  /** @internal */
  declare _previous: Node | null;
  /** @internal */
  declare _next: Node | null;
  /** @internal */
  declare _first: Node | null;
  /** @internal */
  declare _last: Node | null;
  /** @internal A preorder number, which the query index assigns when it needs one. */
  declare _order: number;

  abstract get nodeType(): number;

  static {
    this.prototype._first = null;
    this.prototype._last = null;
  }
}
