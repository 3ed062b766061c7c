import { internName, LONGEST_SHARED_NAME, type Name } from '../../base/name.js';
import { substring } from '../input.js';
import type { Cursor } from './cursor.js';
import { PackedCache } from '../packed-cache.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789-_:.';
const LONGEST_PACKED_NAME = 10;

/** Six bits for each character of an ordinary name, the same for both cases; 0 for all others. */
const PACKED_CODES = new Uint8Array(256);
for (let i = 0; i < ALPHABET.length; i++) {
  PACKED_CODES[ALPHABET.charCodeAt(i)] = PACKED_CODES[ALPHABET.toUpperCase().charCodeAt(i)] = i + 1;
}

/** In each byte of a word, the bit that letters have and that nothing which ends a name has. */
const LETTER_BITS = 0x40404040;

/** The bytes up to and including the first that `stops` marks; all four if it marks none. */
const upToStop = (word: number, stops: number): number => word & (((stops & -stops) << 2) - 1);

/** Finds a name without making a string of it. Its keys are exact, so a hit needs no second look. */
export class NameCache {
  /** Names of up to seven letters, by their bytes and the byte that follows. */
  private readonly short = new PackedCache<Name>();
  /** Any name, by its last ten characters. */
  private readonly names = new PackedCache<Name>();

  constructor(private readonly namespace: string | null) {}

  /** Reads the name at `start`, if any, and leaves the cursor after it. */
  read(cursor: Cursor, input: string, start: number): Name | null {
    // No loop and no branch: the processor cannot foresee how long a name is.
    const { words } = cursor.narrow;
    const first = words.getInt32(start, true);
    const second = words.getInt32(start + 4, true);
    const stops = ~first & LETTER_BITS;
    const low = upToStop(first, stops);
    const high = upToStop(second, ~second & LETTER_BITS) & ((stops - 1) >> 31);
    const known = this.short.get(low, high);
    if (known !== undefined) {
      cursor.position = start + known.localName.length;
      return known;
    }
    const name = this.readAny(cursor, input, start);
    const length = cursor.position - start;
    const keyHoldsEnd =
      length < 4 ? low >>> (8 * length) : length < 8 && high >>> (8 * (length - 4));
    return name !== null && keyHoldsEnd ? this.short.set(low, high, name) : name;
  }

  private readAny(cursor: Cursor, input: string, start: number): Name | null {
    const { bytes } = cursor.narrow;
    let end = start;
    let low = 0;
    let high = 0;
    for (; ; end++) {
      const packed = PACKED_CODES[bytes[end]];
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
