import {
  Char,
  isASCIILetter,
  isDigit,
  isXMLWhitespace,
  unicodeLabel,
} from '../../base/characters.js';
import { codeAt } from '../input.js';
import { NC_NAME_PART, NC_NAME_START } from '../../base/xml-characters.js';
import type { Faults } from './faults.js';

export const enum Unit {
  FirstNonASCII = 0x80,
  /** Every code unit from here up needs a closer look: it may be no character. */
  FirstSurrogate = 0xd800,
  FirstLowSurrogate = 0xdc00,
  LastSurrogate = 0xdfff,
  Replacement = 0xfffd,
}

const NAME_START = new RegExp(`[:${NC_NAME_START}]`, 'uy');
const NOT_NAME_PART = new RegExp(`[^${NC_NAME_PART}:]`, 'gu');
/** Quicker than `NON_CHARACTERS`, since it does not look for surrogate pairs. */
const SUSPECT = /[\0-\x08\v\f\x0e-\x1f\ud800-\uffff]/;
const NON_CHARACTERS = /[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]/gu;

/** Exact for ASCII, and true of all else: `nameEnd` has the last word. */
export function mayStartName(code: number): boolean {
  return (
    code >= Unit.FirstNonASCII ||
    isASCIILetter(code) ||
    code === Char.Underscore ||
    code === Char.Colon
  );
}

/** Exact for ASCII, and true of all else: `nameEnd` has the last word. */
export function mayContinueName(code: number): boolean {
  return mayStartName(code) || isDigit(code) || code === Char.Hyphen || code === Char.Dot;
}

export function isQuote(code: number): boolean {
  return code === Char.Quote || code === Char.Apostrophe;
}

/** The Char production. */
export function isCharacter(codePoint: number): boolean {
  if (codePoint < Char.Space) return isXMLWhitespace(codePoint);
  if (codePoint <= Unit.LastSurrogate) return codePoint < Unit.FirstSurrogate;
  return codePoint <= Unit.Replacement || (codePoint > 0xffff && codePoint <= 0x10ffff);
}

/** The end of the Name at `start`, which is `start` if there is none. */
export function nameEnd(text: string, start: number): number {
  NAME_START.lastIndex = start;
  return NAME_START.test(text) ? nameTokenEnd(text, start) : start;
}

/** The end of the Nmtoken at `start`, which is `start` if there is none. */
export function nameTokenEnd(text: string, start: number): number {
  NOT_NAME_PART.lastIndex = start;
  return NOT_NAME_PART.exec(text)?.index ?? text.length;
}

export function whitespaceEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isXMLWhitespace(codeAt(text, at))) at++;
  return at;
}

/** What stands in for a code point that XML cannot hold: a space if it was one, else U+FFFD. */
export function substituteFor(codePoint: number): string {
  return codePoint === 0x0b || codePoint === Char.FormFeed ? ' ' : '\ufffd';
}

/** Reports and replaces what XML cannot hold in `text`, found at `offset`. Keeps the length. */
export function checkCharacters(text: string, offset: number, faults: Faults): string {
  if (!SUSPECT.test(text)) return text;
  return text.replace(NON_CHARACTERS, (character: string, index: number) => {
    const code = character.charCodeAt(0);
    const label = unicodeLabel(code);
    const kind = code < Char.Space ? 'control character' : 'code point';
    faults.repair('invalid-character', `XML does not allow the ${kind} ${label}`, offset + index);
    return substituteFor(code);
  });
}
