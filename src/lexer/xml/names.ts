// The lexer's names are split at the colon but have no namespace yet. Where none applies, as for
// most attributes, they go into the tree as they are.
import { internName, LONGEST_SHARED_NAME, type Name } from '../../base/name.js';
import { codeAt } from '../input.js';
import { mayContinueName, nameEnd } from './characters.js';
import { brief, type Faults } from './faults.js';

const CACHE_BITS = 12;
/** Spreads a hash over the high bits: 2^32 divided by the golden ratio. */
const SPREAD = 0x9e3779b1;

/** The last name seen with each hash. A hit costs no string and no check of the syntax. */
let recentNames: (Name | undefined)[] | undefined;

/** The qualified name at `start`, or null if what stands there is not one. */
export function readName(input: string, start: number, length: number): Name | null {
  let hash = 0;
  let end = start;
  for (; end < length; end++) {
    const code = codeAt(input, end);
    if (!mayContinueName(code)) break;
    hash = (Math.imul(hash, 31) + code) | 0;
  }
  // A name that touches the end may go on in the next chunk.
  if (end === length) return null;

  const cache = (recentNames ??= Array<Name | undefined>(1 << CACHE_BITS));
  const slot = Math.imul(hash, SPREAD) >>> (32 - CACHE_BITS);
  const known = cache[slot];
  if (known?.qualifiedName.length === end - start && standsAt(input, start, known.qualifiedName)) {
    return known;
  }
  const name = splitName(input.slice(start, end));
  if (name !== null && end - start <= LONGEST_SHARED_NAME) cache[slot] = name;
  return name;
}

/** As `startsWith`, which is slower on strings this short. `text` must fit within `input`. */
export function standsAt(input: string, start: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    if (codeAt(input, start + i) !== codeAt(text, i)) return false;
  }
  return true;
}

/** A Name as a qualified name. One with misplaced colons is reported, and kept whole. */
export function checkQualifiedName(text: string, offset: number, faults: Faults): Name {
  const name = splitName(text);
  if (name !== null) return name;
  faults.repair('invalid-name', `The name "${brief(text)}" is not of the form prefix:name`, offset);
  return internName(null, null, text);
}

/** For the names of entities, notations and processing instructions. */
export function checkNoColon(text: string, offset: number, faults: Faults): void {
  if (!text.includes(':')) return;
  faults.repair('invalid-name', `The name "${brief(text)}" may not have a colon`, offset);
}

function splitName(text: string): Name | null {
  const colon = text.indexOf(':');
  if (colon === 0 || colon === text.length - 1 || nameEnd(text, 0) < text.length) return null;
  if (colon < 0) return internName(null, null, text);
  if (text.includes(':', colon + 1) || nameEnd(text, colon + 1) < text.length) return null;
  return internName(null, text.slice(0, colon), text.slice(colon + 1));
}
