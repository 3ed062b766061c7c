// Documents repeat their short values: "true", "EUR", "1". One string for all of them saves an
// allocation each time, and the collector's copying of it, which costs several times as much.
import { substring } from '../../input.js';
import { shown, Word, words } from './window.js';

/** A longer string would be a slice, and the cache would keep its source alive. */
export const LONGEST_SHORT = 12;
const SLOT_BITS = 11;

const keys = new Int32Array(4 << SLOT_BITS);
const strings = Array<string>(1 << SLOT_BITS).fill('');
/** At `3 * length`, the three words that keep the first `length` bytes. */
const MASKS = Int32Array.from({ length: 3 * LONGEST_SHORT + 3 }, (_, i) => {
  const kept = Math.floor(i / 3) - 4 * (i % 3);
  return 256 ** Math.min(Math.max(kept, 0), 4) - 1;
});

/** The text between two indexes of the window, which holds no U+0000. */
export function shortString(start: number, end: number): string {
  const mask = 3 * (end - start);
  const a = words.getInt32(start, true) & MASKS[mask];
  const b = words.getInt32(start + 4, true) & MASKS[mask + 1];
  const c = words.getInt32(start + 8, true) & MASKS[mask + 2];
  if ((a | b | c) & Word.HighBits) return substring(shown, start, end);
  const slot =
    Math.imul(a ^ Math.imul(b ^ Math.imul(c, Word.Spread), Word.Spread), Word.Spread) >>>
    (32 - SLOT_BITS);
  const at = 4 * slot;
  if (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c) return strings[slot];
  keys[at] = a;
  keys[at + 1] = b;
  keys[at + 2] = c;
  return (strings[slot] = substring(shown, start, end));
}
