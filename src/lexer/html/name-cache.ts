import { internName, LONGEST_SHARED_NAME, type Name } from '../../base/name.js';
import { codeAt, substring } from '../input.js';
import type { Cursor } from './cursor.js';
import { PackedCache } from '../packed-cache.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789-_:.';
const LONGEST_PACKED_NAME = 10;

/** Six bits for each character of an ordinary name, the same for both cases; 0 for all others. */
const PACKED_CODES = new Uint8Array(128);
for (let i = 0; i < ALPHABET.length; i++) {
  PACKED_CODES[ALPHABET.charCodeAt(i)] = PACKED_CODES[ALPHABET.toUpperCase().charCodeAt(i)] = i + 1;
}

/**
 * Finds a name without making a string of it. Up to ten characters pack exactly into two integers,
 * so a hit needs no second look at the text.
 */
export class NameCache {
  private readonly names = new PackedCache<Name>();

  constructor(private readonly namespace: string | null) {}

  /** Reads the name at `start`, if any, and leaves the cursor after it. A `>` must lie ahead. */
  read(cursor: Cursor, input: string, start: number): Name | null {
    let end = start;
    let low = 0;
    let high = 0;
    for (; ; end++) {
      const code = codeAt(input, end);
      const packed = code < 128 ? PACKED_CODES[code] : 0;
      if (packed === 0) break;
      high = (high << 6) | (low >> 24);
      low = ((low & 0xffffff) << 6) | packed;
    }
    cursor.position = end;
    if (end === start) return null;
    const known = this.names.get(low, high);
    const length = end - start;
    if (known !== undefined && known.localName.length === length) {
      if (length <= LONGEST_PACKED_NAME || input.startsWith(known.localName, start)) return known;
    }
    const name = internName(this.namespace, null, substring(input, start, end).toLowerCase());
    return length > LONGEST_SHARED_NAME ? name : this.names.set(low, high, name);
  }
}
