import { checkOptionNames } from '../../base/options.js';
import { detach } from '../../base/strings.js';
import { isElement } from '../../dom/algorithms/walk.js';
import { Document, QueryError, type DocumentFragment, type Element } from '../../index.js';
import type { Node, QueryOptions } from '../../index.js';
import { assertParent, isInHTML, isParent, lineageOf, textOf } from '../nodes.js';
import { shownText } from '../shown-text.js';
import { readTime } from '../time/read-time.js';
import { joinsDigits, readNumber } from './number.js';
import { checkEntry, checkReading, checkShape, fieldOf, nameOf, pathTo } from './shape.js';
import type { Entry, Extracted, Field, Reading, Shape } from './shape.js';

/** Options of `extract`: those of its queries, and how every field reads its text. */
export interface ExtractOptions extends QueryOptions, Reading {}

type Scope = Document | DocumentFragment | Element;

/** What a field takes over from the shape that holds it. */
interface Context {
  scope: Scope;
  path: string;
  reading: Reading;
  queryOptions: QueryOptions;
}

const QUERY_OPTIONS = ['namespaces', 'variables', 'functions', 'pseudoClasses', 'limits'];
const OPTIONS = [...QUERY_OPTIONS, 'text', 'locale', 'timeZone', 'order'];

/** Stands for "nothing found", since `convert` may give null or undefined. */
const NOTHING = Symbol();

/** Reads every match of the query or field in brackets. */
export function extract<const List extends readonly (string | Field)[]>(
  node: Document | DocumentFragment | Element,
  list: List,
  options?: ExtractOptions,
): Extracted<{ list: List }>['list'];
/** Reads a page into an object with the same keys as `shape`. */
export function extract<const S extends Shape>(
  node: Document | DocumentFragment | Element,
  shape: S,
  options?: ExtractOptions,
): Extracted<S>;
export function extract(node: Scope, shape: unknown, options: ExtractOptions = {}): unknown {
  assertParent(node, 'extract');
  checkOptionNames(options, OPTIONS, 'extract');
  const { text, locale, timeZone, order, ...queryOptions } = options;
  const context = {
    scope: node,
    path: '',
    reading: { text, locale, timeZone, order },
    queryOptions,
  };
  checkReading(context.reading);
  if (Array.isArray(shape)) {
    checkEntry(shape, '');
    return readEntry(shape, context);
  }
  checkShape(shape as Shape, '');
  return readShape(shape as Shape, context);
}

function readShape(shape: Shape, context: Context): object {
  const entries = Object.entries(shape).map(([name, entry]) => [
    name,
    readEntry(entry, { ...context, path: pathTo(context.path, name) }),
  ]);
  return Object.fromEntries(entries);
}

function readEntry(entry: Entry, { scope, path, reading: outer, queryOptions }: Context): unknown {
  const field = fieldOf(entry);
  const { text = outer.text, locale = outer.locale } = field;
  const { timeZone = outer.timeZone, order = outer.order } = field;
  const reading = { text, locale, timeZone, order };
  const isList = Array.isArray(entry);
  const values = find(scope, field.query, isList, queryOptions)
    .map((node, index) => {
      const place = isList ? `${path}[${index}]` : path;
      return readField(node, field, { scope, path: place, reading, queryOptions });
    })
    .filter((value) => value !== NOTHING);
  if (field.required && values.length === 0) {
    throw new Error(`The required ${nameOf(path)} found nothing for ${field.query ?? '.'}`);
  }
  return isList ? values : values.length > 0 ? values[0] : null;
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

function readField(node: Node, field: Field, context: Context): unknown {
  if (field.shape) {
    if (isParent(node)) return readShape(field.shape, { ...context, scope: node });
    throw new TypeError(`The ${nameOf(context.path)} has a shape, so its query must find elements`);
  }
  const { text: style, locale, timeZone, order } = context.reading;
  const timeOf = (source: Node | string) =>
    readTime(source, { locale, timeZone, order }) ?? NOTHING;
  // An element may give its time in an attribute.
  if (field.type === 'time' && field.attribute === undefined && !field.url && !field.match) {
    return timeOf(node);
  }
  let text = sourceText(node, field, style)?.trim();
  if (style === 'collapsed' && !field.url) text = text?.replace(/\s+/g, ' ');
  if (text !== undefined && field.url) text = absoluteURL(text, node, context);
  if (text !== undefined && field.match) {
    const match = firstMatch(text, field.match);
    text = match?.slice(match.length > 1 ? 1 : 0).find((capture) => capture !== undefined);
  }
  if (text === undefined) return NOTHING;
  if (field.captures) return capturesOf(firstMatch(text, field.captures));
  if (field.type === 'number') {
    const number = readNumber(text, locale);
    const isJoined = number !== null && field.attribute === undefined && joinsDigits(node, text);
    return isJoined ? NOTHING : (number ?? NOTHING);
  }
  if (field.type === 'time') return timeOf(text);
  return field.convert ? field.convert(detach(text), node) : detach(text);
}

function sourceText(node: Node, { attribute, url }: Field, style: Reading['text']): string | null {
  if (attribute !== undefined) return isElement(node) ? node.getAttribute(attribute) : null;
  if (!url || !isElement(node)) {
    // These hold text that is never laid out, such as JSON, and are of no use without it.
    const isRaw = isElement(node) && /^(?:script|style|textarea)$/.test(node.localName);
    return style === 'visible' && isParent(node) && !isRaw ? shownText(node) : textOf(node);
  }
  const link = node.getAttribute('href') ?? node.getAttribute('src');
  // In XML, as in a feed's <link>, the text is the address. In HTML it is only a label.
  return link ?? (isInHTML(node) ? null : textOf(node));
}

/** In XML, each `xml:base` on the way down to a node resolves against the one before. */
function baseOf(node: Node, scope: Scope): string {
  let base = node.baseURI;
  if (isInHTML(node)) return base;
  const lineage = lineageOf(node);
  // The value of an expression has no place of its own.
  for (const element of lineage.length > 0 ? lineage : lineageOf(scope)) {
    const own = element.getAttribute('xml:base');
    if (own !== null && URL.canParse(own, base)) base = new URL(own, base).href;
  }
  return base;
}

function absoluteURL(text: string, node: Node, { scope, path }: Context): string | undefined {
  const base = baseOf(node, scope);
  if (URL.canParse(text, base)) return new URL(text, base).href;
  if (base !== 'about:blank' || !URL.canParse(text, 'https://example.com/')) return undefined;
  throw new Error(
    `The ${nameOf(path)} has the relative URL "${text}", which needs the option url of its document`,
  );
}

/** A copy of the pattern has no `lastIndex` left from another match. */
const firstMatch = (text: string, pattern: RegExp | string) => new RegExp(pattern).exec(text);

function capturesOf(match: RegExpExecArray | null): Record<string, string> | typeof NOTHING {
  if (match === null) return NOTHING;
  const captures = match.groups ? Object.entries(match.groups) : [...match.entries()].slice(1);
  return Object.fromEntries(captures.map(([key, text]) => [key, detach(text ?? '')]));
}
