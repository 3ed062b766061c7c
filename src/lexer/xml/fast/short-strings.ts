// Documents repeat their short values: "true", "EUR", "1". One string for all of them saves an
// allocation each time, and the collector's copying of it, which costs several times as much.
import { substring } from '../../input.js';
import { PackedCache } from '../../packed-cache.js';
import { shown, Word, words } from './window.js';

/** Two words spell it out. */
export const LONGEST_SHORT = 8;

const strings = new PackedCache<string>();

/** The first `length` bytes of a word, at its high end. */
function wordAt(start: number, length: number): number {
  return length <= 0 ? 0 : words.getInt32(start, true) << (length < 4 ? 32 - 8 * length : 0);
}

/** The text between two indexes of the window, which holds no U+0000. */
export function shortString(start: number, end: number): string {
  const low = wordAt(start, end - start);
  const high = wordAt(start + 4, end - start - 4);
  if ((low | high) & Word.HighBits) return substring(shown, start, end);
  return strings.get(low, high) ?? strings.set(low, high, substring(shown, start, end));
}
