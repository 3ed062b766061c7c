import { getAttributeValue, namesOf } from '../algorithms/attributes.js';
import { INSPECT } from '../nodes/describe.js';
import type { Element } from '../nodes/element.js';
import { domError, toDOMString } from '../nodes/webidl.js';

/** An element's `data-*` attributes, under their names in camel case. */
export interface DOMStringMap {
  [name: string]: string | undefined;
}

/** No attribute gives such a key, since a hyphen before a small letter is dropped. */
const NOT_A_KEY = /-[a-z]/;

/** @internal */
export function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function read(element: Element, key: string | symbol): string | undefined {
  if (typeof key === 'symbol' || NOT_A_KEY.test(key)) return undefined;
  return getAttributeValue(element, `data-${hyphenate(key)}`) ?? undefined;
}

function keys(element: Element): string[] {
  return namesOf(element)
    .filter((name) => name.namespace === null && /^data-[^A-Z]*$/.test(name.localName))
    .map((name) => name.localName.slice(5).replace(/-[a-z]/g, (pair) => pair[1].toUpperCase()));
}

/** @internal */
export function createDataset(element: Element): DOMStringMap {
  // Node's console looks past a proxy at its target, so the target must say what to print.
  const target = Object.create({ [INSPECT]: () => ({ ...dataset }) });
  const dataset: DOMStringMap = new Proxy(target, {
    get: (_, key) => read(element, key) ?? target[key],
    has: (_, key) => read(element, key) !== undefined || key in target,
    ownKeys: () => keys(element),
    getOwnPropertyDescriptor(_, key) {
      const value = read(element, key);
      if (value === undefined) return undefined;
      return { value, writable: true, enumerable: true, configurable: true };
    },
    set(_, key, value) {
      if (typeof key === 'symbol') return Reflect.set(target, key, value);
      if (NOT_A_KEY.test(key)) {
        throw domError('SyntaxError', `Write the dataset key "${key}" in camel case`);
      }
      element.setAttribute(`data-${hyphenate(key)}`, toDOMString(value));
      return true;
    },
    deleteProperty(_, key) {
      if (typeof key === 'symbol') return Reflect.deleteProperty(target, key);
      if (!NOT_A_KEY.test(key)) element.removeAttribute(`data-${hyphenate(key)}`);
      return true;
    },
  });
  return dataset;
}
