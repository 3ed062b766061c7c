// The first of the classes that add up to `Cheerio`, one for each family of methods.
import { isElement } from '../../../dom/algorithms/walk.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { CheerioAPI } from '../api.js';
import type { Cheerio } from '../cheerio.js';
import type { RawNode } from '../views/shapes.js';
import { nodeOf, viewOf, type AnyNode, type DocumentView } from '../views/index.js';
import type { FlatOptions } from '../options.js';

export const isCheerio = <T = AnyNode>(value: unknown): value is Cheerio<T> =>
  Boolean((value as Cheerio<T> | null | undefined)?.cheerio);

/** The DOM nodes of those items that are raw nodes. */
export function nodesOf(items: ArrayLike<unknown>): Node[] {
  const nodes = [];
  for (let i = 0; i < items.length; i++) {
    const node = nodeOf(items[i]);
    if (node !== undefined) nodes.push(node);
  }
  return nodes;
}

export function elementOf(item: unknown): Element | undefined {
  const node = nodeOf(item);
  return node !== undefined && isElement(node) ? node : undefined;
}

/** Visits the items that are elements, each with its index in the whole selection. */
export function eachElement<T, S extends ArrayLike<T>>(
  selection: S & ArrayLike<T>,
  visit: (element: Element, index: number, item: T) => void,
): S {
  for (let i = 0; i < selection.length; i++) {
    const element = elementOf(selection[i]);
    if (element !== undefined) visit(element, i, selection[i]);
  }
  return selection;
}

/** A list of items, which are raw nodes unless `map` made them. */
export abstract class Selection<T> implements ArrayLike<T> {
  [index: number]: T;
  /** The number of items. */
  declare length: number;
  /** The options that the document was loaded with. */
  declare options: FlatOptions;
  /** The selection that this one was made from. */
  declare prevObject: Cheerio<unknown> | undefined;
  /** Marks a selection. */
  declare cheerio: '[cheerio object]';
  /** Changes the items as an array's `splice` does, and not the tree. */
  declare splice: Array<T>['splice'];
  /** Iterates over the items. */
  declare [Symbol.iterator]: () => IterableIterator<T>;
  /** @internal Under cheerio's name, which plugins read. */
  declare _root: Cheerio<DocumentView> | null;
  /** @internal The `$` that made it.   */
  declare _$: CheerioAPI;

  /** @internal Under cheerio's name, which plugins call: `$`, with this as the `prevObject`. */
  _make<U = AnyNode>(source?: ArrayLike<U> | U | string, context?: unknown): Cheerio<U> {
    const made = this._$(source as RawNode, context as RawNode) as Cheerio<unknown> as Cheerio<U>;
    made.prevObject = this as Selection<T> as Cheerio<unknown>;
    return made;
  }

  /** @internal A new selection of the nodes' views. */
  _select<U = AnyNode>(nodes: readonly Node[]): Cheerio<U> {
    const made = this._make<U>();
    for (let i = 0; i < nodes.length; i++) made[i] = viewOf(nodes[i]) as U;
    made.length = nodes.length;
    return made;
  }

  /** @internal */
  get _rootNode(): Node {
    return nodeOf(this._root?.[0]) ?? this._$._root.domNode;
  }

  /** All the items, in an array. */
  get(): T[];
  /** The item at an index. A negative one counts from the end. */
  get(index: number): T | undefined;
  get(index?: number): T[] | T | undefined {
    if (index === undefined || index === null) return this.toArray();
    return this[index < 0 ? this.length + index : index];
  }

  /** All the items, in an array. */
  toArray(): T[] {
    const items = [];
    for (let i = 0; i < this.length; i++) items.push(this[i]);
    return items;
  }

  /** Calls `visit` for each item, until it returns false. */
  each(visit: (this: T, index: number, item: T) => unknown): this {
    const { length } = this;
    for (let i = 0; i < length && visit.call(this[i], i, this[i]) !== false;) i++;
    return this;
  }

  /** A selection of what `convert` returns. Arrays are flattened; null and undefined are dropped. */
  map<M>(convert: (this: T, index: number, item: T) => M[] | M | null | undefined): Cheerio<M> {
    const results: M[] = [];
    for (let i = 0; i < this.length; i++) {
      const result = convert.call(this[i], i, this[i]);
      if (Array.isArray(result)) for (const each of result) results.push(each);
      else if (result !== null && result !== undefined) results.push(result);
    }
    return this._items(results);
  }

  /** The first item, as a selection. */
  first(): Cheerio<T> {
    return this.eq(0);
  }

  /** The last item, as a selection. */
  last(): Cheerio<T> {
    return this.eq(this.length === 0 ? 0 : -1);
  }

  /** The item at an index, as a selection. A negative one counts from the end. */
  eq(index: number): Cheerio<T> {
    if (Number(index) === 0 && this.length <= 1) return this as Selection<T> as Cheerio<T>;
    const item = this.get(Number(index));
    return this._items<T>(item === undefined ? [] : [item]);
  }

  /** The items from `start` up to, but without, `end`. */
  slice(start?: number, end?: number): Cheerio<T> {
    return this._items(Array.prototype.slice.call(this, start, end));
  }

  /** The selection that this one was made from. */
  end(): Cheerio<AnyNode> {
    return (this.prevObject as Cheerio<AnyNode> | undefined) ?? this._make();
  }

  /** @internal A new selection of the items, whatever they are. */
  _items<U>(items: readonly U[]): Cheerio<U> {
    const made = this._make<U>();
    for (let i = 0; i < items.length; i++) made[i] = items[i];
    made.length = items.length;
    return made;
  }

  static {
    Object.assign(this.prototype, {
      cheerio: '[cheerio object]',
      splice: Array.prototype.splice,
      [Symbol.iterator]: Array.prototype[Symbol.iterator],
    });
  }
}
