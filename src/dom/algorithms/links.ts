// Pointer surgery, with no checks, no adoption and no change to the document's versions.
import type { Node } from '../nodes/node.js';

/** `child` must have no parent. */
export function linkLast(parent: Node, child: Node): void {
  const last = parent._last;
  child._parent = parent;
  child._previous = last;
  if (last === null) parent._first = child;
  else last._next = child;
  parent._last = child;
}

/** `child` must have no parent. A null `reference` means the end. */
export function linkBefore(parent: Node, child: Node, reference: Node | null): void {
  if (reference === null) return linkLast(parent, child);
  const previous = reference._previous;
  child._parent = parent;
  child._previous = previous;
  child._next = reference;
  reference._previous = child;
  if (previous === null) parent._first = child;
  else previous._next = child;
}

export function unlink(child: Node): void {
  const { _parent: parent, _previous: previous, _next: next } = child;
  if (parent === null) return;
  if (previous === null) parent._first = next;
  else previous._next = next;
  if (next === null) parent._last = previous;
  else next._previous = previous;
  child._parent = child._previous = child._next = null;
}
