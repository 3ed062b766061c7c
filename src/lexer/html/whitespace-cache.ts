import { Char } from '../../base/characters.js';
import { detach } from '../../base/strings.js';
import { substring } from '../input.js';
import { normalizeNewlines } from '../line-ends.js';
import type { Cursor } from './cursor.js';
import { PackedCache } from '../packed-cache.js';

const LONGEST_PACKED_RUN = 31;

/** 0 for what is not white space. The low two bits tell the four characters apart. */
const PACKED_CODES = new Uint8Array(256);
[Char.Space, Char.Tab, Char.LineFeed, Char.CarriageReturn].forEach(
  (code, i) => (PACKED_CODES[code] = i + 1),
);

const runs = new PackedCache<string>();

/**
 * Two text nodes in three are the white space between tags, and most of those recur. At two bits a
 * character a run packs exactly into a key, so it needs no search, no copy and no string of its own.
 *
 * Gives the run at `start` if it is short and ends at a `<`. Leaves the cursor where it stopped.
 */
export function readWhitespace(cursor: Cursor, input: string, start: number): string | null {
  const { bytes } = cursor.narrow;
  let end = start;
  // The leading 1 marks the length.
  let low = 1;
  let high = 0;
  for (let packed; (packed = PACKED_CODES[bytes[end]]) !== 0; end++) {
    high = (high << 2) | (low >>> 30);
    low = (low << 2) | (packed & 3);
  }
  cursor.position = end;
  if (bytes[end] !== Char.LessThan || end - start > LONGEST_PACKED_RUN) return null;
  return (
    runs.get(low, high) ??
    runs.set(low, high, detach(normalizeNewlines(substring(input, start, end))))
  );
}
