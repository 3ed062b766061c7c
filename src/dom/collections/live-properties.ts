// `list[0]` and `list.name` on a collection that changes: WebIDL's "legacy platform object".
import { isDigit } from '../../base/characters.js';
import type { Collection } from './collection.js';

interface Target extends Collection<unknown> {
  /** The item with this name, or null. */
  _named?(name: string): unknown;
  _names?(): Set<string>;
}

export function isIndex(key: string | symbol): key is `${number}` {
  return typeof key === 'string' && isDigit(key.charCodeAt(0)) && `${+key >>> 0}` === key;
}

/** The item that a key stands for. Members hide names. */
function itemFor(target: Target, key: string | symbol): unknown {
  if (typeof key === 'symbol') return undefined;
  if (isIndex(key)) return target._items.at(+key);
  return key in target ? undefined : (target._named?.(key) ?? undefined);
}

const HANDLER: ProxyHandler<Target> = {
  get: (target, key) =>
    key === 'length' ? target.length : (itemFor(target, key) ?? Reflect.get(target, key)),

  has: (target, key) => itemFor(target, key) !== undefined || key in target,

  ownKeys(target) {
    const indexes = Array.from({ length: target.length }, (_, index) => `${index}`);
    const names = [...(target._names?.() ?? [])].filter((key) => !isIndex(key) && !(key in target));
    return [...indexes, ...names, ...Reflect.ownKeys(target)];
  },

  getOwnPropertyDescriptor(target, key) {
    const value = itemFor(target, key);
    if (value === undefined) return Reflect.getOwnPropertyDescriptor(target, key);
    return { value, writable: false, enumerable: isIndex(key), configurable: true };
  },

  defineProperty: (target, key, descriptor) =>
    !isIndex(key) && Reflect.defineProperty(target, key, descriptor),

  deleteProperty: (target, key) =>
    itemFor(target, key) === undefined && Reflect.deleteProperty(target, key),

  preventExtensions: () => false,
};

/** What a live collection's constructor returns in place of `this`. */
export function withLiveProperties<T extends Target>(collection: T): T {
  return new Proxy<T>(collection, HANDLER);
}
