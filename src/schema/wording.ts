// The pieces that messages are made of.
import { unicodeLabel } from '../base/characters.js';
import { nearest } from './nearest.js';

/** A list longer than this is cut, and says how many were left out. */
const LONGEST_LIST = 12;

const LONGEST_QUOTATION = 80;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A value from a document, cut to fit one line. What could not be seen is spelt out. */
export function quote(text: string): string {
  const shown = text
    .slice(0, LONGEST_QUOTATION)
    .replace(
      /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu,
      (it) => ESCAPES[it] ?? `[${unicodeLabel(it.codePointAt(0)!)}]`,
    );
  return `"${shown}${text.length > LONGEST_QUOTATION ? '...' : ''}"`;
}

/** `a`, `a or b`, `a, b or c`. */
export function listOf<T>(
  items: readonly T[],
  conjunction: 'and' | 'or',
  label: (item: T) => string = String,
): string {
  const isCut = items.length > LONGEST_LIST + 1;
  const head = items.slice(0, isCut ? LONGEST_LIST : -1).map((item) => label(item));
  const last = isCut ? `${items.length - LONGEST_LIST} others` : label(items.at(-1)!);
  return head.length === 0 ? last : `${head.join(', ')} ${conjunction} ${last}`;
}

/** `1 digit`, `2 digits`. */
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export const times = (count: number): string => (count === 1 ? 'once' : `${count} times`);

/** A namespace is shown whole, since two often differ only at the end. */
export const namespaceLabel = (namespace: string | null): string =>
  namespace === null
    ? 'no namespace'
    : `the namespace "${namespace.slice(0, 200).replace(/[\0-\x1f\x7f-\x9f]/g, ' ')}"`;

/** The end of a message that offers the known name nearest to `name`; else nothing. */
export function suggestion(name: string, known: Iterable<string>): string {
  const near = nearest(name, known);
  return near === null ? '' : `. Did you mean ${quote(near)}?`;
}
