import { Char } from '../../../base/characters.js';
import { LONGEST_SHARED_NAME, type Name } from '../../../base/name.js';
import { codeAt, substring } from '../../input.js';
import { mayContinueName, Unit } from '../characters.js';
import { splitName } from '../names.js';
import { bytes, firstByteOf, shown, Word, words } from './window.js';

const enum Table {
  SlotBits = 11,
  /** Of one spelling, which ends with at least one byte of 0. */
  Words = 16,
  /** Spreads a key over the high bits: 2^32 divided by the golden ratio. */
  Spread = 0x9e3779b1 | 0,
}

// A new name takes over its slot. A hit costs no string and no check of the syntax.
const spellings = new Int32Array(Table.Words << Table.SlotBits);
const names = Array<Name | null>(1 << Table.SlotBits).fill(null);

/** The qualified name at `start` in the window, or null if what stands there is not one. */
export function readName(start: number): Name | null {
  let hash = 0;
  let at = start;
  let word: number;
  let found: number;
  for (; ; at += 4) {
    word = words.getInt32(at, true);
    found =
      Word.HighBits &
      (word |
        (word - Char.Hyphen * Word.Ones) |
        ((word ^ (Char.Slash * Word.Ones)) - Word.Ones) |
        // One of < = > ?
        ((word ^ (Char.LessThan * Word.Ones)) - 4 * Word.Ones));
    if (found !== 0) break;
    hash = Math.imul(hash ^ word, Table.Spread);
  }
  const end = at + firstByteOf(found);
  if (bytes[end] >= Unit.FirstNonASCII || end - start >= 4 * Table.Words) return spelledOut(start);

  word &= ((found & -found) >>> 7) - 1;
  const slot = Math.imul(hash ^ word, Table.Spread) >>> (32 - Table.SlotBits);
  let index = slot * Table.Words;
  let from = start;
  for (; from < at && spellings[index] === words.getInt32(from, true); from += 4) index++;
  if (from === at && spellings[index] === word) return names[slot];
  return remember(slot, start, end, word);
}

/** As `startsWith`, which is slower on strings this short. */
function spells(start: number, text: string): boolean {
  const window = shown;
  for (let i = 0; i < text.length; i++) {
    if (codeAt(window, start + i) !== codeAt(text, i)) return false;
  }
  return true;
}

function remember(slot: number, start: number, end: number, lastWord: number): Name | null {
  let index = slot * Table.Words;
  for (let at = start; at + 4 <= end; at += 4) spellings[index++] = words.getInt32(at, true);
  spellings[index] = lastWord;
  return (names[slot] = splitName(substring(shown, start, end)));
}

/** For a name that is long or not ASCII, which its bytes in the table would not tell from others. */
function spelledOut(start: number): Name | null {
  let hash = 0;
  let end = start;
  while (mayContinueName(bytes[end])) hash = Math.imul(hash ^ codeAt(shown, end++), Table.Spread);
  const slot = hash >>> (32 - Table.SlotBits);
  const known = names[slot];
  if (known?.qualifiedName.length === end - start && spells(start, known.qualifiedName)) {
    return known;
  }
  const text = substring(shown, start, end);
  if (text.length > LONGEST_SHARED_NAME) return splitName(text);
  // No ASCII word matches this.
  spellings[slot * Table.Words] = -1;
  return (names[slot] = splitName(text));
}
