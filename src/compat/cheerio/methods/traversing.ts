import { firstElement, isElement, nextElement } from '../../../dom/algorithms/walk.js';
import { previousElement } from '../../../dom/algorithms/walk.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { AcceptedFilters, Cheerio } from '../cheerio.js';
import { childrenOf, isRoot } from '../nodes/edit.js';
import { nodeOf, viewOf, type AnyNode, type ElementView } from '../views/index.js';
import { parentOf } from '../nodes/walk.js';
import { compile } from '../selectors/index.js';
import { sorted } from '../selectors/navigator.js';
import { Walks } from '../selectors/walks.js';
import { Filtering, testFor, type ItemTest } from './filtering.js';
import { nodesOf } from './selection.js';

type Filter = AcceptedFilters<ElementView>;
type Elements = Cheerio<ElementView>;
type Move = (node: Node) => Node | null;
type Order = (nodes: Node[]) => Node[];

function parentBelowRoot(node: Node): Node | null {
  const parent = parentOf(node);
  return parent === null || isRoot(parent) ? null : parent;
}

const distinct: Order = (nodes) => [...new Set(nodes)];
const innermostFirst: Order = (nodes) => sorted(nodes).toReversed();

const neighbours = (nodes: Node[], move: Move): Node[] =>
  nodes.map(move).filter((node) => node !== null);

/** All that `move` leads to from each node, up to a stop. A walk ends where it joins one in `seen`. */
function walk(nodes: Node[], move: Move, seen: Set<Node> | null, stops?: ItemTest<Node>): Node[] {
  const found = [];
  for (const node of nodes) {
    for (let at = move(node); at !== null && !seen?.has(at); at = move(at)) {
      if (stops?.(at, found.length)) break;
      seen?.add(at);
      found.push(at);
    }
  }
  return found;
}

function stopping(move: Move, stops: ItemTest<Node>): Move {
  return (node) => {
    const next = move(node);
    return next === null || stops(next, 0) ? null : next;
  };
}

function childElements(parent: Node): Node[] {
  const first = firstElement(parent);
  return first === null ? [] : [first, ...walk([first], nextElement, null)];
}

/** Two nodes of one parent have all its children for siblings, so a third adds none. */
function twoOfEachParent(nodes: Node[]): Node[] {
  const counts = new Map<Node | null, number>();
  return distinct(nodes).filter(({ _parent: parent }) => {
    counts.set(parent, (counts.get(parent) ?? 0) + 1);
    return counts.get(parent)! <= 2;
  });
}

/** The siblings of a node, as those before it and those after it. */
function siblingEnds(node: Node, first: Node | null): [Node | null, Node | null][] {
  const next = nextElement(node);
  return [
    [first, isElement(node) ? node : next],
    [next, null],
  ];
}

function siblingWalks(nodes: Node[]): Walks {
  const parents = new Set(nodes.map((node) => node._parent));
  const firsts = new Map([...parents].map((parent) => [parent, parent && firstElement(parent)]));
  const ends = nodes.flatMap((node) => siblingEnds(node, firsts.get(node._parent)!));
  return Walks.along(nextElement, ends);
}

function walksFrom(nodes: Node[], move: Move): Walks {
  const ends = nodes.map((node): [Node | null, null] => [move(node), null]);
  return Walks.along(move, ends);
}

/** A function may count its calls, so it meets a node once for each item that leads to it. */
const meetsRepeats = (test: unknown): boolean => typeof test === 'function';

/** The methods that move through the tree. Each takes an optional filter for what it finds. */
export abstract class Traversing<T> extends Filtering<T> {
  /** The parent of each item. */
  parent(filter?: Filter): Elements {
    const parents = neighbours(nodesOf(this), parentBelowRoot);
    // A selector such as `:contains` would read a parent once for each of its children.
    const skipsRepeats = this.length > 1 && typeof filter === 'string' && !this._picks(filter);
    return this._found(skipsRepeats ? distinct(parents) : parents, filter, distinct);
  }

  /** The ancestors of each item, the innermost first. */
  parents(filter?: Filter): Elements {
    return this._walk(parentBelowRoot, null, filter, innermostFirst);
  }

  /** The ancestors of each item up to, but without, the one that matches `stop`. */
  parentsUntil(stop?: Filter | null, filter?: Filter): Elements {
    return this._walk(parentBelowRoot, stop, filter, innermostFirst);
  }

