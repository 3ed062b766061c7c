// The pieces of text that come again and again. Each function takes an index in the window.
import { Char, hexValue } from '../../../base/characters.js';
import { detach } from '../../../base/strings.js';
import { codeAt } from '../../input.js';
import { isCharacter } from '../characters.js';
import { bytes, firstByteOf, Word, words } from './window.js';

const WIDEST_SHARED = 128;
/** In an indented document half the text nodes are one of these. */
const indentations = Array<string>(2 * WIDEST_SHARED).fill('');

/** The line feed and the tabs or spaces that stand at `start`, if a `<` follows them; else empty. */
export function indentationAt(start: number): string {
  if (bytes[start] !== Char.LineFeed) return '';
  const isTabs = bytes[start + 1] === Char.Tab;
  const blanks = isTabs ? Char.Tab * Word.Ones : Char.Space * Word.Ones;
  let at = start + 1;
  let others: number;
  while ((others = words.getInt32(at, true) ^ blanks) === 0) at += 4;
  at += firstByteOf(others);
  const width = at - start - 1;
  if (bytes[at] !== Char.LessThan || width >= WIDEST_SHARED) return '';
  return (indentations[2 * width + (isTabs ? 1 : 0)] ||= '\n'.padEnd(
    width + 1,
    isTabs ? '\t' : ' ',
  ));
}

/** As `detach`, but indentation with spaces needs no copy. */
export function detachText(text: string): string {
  const { length } = text;
  const mayBeShared = length > 0 && length <= WIDEST_SHARED && codeAt(text, 0) === Char.LineFeed;
  const shared =
    mayBeShared && codeAt(text, length - 1) === Char.Space ? indentations[2 * length - 2] : '';
  return shared === text ? shared : detach(text);
}

/** The first four bytes of a reference. */
const enum Opening {
  Lt = 0x3b746c26,
  Gt = 0x3b746726,
  Amp = 0x706d6126,
  Quot = 0x6f757126,
  Apos = 0x6f706126,
}

/** What a predefined entity or a good character reference stands for; else empty. */
export function referenceAt(start: number): string {
  switch (words.getInt32(start, true)) {
    case Opening.Lt:
      return '<';
    case Opening.Gt:
      return '>';
    case Opening.Amp:
      return bytes[start + 4] === Char.Semicolon ? '&' : '';
    case Opening.Quot:
      return words.getUint16(start + 4) === 0x743b /* t; */ ? '"' : '';
    case Opening.Apos:
      return words.getUint16(start + 4) === 0x733b /* s; */ ? "'" : '';
  }
  if (bytes[start + 1] !== Char.Hash) return '';
  const radix = bytes[start + 2] === Char.LowerX ? 16 : 10;
  let code = 0;
  for (let at = start + (radix === 16 ? 3 : 2); bytes[at] !== Char.Semicolon; at++) {
    const digit = hexValue(bytes[at]);
    if (digit < 0 || digit >= radix) return '';
    code = code * radix + digit;
  }
  return isCharacter(code) ? String.fromCodePoint(code) : '';
}
