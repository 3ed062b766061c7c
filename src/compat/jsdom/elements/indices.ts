// `form[0]`, `form.name` and `select[0]`: such an element stands in the tree as a proxy.
import { Tag } from '../../../base/tags.js';
import { elementById } from '../../../dom/algorithms/ids.js';
import { rootOf } from '../../../dom/algorithms/walk.js';
import { LiveIndex } from '../../../dom/collections/live-index.js';
import { isIndex } from '../../../dom/collections/live-properties.js';
import { attribute } from '../../../dom/html/elements.js';
import { perNode } from '../../../dom/html/lists.js';
import type { Element, HTMLFormElement, HTMLSelectElement } from '../../../index.js';

const isSelect = (element: Element): element is HTMLSelectElement =>
  element._name.tag === Tag.Select;

export function itemsOf(element: Element) {
  return isSelect(element) ? element.options : (element as HTMLFormElement).elements;
}

const byName = perNode((root) => new LiveIndex(root, (element) => attribute(element, 'name')));

/** The elements of a node's tree that have this name. */
export const namesakes = (near: Element, name: string) => byName(rootOf(near)).get(name);

/** The control or option that a key stands for. The core's fields start with an underscore. */
export function itemFor(element: Element, key: string | symbol): unknown {
  if (typeof key === 'symbol' || key.startsWith('_')) return undefined;
  if (isIndex(key)) return itemsOf(element)[+key];
  if (isSelect(element)) return undefined;
  // Libraries ask for many names that no control has, and a form's own search is linear.
  const isInUse = namesakes(element, key).length > 0 || elementById(rootOf(element), key);
  return (isInUse && itemsOf(element).namedItem(key)) || undefined;
}

function setOption(select: HTMLSelectElement, index: number, option: Element | null): void {
  if (option === null || option === undefined) return select.remove(index);
  if (index < select.length) return select.options[index].replaceWith(option);
  select.length = index;
  select.add(option);
}

/** Reading needs no trap: a name that the element lacks reaches its `UNLISTED` method. */
export function withIndices<T extends Element>(element: T): T {
  const named = (key: string | symbol) => (key in element ? undefined : itemFor(proxy, key));
  const proxy: T = new Proxy(element, {
    has: (_, key) => key in element || named(key) !== undefined,

    set(_, key, value) {
      if (isIndex(key) && isSelect(proxy)) setOption(proxy, +key, value);
      else return !isIndex(key) && Reflect.set(element, key, value, proxy);
      return true;
    },

    ownKeys: () => [...Array.from(itemsOf(proxy), (_, i) => `${i}`), ...Reflect.ownKeys(element)],

    getOwnPropertyDescriptor(_, key) {
      const value = isIndex(key) && named(key);
      if (!value) return Reflect.getOwnPropertyDescriptor(element, key);
      return { value, writable: isSelect(element), enumerable: true, configurable: true };
    },
  });
  return proxy;
}
