import { Char } from '../../base/characters.js';
import { plainLength } from './bytes.js';

const SHORTEST_PIECE = 512;
/** A longer string gets memory of its own from the system, which is slow to touch. */
const LONGEST_PIECE = 60_000;

/**
 * Hands on `bytes` in pieces that end after a `>`, with long runs of ASCII apart from the rest.
 * V8 copies ASCII, but decodes byte by byte from the first other character on, and then stores the
 * whole string at twice the size. Only speed depends on where the cuts fall.
 */
export function inPieces(
  bytes: Uint8Array,
  last: boolean,
  write: (piece: Uint8Array, last: boolean) => void,
): void {
  let reach = SHORTEST_PIECE;
  while (bytes.length > SHORTEST_PIECE) {
    const plain = bytes.subarray(0, plainLength(bytes.subarray(0, LONGEST_PIECE), false));
    let end = plain.length < bytes.length ? plain.lastIndexOf(Char.GreaterThan) + 1 : plain.length;
    if (end >= SHORTEST_PIECE) reach = SHORTEST_PIECE;
    else {
      // Pieces grow while the text stays in another script.
      end = bytes.indexOf(Char.GreaterThan, plain.length + reach) + 1 || bytes.length;
      reach = Math.min(2 * reach, LONGEST_PIECE / 2);
    }
    if (end === bytes.length) break;
    write(bytes.subarray(0, end), false);
    bytes = bytes.subarray(end);
  }
  write(bytes, last);
}
