// The lexer's names are split at the colon but have no namespace yet. Where none applies, as for
// most attributes, they go into the tree as they are.
import { internName, LONGEST_SHARED_NAME, type Name } from '../../base/name.js';
import { codeAt } from '../input.js';
import { PackedCache } from '../packed-cache.js';
import { mayContinueName, nameEnd, Unit } from './characters.js';
import { brief, type Faults } from './faults.js';

/** A key spells out this many ASCII characters from the end of a name, and hashes the rest. */
const SPELLED_BY_KEY = 8;
/** The first odd number above the ASCII codes, so that four of them make a number of their own. */
const RADIX = 129;

/** A hit costs no string and no check of the syntax. */
const recentNames = new PackedCache<Name>();

/** The qualified name at `start`, or null if what stands there is not one. */
export function readName(input: string, start: number, length: number): Name | null {
  let low = 0;
  let high = 0;
  let allBits = 0;
  let end = start;
  for (; end < length; end++) {
    const code = codeAt(input, end);
    if (!mayContinueName(code)) break;
    allBits |= code;
    high = (Math.imul(high, RADIX) + (low >> 21)) | 0;
    low = ((low & 0x1fffff) << 7) | code;
  }
  // A name that touches the end may go on in the next chunk.
  if (end === length) return null;

  const size = end - start;
  const isASCII = allBits < Unit.FirstNonASCII;
  // A negative key keeps the other names apart, and they are compared in full.
  if (!isASCII) low = ~low;
  const known = recentNames.get(low, high);
  if (known !== undefined && known.qualifiedName.length === size) {
    if (standsAt(input, start, known.qualifiedName, isASCII ? size - SPELLED_BY_KEY : size))
      return known;
  }
  const name = splitName(input.slice(start, end));
  return name === null || size > LONGEST_SHARED_NAME ? name : recentNames.set(low, high, name);
}

/** As `startsWith`, which is slower on strings this short. `count` characters must fit in both. */
export function standsAt(input: string, start: number, text: string, count: number): boolean {
  for (let i = 0; i < count; i++) {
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
