// The ways in which a property mirrors an attribute.
import { asciiLowerCase, detach, splitTokens } from '../../base/strings.js';
import { DOMTokenList } from '../collections/dom-token-list.js';
import type { Element } from '../nodes/element.js';
import { domError, toDOMString } from '../nodes/webidl.js';
import { attribute, has } from './elements.js';
import { view, type Member, type Members } from './member.js';

/** @internal Makes the property for an attribute. */
export type Reflector = (name: string) => Member;

const LARGEST_LONG = 2 ** 31 - 1;

/** @internal Each property mirrors the attribute of its name in lower case, or `property=attribute`. */
export function reflect(reflector: Reflector, properties: string): Members {
  const members: Members = {};
  for (const entry of splitTokens(properties)) {
    const [property, name = property.toLowerCase()] = entry.split('=');
    members[property] = reflector(name);
  }
  return members;
}

/** @internal Reads the attribute through `read`, and writes it as it is given. */
export function readAs(read: (value: string | null, element: Element) => unknown): Reflector {
  return (name) => ({
    get(element) {
      const value = read(attribute(element, name), element);
      return typeof value === 'string' ? detach(value) : value;
    },
    set: (element, value) => element.setAttribute(name, toDOMString(value)),
  });
}

/** @internal Assigning null removes the attribute. */
export function nullable(reflector: Reflector): Reflector {
  return (name) => {
    const { get, set } = reflector(name);
    return {
      get: (element) => (has(element, name) ? get(element) : null),
      set(element, value) {
        if (value === null || value === undefined) element.removeAttribute(name);
        else set!(element, value);
      },
    };
  };
}

/** @internal */
export const text = readAs((value) => value ?? '');

/** @internal */
export const flag: Reflector = (name) => ({
  get: (element) => has(element, name),
  set(element, value) {
    if (value) element.setAttribute(name, '');
    else element.removeAttribute(name);
  },
});

/** @internal One of `keywords`, or else the first of them, which may be empty. */
export function oneOf(...keywords: string[]): Reflector {
  return readAs((value) => {
    const keyword = asciiLowerCase(value ?? '');
    return keywords.includes(keyword) ? keyword : keywords[0];
  });
}

/** @internal */
export const tokens: Reflector = (name) => ({
  get: view((element) => new DOMTokenList(element, name)),
  set: text(name).set,
});

/** @internal The integer that the text starts with, or NaN. */
export function parseInteger(value: string | null): number {
  // Adding zero turns -0 into 0.
  return Number(/^[\t\n\f\r ]*([+-]?\d+)/.exec(value ?? '')?.[1]) + 0;
}

function numeric(
  read: (value: number, element: Element) => number,
  write: (value: number, name: string) => number,
): Reflector {
  return (name) => ({
    get: (element) => read(parseInteger(attribute(element, name)), element),
    set: (element, value) => element.setAttribute(name, `${write((value as number) | 0, name)}`),
  });
}

function within(value: number, least: number, fallback: number): number {
  return value >= least && value <= LARGEST_LONG ? value : fallback;
}

/** @internal Any 32-bit integer. */
export function integer(fallback: (element: Element) => number): Reflector {
  return numeric(
    (value, element) => within(value, ~LARGEST_LONG, fallback(element)),
    (value) => value,
  );
}

/** @internal A count: anything below `least` stands for `fallback`. */
export function count(fallback: number, least = 0): Reflector {
  const check = (value: number) => within(value, least, fallback);
  return numeric(check, check);
}

/** @internal A count that is -1 if missing, and refuses to be set below zero. */
export const lengthLimit = numeric(
  (value) => within(value, 0, -1),
  (value, name) => {
    if (value >= 0) return value;
    throw domError('IndexSizeError', `${name} must be 0 or more, not ${value}`);
  },
);

/** @internal The width of an input, which refuses to be set to zero. */
export const inputSize = numeric(
  (value) => within(value, 1, 20),
  (value) => {
    if (value !== 0) return within(value, 1, 20);
    throw domError('IndexSizeError', 'size must be 1 or more');
  },
);

/** @internal How many rows or columns something spans. */
export function span(least: number, most: number): Reflector {
  return numeric(
    (value) => (value >= 0 ? Math.min(Math.max(value, least), most) : 1),
    (value) => within(value, 0, 1),
  );
}
