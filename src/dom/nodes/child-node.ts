import { gather, preInsert, remove, replace } from '../algorithms/mutation.js';
import { Node } from './node.js';
import type { Element } from './element.js';
import { nextElement, previousElement } from '../algorithms/walk.js';

/** The nearest sibling on one side that is not about to move. */
function stayingSibling(node: Node, side: '_previous' | '_next', moving: unknown[]): Node | null {
  const excluded = new Set(moving);
  let sibling = node[side];
  while (sibling !== null && excluded.has(sibling)) sibling = sibling[side];
  return sibling;
}

/** A node that can have a parent: an element, text, a comment, an instruction or a doctype. */
export abstract class ChildNode extends Node {
  /** Puts nodes and text just before this node. */
  before(...nodes: (Node | string)[]): void {
    const parent = this._parent;
    if (parent === null) return;
    const previous = stayingSibling(this, '_previous', nodes);
    const node = gather(this._document, nodes);
    preInsert(parent, node, previous === null ? parent._first : previous._next);
  }

  /** Puts nodes and text just after this node. */
  after(...nodes: (Node | string)[]): void {
    const parent = this._parent;
    if (parent === null) return;
    const next = stayingSibling(this, '_next', nodes);
    preInsert(parent, gather(this._document, nodes), next);
  }

  /** Puts nodes and text in the place of this node. */
  replaceWith(...nodes: (Node | string)[]): void {
    const parent = this._parent;
    if (parent === null) return;
    const next = stayingSibling(this, '_next', nodes);
    const node = gather(this._document, nodes);
    if (this._parent === parent) replace(parent, node, this);
    else preInsert(parent, node, next);
  }

  /** Takes this node from its parent. */
  remove(): void {
    remove(this);
  }
}

/** A child that can stand among elements. */
export abstract class NonDocumentTypeChildNode extends ChildNode {
  /** The nearest element among the siblings before, or null. */
  get previousElementSibling(): Element | null {
    return previousElement(this);
  }

  /** The nearest element among the siblings after, or null. */
  get nextElementSibling(): Element | null {
    return nextElement(this);
  }
}
