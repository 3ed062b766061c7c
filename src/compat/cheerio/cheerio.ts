import { Forms } from './methods/forms.js';
import type { RawNode } from './views/shapes.js';
import type { ElementView } from './views/index.js';

/** Markup or a selector, a node, or nodes. */
export type BasicAcceptedElems<T> = Cheerio<T> | readonly T[] | T | string;

/** Content, or a function that gives it for each item. */
export type AcceptedElems<T> =
  BasicAcceptedElems<RawNode> | ((this: T, index: number, item: T) => BasicAcceptedElems<RawNode>);

/** A test of an item. */
export type FilterFunction<T> = (this: T, index: number, item: T) => unknown;

/** What picks items: a selector, a test, one node, or a selection. */
export type AcceptedFilters<T> =
  string | FilterFunction<T> | T | Cheerio<T> | RawNode | Cheerio<RawNode>;

/** A string that is plainly a selector. */
export type SelectorType =
  `${string}${'.' | '#' | ':' | '[' | '>' | '+' | '~' | ' '}${string}` | Lowercase<string>;

/** Where `extract` finds one value. */
export interface ExtractDescriptor {
  /** Finds the element. */
  selector: string;
  /** A name for `prop`, a function of the element, or a map for it. By default, `textContent`. */
  value?:
    | string
    | ((element: ElementView, key: string, result: Record<string, unknown>) => unknown)
    | ExtractMap;
}

/** What `extract` is to find. In an array, a selector or a descriptor gives all its matches. */
export interface ExtractMap {
  [key: string]: string | ExtractDescriptor | [string | ExtractDescriptor];
}

/** What one entry of an `ExtractMap` gives for a match. */
export type ExtractedValue<V> = V extends { value: (...args: never[]) => infer R }
  ? R
  : V extends { value: infer M extends ExtractMap }
    ? ExtractedMap<M>
    : string;

/** What `extract` gives for a map. */
export type ExtractedMap<M extends ExtractMap> = {
  [K in keyof M]: M[K] extends [infer V]
    ? NonNullable<ExtractedValue<V>>[]
    : ExtractedValue<M[K]> | undefined;
};

/** A selection. `$` makes them. */
export abstract class Cheerio<T> extends Forms<T> {
  /** An object with the keys of `map`, each holding what its entry finds below the items. */
  extract<M extends ExtractMap>(map: M): ExtractedMap<M> {
    const result: Record<string, unknown> = {};
    for (const key in map) {
      const entry: ExtractMap[string] = map[key];
      const described = Array.isArray(entry) ? entry[0] : entry;
      const { selector, value = 'textContent' }: ExtractDescriptor =
        typeof described === 'string' ? { selector: described } : described;
      const read = (_: number, element: ElementView): unknown => {
        if (typeof value === 'function') return value(element, key, result);
        const own = this._make(element);
        return typeof value === 'string' ? own.prop(value) : own.extract(value);
      };
      const found = this.find(selector);
      if (Array.isArray(entry)) result[key] = found.map(read).get();
      else result[key] = found.length > 0 ? read(0, found[0]) : undefined;
    }
    return result as ExtractedMap<M>;
  }
}
