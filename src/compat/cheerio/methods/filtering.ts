import { contains, isElement, nextElement, previousElement } from '../../../dom/algorithms/walk.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { QueryOptions } from '../../../dom/query/index.js';
import type { AcceptedFilters, BasicAcceptedElems, Cheerio } from '../cheerio.js';
import type { RawNode } from '../views/shapes.js';
import { nodeOf, viewOf, type AnyNode, type ElementView } from '../views/index.js';
import { parentOf } from '../nodes/walk.js';
import { compile, find } from '../selectors/index.js';
import { sorted } from '../selectors/navigator.js';
import { xpathFromAll } from '../selectors/xpath.js';
import { isCheerio, nodesOf, Selection } from './selection.js';

export type ItemTest<T> = (item: T, index: number) => unknown;

/** A filter that is not a selector, as a test. */
export function testFor<T>(filter: unknown): ItemTest<T> {
  if (typeof filter === 'function') return (item, index) => filter.call(item, index, item);
  if (!isCheerio<T>(filter) || filter.length === 1) {
    const only = isCheerio(filter) ? filter[0] : filter;
    return (item) => item === only;
  }
  const members = new Set(filter);
  return (item) => members.has(item);
}

/** The nodes that lie inside one of the `containers`. No ancestor is visited twice. */
function inside(nodes: Node[], containers: Node[]): Node[] {
  if (nodes.length === 1 && containers.length === 1) {
    return nodes[0] !== containers[0] && contains(containers[0], nodes[0], true) ? nodes : [];
  }
  const known = new Map<Node | null, boolean>(containers.map((node) => [node, true]));
  known.set(null, false);
  return nodes.filter((node) => {
    let top = parentOf(node);
    while (!known.has(top)) top = parentOf(top!);
    const isInside = known.get(top)!;
    for (let up = parentOf(node); up !== top; up = parentOf(up!)) known.set(up, isInside);
    return isInside;
  });
}

/** The methods that search, narrow and join selections. */
export abstract class Filtering<T> extends Selection<T> {
  /** The descendants that match a selector, or those of the given nodes that are descendants. */
  find(selector?: string | Cheerio<RawNode> | RawNode): Cheerio<ElementView> {
    if (!selector) return this._make();
    const context = nodesOf(this);
    if (typeof selector === 'string') {
      return this._select(find(selector, context, this._rootNode, this.options));
    }
    return this._select(inside(nodesOf(isCheerio(selector) ? selector : [selector]), context));
  }

  /** Not in cheerio: the nodes that an XPath expression selects from any item, in document order. */
  xpath<N extends AnyNode = ElementView>(path: string, options?: QueryOptions): Cheerio<N> {
    return this._select(xpathFromAll(nodesOf(this), path, options));
  }

  /** The items for which `test` holds, with their narrower type. */
  filter<S extends T>(test: (this: T, index: number, item: T) => item is S): Cheerio<S>;
  /** The elements that match a selector. */
  filter(selector: string): Cheerio<ElementView>;
  /** The items that pass a test, or are the given node or in the given selection. */
  filter(filter: AcceptedFilters<T>): Cheerio<T>;
  filter(filter: unknown): unknown {
    return this._items(this._matching(this.toArray(), filter));
  }

  /** The items that `filter` would leave out. */
  not(filter: AcceptedFilters<T>): Cheerio<T> {
    const items = this.toArray();
    if (typeof filter === 'string') {
      const matches = new Set(this._matching(items, filter));
      return this._items(items.filter((item) => !matches.has(item)));
    }
    const test = testFor<T>(filter);
    return this._items(items.filter((item, index) => !test(item, index)));
  }

  /** Whether `filter` would keep any item. */
  is(filter?: AcceptedFilters<T>): boolean {
    if (typeof filter === 'string') return this._matching(this.toArray(), filter).length > 0;
    return Boolean(filter) && this.toArray().some(testFor<T>(filter));
  }

  /** The items that have a descendant which matches a selector or is one of the given nodes. */
  has(selector: string | Cheerio<RawNode> | RawNode): Cheerio<T> {
    if (typeof selector === 'string')
      return this.filter(`:has(${selector})`) as Cheerio<unknown> as Cheerio<T>;
    const holders = new Set<Node | undefined>();
    for (const node of nodesOf(isCheerio(selector) ? selector : [selector])) {
      for (let up = parentOf(node); up !== null && !holders.has(up); up = parentOf(up))
        holders.add(up);
    }
    return this._items(this.toArray().filter((item) => holders.has(nodeOf(item))));
  }

  /**
   * The index of a node among the items; with a selector, that of the first item among its matches;
   * with nothing, among its sibling elements. -1 if it is not there.
   */
  index(sought?: string | Cheerio<RawNode> | RawNode): number {
    if (typeof sought === 'string') return this._make<T>(sought).toArray().indexOf(this[0]);
    if (sought) return Array.prototype.indexOf.call(this, isCheerio(sought) ? sought[0] : sought);
    return indexAmongSiblings(nodeOf(this[0]));
  }

  /** These items and the elements of a selector or of markup, in document order. */
  add(other: string, context?: BasicAcceptedElems<RawNode>): Cheerio<ElementView | T>;
  /** These items and those of `$(other, context)`, in document order. */
  add<S extends RawNode = ElementView>(
    other: string | Cheerio<S> | S | S[],
    context?: BasicAcceptedElems<RawNode>,
  ): Cheerio<S | T>;
  add<S extends RawNode>(
    other: string | Cheerio<S> | S | S[],
    context?: BasicAcceptedElems<RawNode>,
  ): Cheerio<S | T> {
    const items = [...this, ...this._make<S>(other, context)];
    const nodes = nodesOf(items);
    return nodes.length < items.length
      ? this._items([...new Set(items)])
      : this._select(sorted(nodes));
  }

  /** These items and those of the selection that this one was made from. */
  addBack(selector?: string): Cheerio<AnyNode> {
    const before = this.prevObject as Cheerio<AnyNode> | undefined;
    const all = before
      ? this.add<AnyNode>(selector ? before.filter(selector).toArray() : before.toArray())
      : this;
    return all as unknown as Cheerio<AnyNode>;
  }

  /** @internal */
  _matching<U>(items: U[], filter: unknown): U[] {
    if (typeof filter !== 'string') return items.filter(testFor<U>(filter));
    const matches = compile(filter, this.options).filter(nodesOf(items), this._rootNode);
    return matches.map((element) => viewOf(element) as U);
  }
}

/** The last answer for each document, from which the next in a loop over siblings is a short walk. */
const lastIndexed = new WeakMap<Node, { element: Element; index: number; version: number }>();

function indexAmongSiblings(element: Node | undefined): number {
  if (!element || !isElement(element) || !isElement(element._parent)) return -1;
  const { _document: document } = element;
  const last = lastIndexed.get(document);
  const known = last?.version === document._treeVersion ? last : undefined;
  let index = 0;
  // Walking both ways serves a loop in either direction.
  let before: Element | null = element;
  let after: Element | null = element;
  for (; ; index++) {
    if (known && (before === known.element || after === known.element)) {
      index = before === known.element ? known.index + index : known.index - index;
      break;
    }
    if ((before = previousElement(before!)) === null) break;
    after &&= nextElement(after);
  }
  lastIndexed.set(document, { element, index, version: document._treeVersion });
  return index;
}
