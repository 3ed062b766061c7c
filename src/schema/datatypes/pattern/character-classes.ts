import { NC_NAME_PART, NC_NAME_START } from '../../../base/xml-characters.js';
import { blockRanges } from './blocks.js';

/** Whether a code point belongs to a class. */
export type CharacterClass = (code: number) => boolean;

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

export const range =
  (first: number, last: number): CharacterClass =>
  (code) =>
    code >= first && code <= last;

export const not =
  (inner: CharacterClass): CharacterClass =>
  (code) =>
    !inner(code);

export const anyOf = (classes: readonly CharacterClass[]): CharacterClass =>
  classes.length === 1 ? classes[0] : (code) => classes.some((has) => has(code));

/** The engine's Unicode tables, asked about one character at a time: that cannot backtrack. */
function native(members: string): CharacterClass {
  let pattern: RegExp | undefined;
  return (code) => (pattern ??= new RegExp(`[${members}]`, 'u')).test(String.fromCodePoint(code));
}

export const ANY_BUT_LINE_END: CharacterClass = (code) => code !== 0x0a && code !== 0x0d;

/** `\s`, `\i` and so on. The capital letter stands for the complement. */
export const CLASS_ESCAPES: ReadonlyMap<string, CharacterClass> = new Map([
  ['s', native(' \\t\\n\\r')],
  ['i', native(`:${NC_NAME_START}`)],
  ['c', native(`${NC_NAME_PART}:`)],
  ['d', native('\\p{Nd}')],
  ['w', native('^\\p{P}\\p{Z}\\p{C}')],
]);

/** The class of `\p{name}`, or null if there is none. */
export function property(name: string): CharacterClass | null {
  if (CATEGORY.test(name)) return native(`\\p{${name}}`);
  const bounds = name.startsWith('Is') ? blockRanges(name.slice(2)) : null;
  if (bounds === null) return null;
  return anyOf(bounds.flatMap((first, i) => (i % 2 === 0 ? range(first, bounds[i + 1]) : [])));
}
