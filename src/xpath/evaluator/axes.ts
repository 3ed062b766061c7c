// The thirteen axes, each as a walk in its own direction.
import type { Axis } from '../syntax/ast.js';
import { isAttached } from '../trees/attribute-node.js';
import { NO_HINT, preorder, type Hint, type Move, type Navigator } from '../trees/navigator.js';
import type { Run, Test } from './run.js';

/** With `out`, adds to it every node on the axis that passes. Without, returns the first. */
export type Walk<N> = (node: N, test: Test<N>, run: Run<N>, out: N[] | null) => N | null;

/** Where an axis that is a plain line of nodes starts, and how it goes on. */
export type Line<N> = [start: Move<N>, next: Move<N>];

export const isReverse = (axis: Axis): boolean => /^(?:ancestor|preceding)/.test(axis);

/** The axes on which what lies beyond a node is that node's own axis, so that walks overlap. */
export const isChain = (axis: Axis): boolean => /^ancestor|sibling$/.test(axis);

const nowhere = () => null;

/** The five moves, either over all nodes or over elements alone. */
export function movesOf<N extends object>(nav: Navigator<N>, elementsOnly: boolean) {
  return {
    up: elementsOnly ? nav.parentElement : nav.parent,
    first: elementsOnly ? nav.firstElement : nav.firstChild,
    last: elementsOnly ? nav.lastElement : nav.lastChild,
    next: elementsOnly ? nav.nextElement : nav.nextSibling,
    previous: elementsOnly ? nav.previousElement : nav.previousSibling,
  };
}

export function lineOf<N extends object>(
  nav: Navigator<N>,
  axis: Axis,
  elementsOnly: boolean,
): Line<N> | null {
  const { up, first, next, previous } = movesOf(nav, elementsOnly);
  const accepts = (node: N) => !elementsOnly || nav.isElement(node);
  switch (axis) {
    case 'self':
      return [(node) => (accepts(node) ? node : null), nowhere];
    case 'parent':
      return [up, nowhere];
    case 'ancestor':
      return [up, up];
    case 'ancestor-or-self':
      return [(node) => (accepts(node) ? node : up(node)), up];
    case 'child':
      return [first, next];
    case 'following-sibling':
      return [next, next];
    case 'preceding-sibling':
      return [previous, previous];
    default:
      return null;
  }
}

export function walkLine<N>([start, next]: Line<N>): Walk<N> {
  return (node, test, run, out) => {
    for (let at = start(node); at !== null; at = next(at)) {
      if (!test(at, run)) continue;
      if (out === null) return at;
      out.push(at);
    }
    return null;
  };
}

/** Offers one node to a walk's test and output. True if the walk should stop there. */
function offer<N>(node: N, test: Test<N>, run: Run<N>, out: N[] | null): boolean {
  if (!test(node, run)) return false;
  out?.push(node);
  return out === null;
}

export function walkOf<N extends object>(
  nav: Navigator<N>,
  axis: Axis,
  elementsOnly: boolean,
  hint: Hint = NO_HINT,
): Walk<N> {
  const { nameHash } = hint;
  if (axis === 'child' && nameHash !== null && nav.namedChildren)
    return nav.namedChildren(nameHash);
  const line = lineOf(nav, axis, elementsOnly);
  if (line) return walkLine(line);

  const { first, next } = movesOf(nav, elementsOnly);
  const after = preorder(first, next, nav.parent);
  const search = elementsOnly ? nav.descendants : nav.nodesBelow;
  const below: Walk<N> = (node, test, run, out) => search(node, test, run, out, hint);

  switch (axis) {
    case 'descendant':
      return below;
    case 'descendant-or-self':
      return (node, test, run, out) =>
        (!elementsOnly || nav.isElement(node)) && offer(node, test, run, out)
          ? node
          : below(node, test, run, out);
    case 'following': {
      // An attribute is followed by the content of its element.
      const start = (node: N) =>
        isAttached(nav.type(node))
          ? after(nav.parent(node) ?? node, null)
          : after(node, null, false);
      return walkLine([start, (node) => after(node, null)]);
    }
    case 'preceding':
      return walkPreceding(nav, elementsOnly);
    default: {
      const list: typeof nav.namespaceNodes =
        axis === 'attribute' ? nav.attributeNodes : nav.namespaceNodes;
      return (node, test, run, out) => {
        for (const at of list(node, run)) if (offer(at, test, run, out)) return at;
        return null;
      };
    }
  }
}

/** Walks what is below a node in reverse document order. */
export function walkBackward<N extends object>(nav: Navigator<N>, elementsOnly: boolean): Walk<N> {
  const { last, previous } = movesOf(nav, elementsOnly);
  return (root, test, run, out) => {
    for (let at = root, descend = true; ;) {
      if (descend) for (let child = last(at); child !== null; child = last(at)) at = child;
      if (at === root) return null;
      run.scanned++;
      if (offer(at, test, run, out)) return at;
      const sibling = previous(at);
      descend = sibling !== null;
      at = sibling ?? nav.parent(at)!;
    }
  };
}

function walkPreceding<N extends object>(nav: Navigator<N>, elementsOnly: boolean): Walk<N> {
  const { previous } = movesOf(nav, elementsOnly);
  const backward = walkBackward(nav, elementsOnly);
  return (node, test, run, out) => {
    for (let up: N | null = node; up !== null; up = nav.parent(up)) {
      for (let at = previous(up); at !== null; at = previous(at)) {
        const found = backward(at, test, run, out) ?? (offer(at, test, run, out) ? at : null);
        if (found !== null) return found;
      }
    }
    return null;
  };
}