  /** For each item, the nearest of itself and its ancestors that matches. */
  closest(filter?: Filter): Elements {
    if (!filter) return this._make();
    const seen = new Set<Node>();
    return this._testing(filter, (matches) => {
      const found = [];
      for (const node of nodesOf(this)) {
        let at = isElement(node) || isRoot(node) ? node : node._parent;
        for (; isElement(at) && !seen.has(at); at = at._parent) {
          seen.add(at);
          if (!matches(at, 0)) continue;
          found.push(at);
          break;
        }
      }
      return this._select(found);
    });
  }

  /** The element after each item. */
  next(filter?: Filter): Elements {
    return this._found(neighbours(nodesOf(this), nextElement), filter);
  }

  /** The sibling elements after each item. */
  nextAll(filter?: Filter): Elements {
    return this._walk(nextElement, null, filter, distinct);
  }

  /** The sibling elements after each item up to, but without, the one that matches `stop`. */
  nextUntil(stop?: Filter | null, filter?: Filter): Elements {
    return this._walk(nextElement, stop, filter, distinct);
  }

  /** The element before each item. */
  prev(filter?: Filter): Elements {
    return this._found(neighbours(nodesOf(this), previousElement), filter);
  }

  /** The sibling elements before each item, the nearest first. */
  prevAll(filter?: Filter): Elements {
    return this._walk(previousElement, null, filter, distinct);
  }

  /** The sibling elements before each item up to, but without, the one that matches `stop`. */
  prevUntil(stop?: Filter | null, filter?: Filter): Elements {
    return this._walk(previousElement, stop, filter, distinct);
  }

  /** The other elements that have the parent of an item. */
  siblings(filter?: Filter): Elements {
    const items = nodesOf(this);
    if (this._picks(filter)) return this._picked(siblingWalks(items), filter, sorted);
    const repeats = items.length < 2 || meetsRepeats(filter);
    const nodes = repeats ? items : twoOfEachParent(items);
    const found = nodes.flatMap((node) =>
      node._parent ? childElements(node._parent).filter((sibling) => sibling !== node) : [],
    );
    return this._found(found, filter, sorted);
  }

  /** The child elements of each item. */
  children(filter?: Filter): Elements {
    return this._found(nodesOf(this).flatMap(childElements), filter, distinct);
  }

  /** The children of each item, with text and comments. */
  contents(): Cheerio<AnyNode> {
    const children = this.toArray().flatMap((item) => {
      const node = nodeOf(item);
      if (node?._first) return childrenOf(node).map((child) => viewOf(child));
      // The one child of a template or a CDATA section is not linked to it.
      return (node && (item as ElementView).firstChild) ?? [];
    });
    return this._items(children);
  }

  /** @internal Whether the filter counts positions among nodes that may repeat. */
  _picks(filter: unknown): filter is string {
    return (
      this.length > 1 && typeof filter === 'string' && compile(filter, this.options).hasFilters
    );
  }

  /** @internal */
  _picked(walks: Walks, filter: string, order: Order): Elements {
    const selector = compile(filter, this.options);
    return this._select(order(selector.filterAmong(walks, walks.toArray(), this._rootNode)));
  }

  /** @internal */
  _walk(
    move: Move,
    stop: Filter | null | undefined,
    filter: Filter | undefined,
    order: Order,
  ): Elements {
    const nodes = nodesOf(this);
    const until = <R>(work: (stops?: ItemTest<Node>) => R) =>
      stop ? this._testing(stop, work) : work();
    const repeats = nodes.length < 2 || [stop, filter].some(meetsRepeats);
    if (!repeats && this._picks(filter)) {
      const walks = until((stops) => walksFrom(nodes, stops ? stopping(move, stops) : move));
      return this._picked(walks, filter, order);
    }
    const found = until((stops) => walk(nodes, move, repeats ? null : new Set(), stops));
    return this._found(found, filter, order);
  }

  /** @internal */
  _testing<R>(filter: Filter, work: (test: ItemTest<Node>) => R): R {
    if (typeof filter === 'string')
      return compile(filter, this.options).testing(this._rootNode, work);
    const test = testFor<AnyNode>(filter);
    return work((node, index) => test(viewOf(node), index));
  }

  /** @internal `order` applies only if several items may have led to the nodes. */
  _found(nodes: Node[], filter: Filter | undefined, order?: Order): Elements {
    if (typeof filter === 'string' && filter !== '') {
      nodes = compile(filter, this.options).filter(nodes, this._rootNode);
    } else if (filter) nodes = this._testing(filter, (test) => nodes.filter(test));
    return this._select(order && this.length > 1 ? order(nodes) : nodes);
  }
}
