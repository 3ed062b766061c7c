import { internName, type Name } from '../../base/name.js';
import type { Cursor } from './cursor.js';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789-_:.';
const LONGEST_PACKED_NAME = 10;
const SLOT_BITS = 9;

/** Six bits for each character of an ordinary name, the same for both cases; 0 for all others. */
const PACKED_CODES = new Uint8Array(128);
for (let i = 0; i < ALPHABET.length; i++) {
  PACKED_CODES[ALPHABET.charCodeAt(i)] = PACKED_CODES[ALPHABET.toUpperCase().charCodeAt(i)] = i + 1;
}

/**
 * Finds a name without making a string of it. Up to ten characters pack exactly into two integers,
 * so a hit needs no second look at the text. A new name takes over its slot, which bounds the size.
 */
export class NameCache {
  private readonly keys = new Int32Array(2 << SLOT_BITS);
  private readonly names = Array.from<Name>({ length: 1 << SLOT_BITS });

  constructor(private readonly namespace: string | null) {}

  /** Reads the name characters from `start`, if any, and leaves the cursor after them. */
  read(cursor: Cursor, input: string, start: number): Name | null {
    let end = start;
    let low = 0;
    let high = 0;
    for (; end < input.length; end++) {
      const code = input.charCodeAt(end);
      const packed = code < 128 ? PACKED_CODES[code] : 0;
      if (packed === 0) break;
      high = (high << 6) | (low >> 24);
      low = ((low & 0xffffff) << 6) | packed;
    }
    cursor.position = end;
    if (end === start) return null;
    if (end - start > LONGEST_PACKED_NAME) return this.intern(input.slice(start, end));

    const { keys, names } = this;
    const slot = Math.imul(low ^ (high << 1), 0x9e3779b1) >>> (32 - SLOT_BITS);
    if (keys[2 * slot] !== low || keys[2 * slot + 1] !== high) {
      keys[2 * slot] = low;
      keys[2 * slot + 1] = high;
      names[slot] = this.intern(input.slice(start, end));
    }
    return names[slot];
  }

  private intern(written: string): Name {
    return internName(this.namespace, null, written.toLowerCase());
  }
}
