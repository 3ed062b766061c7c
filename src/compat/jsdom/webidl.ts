// Interface objects and their members, as WebIDL lays them out.
import { splitTokens } from '../../base/strings.js';
import { domError } from '../../dom/nodes/webidl.js';

/** A class, seen from outside. */
export interface Interface {
  readonly name: string;
  readonly prototype: object;
}

/** Copies members onto a prototype. Those of the standard are enumerable. */
export function addMembers(prototype: object, source: object, except: string[] = []): void {
  for (const key of Reflect.ownKeys(source)) {
    if (key === 'constructor' || except.includes(key as string)) continue;
    const enumerable = typeof key === 'string' && !key.startsWith('_');
    Object.defineProperty(prototype, key, {
      ...Object.getOwnPropertyDescriptor(source, key),
      enumerable,
    });
  }
}

/** Gives a class its name, which a bundler may have changed, and makes its members enumerable. */
export function expose(constructor: Interface, name: string): void {
  addMembers(constructor.prototype, constructor.prototype);
  Object.defineProperty(constructor, 'name', { value: name });
  Object.defineProperty(constructor.prototype, Symbol.toStringTag, {
    value: name,
    configurable: true,
  });
}

/** An interface whose objects are made elsewhere: by `construct`, if `new` is allowed at all. */
export function createInterface(
  name: string,
  parent: Interface | null,
  construct?: (...parameters: never[]) => object,
): Interface {
  function constructor(...parameters: never[]): object {
    if (!new.target || !construct) throw new TypeError(`Illegal constructor: ${name}`);
    return Object.setPrototypeOf(construct(...parameters), new.target.prototype);
  }
  if (parent) {
    Object.setPrototypeOf(constructor, parent);
    Object.setPrototypeOf(constructor.prototype, parent.prototype);
  }
  expose(constructor, name);
  return constructor;
}

/** Numbers the names from `first`, on a class and on its objects. */
export function addConstants(constructor: Interface, names: string, first = 0): void {
  for (const [index, name] of splitTokens(names).entries()) {
    for (const holder of [constructor, constructor.prototype]) {
      Object.defineProperty(holder, name, { value: first + index, enumerable: true });
    }
  }
}

/** An object with the same member under each name. */
export function each<T>(names: string, make: (name: string) => T): Record<string, T> {
  return Object.fromEntries(splitTokens(names).map((name) => [name, make(name)]));
}

/** An array that also has the `item` of the DOM's lists. */
export function listOf<T>(items: T[]): T[] {
  return Object.defineProperty(items, 'item', {
    value: (index: number) => items[index >>> 0] ?? null,
  });
}

/** For what has no truthful answer here. */
export function unsupported(what: string): never {
  throw domError('NotSupportedError', `ryoba/jsdom does not support ${what}`);
}

/** Makes a value when it is first asked for. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
