// Moves between elements. These are the query engine's own copies, so that V8 sees at each site only
// the few kinds of node that a query meets there.
import { NodeType } from '../../base/node-type.js';
import type { Element } from '../element.js';
import type { Node } from '../node.js';

export function firstElement(node: Node): Element | null {
  let at = node._first;
  while (at && at.nodeType !== NodeType.Element) at = at._next;
  return (at as Element | null) ?? null;
}

export function lastElement(node: Node): Element | null {
  let at = node._last;
  while (at && at.nodeType !== NodeType.Element) at = at._previous;
  return (at as Element | null) ?? null;
}

export function nextElement(node: Node): Element | null {
  let at = node._next;
  while (at && at.nodeType !== NodeType.Element) at = at._next;
  return (at as Element | null) ?? null;
}

export function previousElement(node: Node): Element | null {
  let at = node._previous;
  while (at && at.nodeType !== NodeType.Element) at = at._previous;
  return (at as Element | null) ?? null;
}
