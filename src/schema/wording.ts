// The pieces that messages are made of.
import { unicodeLabel } from '../base/characters.js';
import { suggestion } from '../xpath/syntax/suggest.js';

export { suggestion };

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
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  const isCut = items.length > LONGEST_LIST + 1;
  const head = items.slice(0, isCut ? LONGEST_LIST : -1);
  const last = isCut ? `${items.length - LONGEST_LIST} others` : items.at(-1)!;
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

/** The known name that `name` may be a slip for, or null. */
export function nearest(name: string, known: Iterable<string>): string | null {
  return /"(.*)"/.exec(suggestion(name, known))?.[1] ?? null;
}
