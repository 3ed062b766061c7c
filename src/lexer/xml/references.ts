import { Char } from '../../base/characters.js';
import { predefinedEntity } from '../../base/xml-characters.js';
import { codeAt } from '../input.js';
import { isCharacter, mayContinueName, nameEnd, substituteFor, Unit } from './characters.js';
import { brief, type Faults } from './faults.js';

const CHARACTER_REFERENCE = /^#(?:[0-9]+|x[0-9a-f]+)$/i;

/** Where the semicolon of the reference at `start` is due. */
export function referenceStop(input: string, start: number): number {
  let at = start + 1;
  if (at < input.length && codeAt(input, at) === Char.Hash) at++;
  while (at < input.length && mayContinueName(codeAt(input, at))) at++;
  return at;
}

/**
 * What stands between the `&` at `start` and its `;`: a name, or `#` and a number. If the `&`
 * starts no reference, reports that at `offset` and returns null.
 */
export function readReference(
  input: string,
  start: number,
  offset: number,
  faults: Faults,
): string | null {
  const stop = referenceStop(input, start);
  if (stop > start + 1 && input[stop] === ';') {
    const body = input.slice(start + 1, stop);
    if (predefinedEntity(body) !== undefined) return body;
    if (body[0] === '#' ? CHARACTER_REFERENCE.test(body) : nameEnd(body, 0) === body.length) {
      return body;
    }
  }
  faults.repair('bare-ampersand', 'A bare "&" starts no reference: write it as &amp;', offset);
  return null;
}

/** The character for the body of a character reference. The result needs `mendSurrogates`. */
export function referencedCharacter(body: string, offset: number, faults: Faults): string {
  if (body[1] === 'X') {
    faults.repair('invalid-character', 'A hexadecimal reference needs a lower-case "x"', offset);
  }
  const isHexadecimal = body[1] === 'x' || body[1] === 'X';
  const code = isHexadecimal ? parseInt(body.slice(2), 16) : parseInt(body.slice(1), 10);
  if (isCharacter(code) || (faults.isXML11 && code > 0 && code < Char.Space)) {
    return String.fromCodePoint(code);
  }
  faults.repair('invalid-character', `XML does not allow the character &${brief(body)};`, offset);
  // Some programs write one character as two references, to the halves of its surrogate pair.
  const isSurrogate = code >= Unit.FirstSurrogate && code <= Unit.LastSurrogate;
  return isSurrogate ? String.fromCharCode(code) : substituteFor(code);
}

/** Replaces the halves of surrogate pairs that references left alone. Only recovery makes any. */
export function mendSurrogates(text: string, faults: Faults): string {
  return faults.recover ? text.replace(/[\ud800-\udfff]/gu, '\ufffd') : text;
}
