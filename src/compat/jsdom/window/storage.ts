import { requireArguments, toDOMString } from '../../../dom/nodes/webidl.js';
import { expose } from '../webidl.js';

const HANDLER: ProxyHandler<Storage> = {
  get: (storage, key, receiver) =>
    key in storage ? Reflect.get(storage, key, receiver) : storage._items.get(key as string),
  has: (storage, key) => key in storage || storage._items.has(key as string),
  set(storage, key, value) {
    if (typeof key === 'symbol') return Reflect.set(storage, key, value);
    storage.setItem(key, value);
    return true;
  },
  deleteProperty: (storage, key) =>
    storage._items.delete(key as string) || Reflect.deleteProperty(storage, key),
  ownKeys: (storage) => [...new Set([...storage._items.keys(), ...Reflect.ownKeys(storage)])],
  getOwnPropertyDescriptor(storage, key) {
    const value = key in storage ? undefined : storage._items.get(key as string);
    if (value === undefined) return Reflect.getOwnPropertyDescriptor(storage, key);
    return { value, writable: true, enumerable: true, configurable: true };
  },
};

/** `localStorage` or `sessionStorage`, in memory and for one window. */
export class Storage {
  declare readonly _items: Map<string, string>;

  constructor() {
    Object.defineProperty(this, '_items', { value: new Map() });
    return new Proxy(this, HANDLER) as this;
  }

  get length(): number {
    return this._items.size;
  }

  key(index: number): string | null {
    return [...this._items.keys()][index >>> 0] ?? null;
  }

  getItem(key: string): string | null {
    requireArguments(arguments.length, 1);
    return this._items.get(toDOMString(key)) ?? null;
  }

  setItem(key: string, value: string): void {
    requireArguments(arguments.length, 2);
    this._items.set(toDOMString(key), toDOMString(value));
  }

  removeItem(key: string): void {
    requireArguments(arguments.length, 1);
    this._items.delete(toDOMString(key));
  }

  clear(): void {
    this._items.clear();
  }

  static {
    expose(this, 'Storage');
  }
}
