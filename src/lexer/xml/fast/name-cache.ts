import { Char } from '../../../base/characters.js';
import { LONGEST_SHARED_NAME, type Name } from '../../../base/name.js';
import { substring } from '../../input.js';
import { mayContinueName, Unit } from '../characters.js';
import { splitName } from '../names.js';
import { bytes, firstByteOf, shown, Word, words } from './window.js';

const enum Table {
  SlotBits = 10,
  /** Of one spelling, which ends with at least one byte of 0. */
  Words = 16,
}

// ASCII names by their bytes. A hit costs no string and no check of the syntax.
const spellings = new Int32Array(Table.Words << Table.SlotBits);
const names = Array<Name | null>(1 << Table.SlotBits).fill(null);
/** For the names that the table cannot hold, and those that share a slot. */
const namesByText = new Map<string, Name>();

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
    hash = Math.imul(hash ^ word, Word.Spread);
  }
  const end = at + firstByteOf(found);
  if (bytes[end] >= Unit.FirstNonASCII || end - start >= 4 * Table.Words) return spelledOut(start);

  word &= ((found & -found) >>> 7) - 1;
  const slot = Math.imul(hash ^ word, Word.Spread) >>> (32 - Table.SlotBits);
  let index = slot * Table.Words;
  let from = start;
  for (; from < at && spellings[index] === words.getInt32(from, true); from += 4) index++;
  if (from === at && spellings[index] === word) return names[slot];
  return remember(slot, start, end, word);
}

function remember(slot: number, start: number, end: number, lastWord: number): Name | null {
  let index = slot * Table.Words;
  for (let at = start; at + 4 <= end; at += 4) spellings[index++] = words.getInt32(at, true);
  spellings[index] = lastWord;
  return (names[slot] = nameBetween(start, end));
}

function spelledOut(start: number): Name | null {
  let end = start;
  while (mayContinueName(bytes[end])) end++;
  return nameBetween(start, end);
}

function nameBetween(start: number, end: number): Name | null {
  const text = substring(shown, start, end);
  const known = namesByText.get(text);
  if (known !== undefined) return known;
  const name = splitName(text);
  if (namesByText.size > names.length) namesByText.clear();
  if (name !== null && text.length <= LONGEST_SHARED_NAME)
    namesByText.set(name.qualifiedName, name);
  return name;
}
