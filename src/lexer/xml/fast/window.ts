// The part of the input that the fast path is reading, as bytes. All lexers share it: V8 compiles a
// constant array's address and length into the loops, and a small one stays in the cache.
//
// The searches take four bytes as one word. Subtracting n from each byte sets the high bit of those
// below n, and a borrow can only spoil the bytes after the first such.
import { Char } from '../../../base/characters.js';
import { NarrowText } from '../../narrow.js';
import { Unit } from '../characters.js';

export const WINDOW_LENGTH = 16_384;

/** A byte times `Ones` is a word of four of them. */
export const enum Word {
  Ones = 0x01010101,
  HighBits = 0x80808080 | 0,
}

/** For text beyond ASCII, of which the bytes say too little. It stops wherever a search may. */
const PLAIN_RUN = /[^\0-\x1f"&'<\]\ud800-\udfff\ufffe\uffff]+/y;

const narrow = new NarrowText(WINDOW_LENGTH);
/** A 0 follows the last, and stops every loop. */
export const { bytes, words } = narrow;
export let shown = '';

export function show(text: string): void {
  narrow.load((shown = text));
}

/** The index, 0 to 3, of the first byte that is not 0. */
export const firstByteOf = (word: number): number => (31 - Math.clz32(word & -word)) >> 3;

/** Finds a control character, `&`, `<`, a non-character, or the quote or `]` that `stops` repeats. */
export function plainEnd(start: number, stops: number): number {
  for (let at = start; ;) {
    const word = words.getInt32(at, true);
    const found =
      Word.HighBits &
      (word |
        // This puts `&` next to the control characters, and the space past it.
        ((word ^ (6 * Word.Ones)) - 0x21 * Word.Ones) |
        ((word ^ (Char.LessThan * Word.Ones)) - Word.Ones) |
        ((word ^ stops) - Word.Ones));
    if (found === 0) {
      at += 4;
      continue;
    }
    at += firstByteOf(found);
    if (bytes[at] < Unit.FirstNonASCII) return at;
    if (shown.codePointAt(at)! > 0xffff) {
      at += 2;
      continue;
    }
    PLAIN_RUN.lastIndex = at;
    if (!PLAIN_RUN.test(shown)) return at;
    at = PLAIN_RUN.lastIndex;
  }
}
