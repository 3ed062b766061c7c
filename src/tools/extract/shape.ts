// What a shape may hold, and the type of what it gives.
import type { Node } from '../../index.js';
import { kindOf } from '../nodes.js';
import { checkTimeOptions } from '../time/read-time.js';

/** How text is read. Set on a field with a shape, or as options, these reach every field within. */
export interface Reading {
  /** `visible` is `innerText`, and `collapsed` makes each run of white space one space. */
  text?: 'trimmed' | 'collapsed' | 'visible';
  /** The language of numbers and times, such as `de`. English by default. */
  locale?: string;
  /** The IANA zone of times that name none. `UTC` by default. */
  timeZone?: string;
  /** The order of day, month and year in a date such as 03/04/2020. */
  order?: 'dmy' | 'mdy' | 'ymd';
}

/** How to find one value and read it. The steps apply in the order of these members. */
export interface Field extends Reading {
  /** CSS or XPath. Without it, the field reads the node that its shape is applied to. */
  query?: string;
  /** Reads an object of this shape from the match, in place of its text. */
  shape?: Shape;
  /** Reads this attribute in place of the text. */
  attribute?: string;
  /** Makes the value an absolute URL. Of an element, it reads `href` or `src` by default. */
  url?: boolean;
  /** Keeps the first capture of this pattern, or all that it matched if it has no group. */
  match?: RegExp | string;
  /** Gives the captures of this pattern as an object: by name, or else by number from 1. */
  captures?: RegExp | string;
  /** Gives the one number in the text, or the time that it names. Other text is nothing found. */
  type?: 'number' | 'time';
  /** Turns the text into the field's value. It is not called when nothing is found. */
  convert?: (text: string, node: Node) => unknown;
  /** Throws when nothing is found. */
  required?: boolean;
}

/** The data to extract. A query or field gives its first match; in brackets, all its matches. */
export interface Shape {
  readonly [name: string]: string | Field | readonly (string | Field)[];
}

type Found<F> = F extends { shape: infer S }
  ? Extracted<S>
  : F extends { convert: (...args: never[]) => infer Value }
    ? Value
    : F extends { captures: RegExp | string }
      ? Record<string, string>
      : F extends { type: infer Type extends string }
        ? Type extends 'time'
          ? Date
          : number
        : string;

/** What `extract` gives for a shape. */
export type Extracted<S> = {
  -readonly [Name in keyof S]: S[Name] extends readonly (infer F)[]
    ? Found<F>[]
    : S[Name] extends { required: true }
      ? Found<S[Name]>
      : Found<S[Name]> | null;
} & {};

export type Entry = Shape[string];

const TEXT_KEYS = ['attribute', 'url', 'match', 'captures', 'type', 'convert'] as const;
const LAST_STEPS = ['captures', 'type', 'convert'] as const;
const FIELD_TYPES = new Map(
  Object.entries({
    query: 'string',
    shape: 'object',
    attribute: 'string',
    url: 'boolean',
    match: 'RegExp or string',
    captures: 'RegExp or string',
    type: 'string',
    convert: 'function',
    required: 'boolean',
    text: 'string',
    locale: 'string',
    timeZone: 'string',
    order: 'string',
  }),
);

export const pathTo = (parent: string, name: string): string =>
  parent === '' ? name : `${parent}.${name}`;

/** A field's name in a message. Only the list at the top has no path. */
export const nameOf = (path: string): string => (path === '' ? 'list' : `field "${path}"`);

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function fieldOf(entry: Entry): Field {
  const field: string | Field = Array.isArray(entry) ? entry[0] : entry;
  return typeof field === 'string' ? { query: field } : field;
}

export function checkReading({ text, locale, timeZone, order }: Reading): void {
  if (text !== undefined && !['trimmed', 'collapsed', 'visible'].includes(text)) {
    throw new TypeError(`text must be 'trimmed', 'collapsed' or 'visible', not "${text}"`);
  }
  checkTimeOptions({ locale, timeZone, order });
}

/** Finds a mistake even in a part of the shape that this page would not reach. */
export function checkShape(shape: Shape, parent: string): void {
  if (!isRecord(shape)) {
    const where = parent && ` of the field "${parent}"`;
    throw new TypeError(`The shape${where} must be an object, but is ${kindOf(shape)}`);
  }
  for (const [name, entry] of Object.entries(shape)) checkEntry(entry, pathTo(parent, name));
}

export function checkEntry(entry: Entry, path: string): void {
  const mistake = mistakeIn(entry);
  if (mistake !== null) throw new TypeError(`The ${nameOf(path)} ${mistake}`);
  const { shape } = fieldOf(entry);
  if (shape !== undefined) checkShape(shape, path);
}

function mistakeIn(entry: Entry): string | null {
  if (Array.isArray(entry) && entry.length !== 1) return 'must have one item in its brackets';
  const field = fieldOf(entry);
  if (!isRecord(field)) return `must be a query or an object, but is ${kindOf(field)}`;
  for (const [key, value] of Object.entries(field)) {
    const type = FIELD_TYPES.get(key);
    if (type === undefined) {
      const keys = [...FIELD_TYPES.keys()].join(', ');
      return `has the unknown key "${key}": use ${keys}. Nested fields go in shape`;
    }
    const isRight =
      value === undefined ||
      type.includes(typeof value?.exec === 'function' ? 'RegExp' : typeof value);
    if (isRight || key === 'shape') continue;
    const hint = key === 'convert' ? `. In JSON, write "type": "number" or "time"` : '';
    return `needs a ${type} as ${key}, but has ${kindOf(value)}${hint}`;
  }
  if (field.type !== undefined && !['number', 'time'].includes(field.type)) {
    return `needs 'number' or 'time' as type, but has "${field.type}"`;
  }
  const clash = field.shape && TEXT_KEYS.find((key) => field[key]);
  if (clash) return `cannot have both shape and ${clash}`;
  const [step, other] = LAST_STEPS.filter((key) => field[key]);
  if (other) return `cannot have both ${step} and ${other}`;
  try {
    checkReading(field);
    return null;
  } catch (error) {
    return `has a wrong setting. ${(error as Error).message}`;
  }
}
