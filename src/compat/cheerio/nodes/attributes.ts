// An element's attributes under cheerio's keys, which are exact in case and never checked.
import { internName, Name } from '../../../base/name.js';
import { appendAttribute, namesOf, removeAttributeAt } from '../../../dom/algorithms/attributes.js';
import { setValueAt, valueAt } from '../../../dom/algorithms/attributes.js';
import { clone } from '../../../dom/algorithms/clone.js';
import { INSPECT } from '../../../dom/nodes/describe.js';
import type { Element } from '../../../dom/nodes/element.js';
import { isFromParse5, slotsOf } from './slots.js';

/** A name read as XML, whose prefix stays in its key wherever the element goes. */
export class WrittenName extends Name {}

/** To cheerio, the `xlink:href` that the HTML parser makes is `href`. */
export function keyOf(element: Element, name: Name): string {
  if (name.prefix === null) return name.localName;
  const keepsPrefix = name instanceof WrittenName || !element._document._isHTML;
  return keepsPrefix ? name.qualifiedName : name.localName;
}

function indexOfKey(element: Element, key: string): number {
  const list = element._attributes;
  if (!list) return -1;
  for (let i = 0; i < list.length; i += 2) if (keyOf(element, list[i] as Name) === key) return i;
  return -1;
}

/** Not detached: for selectors, which only compare it. */
export function storedAttribute(element: Element, key: string): string | null {
  const index = indexOfKey(element, key);
  return index < 0 ? null : (element._attributes![index + 1] as string);
}

export const readAttribute = (element: Element, key: string): string | undefined =>
  valueAt(element, indexOfKey(element, key)) ?? undefined;

/** Null removes the attribute. */
export function writeAttribute(element: Element, key: string, value: unknown): void {
  const index = indexOfKey(element, key);
  if (value === null) removeAttributeAt(element, index);
  else if (index < 0) appendAttribute(element, internName(null, null, key), `${value}`);
  else setValueAt(element, index, `${value}`);
}

export const attributeKeys = (element: Element): string[] => [
  ...new Set(namesOf(element).map((name) => keyOf(element, name))),
];

export function replaceAttributes(element: Element, attribs: Record<string, string>): void {
  const slots = slotsOf(element);
  if (attribs && attribs === slots.rawAttribs?.proxy) return;
  // Whoever holds the old object may go on to copy from it.
  if (slots.rawAttribs) slots.rawAttribs.backing.element = clone(element, element._document, false);
  slots.rawAttribs = undefined;
  const entries = Object.entries(attribs ?? {});
  const kept = new Map(namesOf(element).map((name) => [keyOf(element, name), name]));
  for (let i = element._attributes?.length ?? 0; i > 0; i -= 2) removeAttributeAt(element, i - 2);
  for (const [key, value] of entries) {
    if (value === null || value === undefined) continue;
    appendAttribute(element, kept.get(key) ?? internName(null, null, key), `${value}`);
  }
}

/** What stands behind an `attribs`. Node prints a proxy's target, so this prints the attributes. */
class Owner {
  constructor(public element: Element) {}

  [INSPECT](): object {
    return { ...this };
  }
}

const read = ({ element }: Owner, key: string | symbol) =>
  typeof key === 'string' ? readAttribute(element, key) : undefined;

function write({ element }: Owner, key: string | symbol, value: unknown): boolean {
  if (typeof key === 'string') writeAttribute(element, key, value ?? null);
  return typeof key === 'string';
}

/** parse5 makes objects with no prototype, and htmlparser2 plain ones. */
const prototypeOf = ({ element }: Owner): object | null =>
  isFromParse5(element) ? null : Object.prototype;

const HANDLER: ProxyHandler<Owner> = {
  get: (owner, key) => read(owner, key) ?? prototypeOf(owner)?.[key as keyof object],
  has: (owner, key) => read(owner, key) !== undefined,
  set: write,
  defineProperty: (owner, key, { value }) => write(owner, key, value),
  deleteProperty: (owner, key) => write(owner, key, null),
  ownKeys: ({ element }) => attributeKeys(element),
  getPrototypeOf: prototypeOf,
  getOwnPropertyDescriptor(owner, key) {
    const value = read(owner, key);
    if (value !== undefined) return { value, writable: true, enumerable: true, configurable: true };
  },
};

/** An object whose properties are the element's attributes, to read and to write. */
export function liveAttributes(element: Element): Record<string, string> {
  const slots = slotsOf(element);
  if (slots.rawAttribs === undefined) {
    const backing = new Owner(element);
    slots.rawAttribs = {
      backing,
      proxy: new Proxy(backing, HANDLER) as object as Record<string, string>,
    };
  }
  return slots.rawAttribs.proxy;
}
