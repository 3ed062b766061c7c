// `form[0]`, `select[0]` and `for…of` over them. All elements have one prototype, and a proxy there
// would slow them all, so each index is an accessor of its own. The first few are there from the
// start, and others are added as a `length` or `selectedIndex` tells a program of them.
import type { Collection } from '../collections/collection.js';
import type { Element } from '../element.js';
import { htmlName } from './elements.js';
import type { HTMLFormElement, HTMLSelectElement } from './interfaces/forms.js';
import { defineOwn } from './member.js';

const FIRST_INDEXES = 64;
const MOST_INDEXES = 100_000;

let indexes = 0;

function listOf(
  element: Element,
): Pick<Collection<Element>, number | typeof Symbol.iterator> | null {
  const tag = htmlName(element);
  if (tag === 'form') return (element as HTMLFormElement).elements;
  return tag === 'select' ? (element as HTMLSelectElement).options : null;
}

function defineIndexes(holder: object, count: number): void {
  while (indexes < count) {
    const index = indexes++;
    Object.defineProperty(holder, index, {
      configurable: true,
      get(this: Element) {
        return listOf(this)?.[index];
      },
      set(this: Element, value: unknown) {
        if (listOf(this) === null) defineOwn(this, index, value);
      },
    });
  }
}

/** @internal Gives back `index`, having made sure that all up to it can be read. */
export function withIndexes(element: Element, index: number): number {
  defineIndexes(Object.getPrototypeOf(element), Math.min(index + 1, MOST_INDEXES));
  return index;
}

/** @internal To be called once, for the members to copy onto the prototype. */
export function indexedMembers(): object {
  const members = {
    get [Symbol.iterator]() {
      return listOf(this as unknown as Element) ? iterateList : undefined;
    },
  };
  defineIndexes(members, FIRST_INDEXES);
  return members;
}

function iterateList(this: Element): Iterator<Element> {
  return listOf(this)![Symbol.iterator]();
}
