import { INSPECT } from '../nodes/describe.js';
import { requireArguments } from '../nodes/webidl.js';

/** What a collection shows: an array, or something that follows the tree. */
export interface Items<T> {
  readonly length: number;
  /** `index` is never negative. */
  at(index: number): T | undefined;
}

/** What all the DOM's lists have in common. */
export abstract class Collection<T> {
  /** The item at an index, or undefined. */
  readonly [index: number]: T;
  readonly #items: Items<T>;

  /** @internal */
  constructor(items: Items<T>) {
    this.#items = items;
  }

  /** @internal Methods read this, since a private field is out of reach from a proxy. */
  get _items(): Items<T> {
    return this.#items;
  }

  /** The number of items. */
  get length(): number {
    return (#items in this ? this.#items : (this as Collection<T>)._items).length;
  }

  /** The item at an index, or null. */
  item(index: number): T | null {
    requireArguments(arguments.length, 1);
    return this._items.at(index >>> 0) ?? null;
  }

  /** The items in order. */
  [Symbol.iterator](): IterableIterator<T> {
    const items = this._items;
    return Array.isArray(items) ? items.values() : iterate(items);
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect?: (...args: unknown[]) => string): unknown {
    const name = (this as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
    return inspect ? `${name}(${this.length}) ${inspect([...this], options)}` : [...this];
  }
}

/** A list that also has an array's ways to iterate. */
export abstract class IterableCollection<T> extends Collection<T> {
  /** Calls a function with each item and its index. */
  forEach(callback: (item: T, index: number, list: this) => void, thisArg?: unknown): void {
    if (typeof callback !== 'function') throw new TypeError('forEach needs a function');
    const items = this._items;
    for (let index = 0, { length } = items; index < length; index++) {
      const item = items.at(index);
      if (item !== undefined) callback.call(thisArg, item, index, this);
    }
  }

  /** The indexes in order. */
  keys(): IterableIterator<number> {
    return Array.prototype.keys.call(this);
  }

  /** The items in order. */
  values(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  /** Pairs of index and item. */
  entries(): IterableIterator<[number, T]> {
    return Array.prototype.entries.call(this);
  }
}

export function* iterate<T>(items: Items<T>): IterableIterator<T> {
  for (let index = 0; index < items.length; index++) yield items.at(index)!;
}
