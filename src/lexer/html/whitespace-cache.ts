import { Char } from '../../base/characters.js';
import { detach } from '../../base/strings.js';
import { codeAt, substring } from '../input.js';
import { normalizeNewlines } from '../line-ends.js';
import type { Cursor } from './cursor.js';
import { PackedCache } from '../packed-cache.js';

const LONGEST_PACKED_RUN = 30;

const runs = new PackedCache<string>();

/**
 * Two text nodes in three are the white space between tags, and most of those recur. At two bits a
 * character a run packs exactly into a key, so it needs no search, no copy and no string of its own.
 *
 * Gives the run at `start` if it is short and ends at a `<`. Leaves the cursor where it stopped.
 * A `>` must follow somewhere.
 */
export function readWhitespace(cursor: Cursor, input: string, start: number): string | null {
  const limit = start + LONGEST_PACKED_RUN;
  let end = start;
  let low = 0;
  let high = 0;
  let code = codeAt(input, end);
  while (end < limit) {
    const packed = code === Char.Space ? 1 : code === Char.Tab ? 2 : code === Char.LineFeed ? 3 : 0;
    if (packed === 0 && code !== Char.CarriageReturn) break;
    code = codeAt(input, ++end);
    if (packed === 0 && code === Char.LineFeed) continue;
    high = (high << 2) | (low >> 28);
    low = ((low & 0xfffffff) << 2) | (packed || 3);
  }
  cursor.position = end;
  if (code !== Char.LessThan) return null;
  return (
    runs.get(low, high) ??
    runs.set(low, high, detach(normalizeNewlines(substring(input, start, end))))
  );
}
