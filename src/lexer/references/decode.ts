// HTML's character references. The lexer hands over whole runs, so none is ever cut by a chunk.
import { CASE_BIT, Char, hexValue, isASCIILetter, isDigit } from '../../base/characters.js';
import { codeAt, indexOf, substring } from '../input.js';
import { legacyReference, LONGEST_LEGACY_NAME, namedReference } from './named.js';

/** Receives the standard's code for a fault, and its index in the run. */
export type FaultListener = (code: string, index: number) => void;

const LAST_CODE_POINT = 0x10ffff;

/** What references to 0x80 through 0x9F mean: pages take them for windows-1252. */
const C1_REPLACEMENTS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Where the reference that was read last ends: a second result, without an object for each. */
let referenceEnd = 0;
/** That of the run being decoded: a number is quicker to get at than a property of any kind of string. */
let runLength = 0;

export function decodeReferences(
  run: string,
  inAttribute: boolean,
  onFault?: FaultListener,
): string {
  let decoded = '';
  let copied = 0;
  runLength = run.length;
  for (let at = indexOf(run, '&', 0); at >= 0; at = indexOf(run, '&', at + 1)) {
    const text =
      peek(run, at + 1) === Char.Hash
        ? readNumeric(run, at + 2, onFault)
        : readNamed(run, at + 1, inAttribute, onFault);
    if (text === undefined) continue;
    decoded += substring(run, copied, at) + text;
    copied = referenceEnd;
  }
  return decoded + substring(run, copied, runLength);
}

/** Reading past the end would throw V8's optimised code away. */
function peek(run: string, index: number): number {
  return index < runLength ? codeAt(run, index) : 0;
}

function readNamed(
  run: string,
  start: number,
  inAttribute: boolean,
  onFault?: FaultListener,
): string | undefined {
  let end = start;
  let next = peek(run, end);
  while (isASCIILetter(next) || isDigit(next)) next = peek(run, ++end);
  if (end === start) return undefined;

  if (next === Char.Semicolon) {
    const text = namedReference(substring(run, start, end));
    referenceEnd = end + 1;
    if (text !== undefined) return text;
  }

  // In an attribute, `&copy=1` and `&copyright` are parts of a URL.
  if (inAttribute && next === Char.Equals) return undefined;
  for (let stop = Math.min(end, start + LONGEST_LEGACY_NAME); stop > start + 1; stop--) {
    const text = legacyReference(substring(run, start, stop));
    if (text === undefined) continue;
    if (inAttribute && stop < end) return undefined;
    onFault?.('missing-semicolon-after-character-reference', stop);
    referenceEnd = stop;
    return text;
  }
  if (next === Char.Semicolon) onFault?.('unknown-named-character-reference', end);
  return undefined;
}

function readNumeric(run: string, start: number, onFault?: FaultListener): string | undefined {
  const radix = (peek(run, start) | CASE_BIT) === Char.LowerX ? 16 : 10;
  const firstDigit = radix === 16 ? start + 1 : start;
  let end = firstDigit;
  let code = 0;
  for (; ; end++) {
    const digit = hexValue(peek(run, end));
    if (digit < 0 || digit >= radix) break;
    code = Math.min(code * radix + digit, LAST_CODE_POINT + 1);
  }
  if (end === firstDigit) {
    onFault?.('absence-of-digits-in-numeric-character-reference', end);
    return undefined;
  }
  if (peek(run, end) === Char.Semicolon) end++;
  else onFault?.('missing-semicolon-after-character-reference', end);
  referenceEnd = end;

  if (onFault) {
    const fault = numericFault(code);
    if (fault) onFault(fault, end);
  }
  if (code === 0 || code > LAST_CODE_POINT || isSurrogate(code)) return '\ufffd';
  return code >= 0x80 && code <= 0x9f ? C1_REPLACEMENTS[code - 0x80] : String.fromCodePoint(code);
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

function numericFault(code: number): string | undefined {
  if (code === 0) return 'null-character-reference';
  if (code > LAST_CODE_POINT) return 'character-reference-outside-unicode-range';
  if (isSurrogate(code)) return 'surrogate-character-reference';
  const character = String.fromCodePoint(code);
  if (/\p{NChar}/u.test(character)) return 'noncharacter-character-reference';
  return /(?![\t\n\f])\p{Cc}/u.test(character) ? 'control-character-reference' : undefined;
}
