import { checkOptionNames } from '../base/options.js';
import { detach } from '../base/strings.js';
import { Document, QueryError, type DocumentFragment, type Element } from '../index.js';
import type { Node, QueryOptions } from '../index.js';
import { assertParent, isElement, isInHTML, isParent, kindOf, textOf } from './nodes.js';

/** How to find one value and read it. The steps apply in the order of these members. */
export interface Field {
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
      : string;

/** What `extract` gives for a shape. */
export type Extracted<S> = {
  -readonly [Name in keyof S]: S[Name] extends readonly (infer F)[]
    ? Found<F>[]
    : S[Name] extends { required: true }
      ? Found<S[Name]>
      : Found<S[Name]> | null;
} & {};

type Scope = Document | DocumentFragment | Element;

const TEXT_KEYS = ['attribute', 'url', 'match', 'captures', 'convert'] as const;
const FIELD_TYPES = new Map(
  Object.entries({
    query: 'string',
    shape: 'object',
    attribute: 'string',
    url: 'boolean',
    match: 'RegExp or string',
    captures: 'RegExp or string',
    convert: 'function',
    required: 'boolean',
  }),
);
const OPTIONS = ['namespaces', 'variables', 'functions', 'pseudoClasses', 'limits'] as const;

/** Stands for "nothing found", since `convert` may give null or undefined. */
const NOTHING = Symbol();

/** Reads a page into an object with the same keys as `shape`. */
export function extract<const S extends Shape>(
  node: Document | DocumentFragment | Element,
  shape: S,
  options: QueryOptions = {},
): Extracted<S> {
  assertParent(node, 'extract');
  checkOptionNames(options, OPTIONS, 'extract');
  validateShape(shape, '');
  return readShape(node, shape, '', options) as Extracted<S>;
}

const pathTo = (parent: string, name: string) => (parent === '' ? name : `${parent}.${name}`);

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function fieldOf(entry: Shape[string]): Field {
  const field: string | Field = Array.isArray(entry) ? entry[0] : entry;
  return typeof field === 'string' ? { query: field } : field;
}

/** Finds a mistake even in a part of the shape that this page would not reach. */
function validateShape(shape: Shape, parent: string): void {
  if (!isRecord(shape)) {
    const where = parent && ` of the field "${parent}"`;
    throw new TypeError(`The shape${where} must be an object, but is ${kindOf(shape)}`);
  }
  for (const [name, entry] of Object.entries(shape)) {
    const path = pathTo(parent, name);
    const mistake = mistakeIn(entry);
    if (mistake !== null) throw new TypeError(`The field "${path}" ${mistake}`);
    const nested = fieldOf(entry).shape;
    if (nested !== undefined) validateShape(nested, path);
  }
}

function mistakeIn(entry: Shape[string]): string | null {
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
    if (!isRight && key !== 'shape') return `needs a ${type} as ${key}, but has ${kindOf(value)}`;
  }
  const clash = field.shape && TEXT_KEYS.find((key) => field[key]);
  if (clash) return `cannot have both shape and ${clash}`;
  if (field.captures && field.convert) return 'cannot have both captures and convert';
  return null;
}

function readShape(scope: Scope, shape: Shape, parent: string, options?: QueryOptions): object {
  const entries = Object.entries(shape).map(([name, entry]) => {
    const field = fieldOf(entry);
    const path = pathTo(parent, name);
    const isList = Array.isArray(entry);
    const values = find(scope, field.query, isList, options)
      .map((node, index) => readField(node, field, isList ? `${path}[${index}]` : path, options))
      .filter((value) => value !== NOTHING);
    if (field.required && values.length === 0) {
      throw new Error(`The required field "${path}" found nothing for ${field.query ?? '.'}`);
    }
    return [name, isList ? values : values.length > 0 ? values[0] : null];
  });
  return Object.fromEntries(entries);
}

function find(scope: Scope, query: string | undefined, all: boolean, options?: QueryOptions) {
  if (query === undefined) return [scope];
  try {
    // On a link, `search` is the query string of its URL.
    if (all) return Document.prototype.search.call(scope, query, options);
    const first = scope.at(query, options);
    return first === null ? [] : [first];
  } catch (error) {
    if (!(error instanceof QueryError && error.code === 'not-nodes')) throw error;
    // An expression such as count(li) is read as if it had found a text node.
    const text = scope.xpathValue(`string(${query})`, options) as string;
    return text === '' ? [] : [(scope.ownerDocument ?? (scope as Document)).createTextNode(text)];
  }
}

function readField(node: Node, field: Field, path: string, options?: QueryOptions): unknown {
  if (field.shape) {
    if (isParent(node)) return readShape(node, field.shape, path, options);
    throw new TypeError(`The field "${path}" has a shape, so its query must find elements`);
  }
  let text = sourceText(node, field)?.trim();
  if (text !== undefined && field.url) text = absoluteURL(text, node, path);
  if (text !== undefined && field.match) {
    const match = firstMatch(text, field.match);
    text = match?.slice(match.length > 1 ? 1 : 0).find((capture) => capture !== undefined);
  }
  if (text === undefined) return NOTHING;
  if (field.captures) return capturesOf(firstMatch(text, field.captures));
  return field.convert ? field.convert(detach(text), node) : detach(text);
}

function sourceText(node: Node, { attribute, url }: Field): string | null {
  if (!isElement(node)) return attribute === undefined ? textOf(node) : null;
  if (attribute !== undefined) return node.getAttribute(attribute);
  if (!url) return textOf(node);
  const link = node.getAttribute('href') ?? node.getAttribute('src');
  // In XML, as in a feed's <link>, the text is the address. In HTML it is only a label.
  return link ?? (isInHTML(node) ? null : textOf(node));
}

function absoluteURL(text: string, { baseURI }: Node, path: string): string | undefined {
  if (URL.canParse(text, baseURI)) return new URL(text, baseURI).href;
  if (baseURI !== 'about:blank' || !URL.canParse(text, 'https://example.com/')) return undefined;
  throw new Error(
    `The field "${path}" has the relative URL "${text}", which needs the option url of its document`,
  );
}

/** A copy of the pattern has no `lastIndex` left from another match. */
const firstMatch = (text: string, pattern: RegExp | string) => new RegExp(pattern).exec(text);

function capturesOf(match: RegExpExecArray | null): Record<string, string> | typeof NOTHING {
  if (match === null) return NOTHING;
  const captures = match.groups ? Object.entries(match.groups) : [...match.entries()].slice(1);
  return Object.fromEntries(captures.map(([key, text]) => [key, detach(text ?? '')]));
}
