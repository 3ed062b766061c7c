// The tokens of CSS that selectors use. As in a style sheet, the end of the text closes what is open.
import { asciiLowerCase } from '../base/strings.js';
import { Scanner } from '../xpath/syntax/scanner.js';

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}(?:\r\n|[ \t\r\n\f])?|[^\r\n\f]|$)`;
const NAME_START = new RegExp(String.raw`--|-?(?:[a-zA-Z_\0\x80-\uffff]|\\(?![\r\n\f]))`, 'y');
const NAME_PIECE = new RegExp(String.raw`[-\w\0\x80-\uffff]+|${ESCAPE}`, 'y');
const STRING_PIECE = new RegExp(
  String.raw`[^"'\\\r\n\f]+|["']|\\(?:\r\n|[\r\n\f]|$)|${ESCAPE}`,
  'y',
);
const WHITESPACE = /[ \t\r\n\f]+/y;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The characters that a run of text, or one escape, stands for. */
function unescape(piece: string): string {
  if (piece[0] !== '\\') return piece.replaceAll('\0', '\ufffd');
  const code = /^\\[\da-f]/i.test(piece) ? parseInt(piece.slice(1), 16) : NaN;
  if (Number.isNaN(code)) return piece.slice(1).replace('\0', '') || '\ufffd';
  const isCharacter = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : '\ufffd';
}

export class SelectorScanner extends Scanner {
  skipComments(): void {
    while (this.eat('/*')) {
      const end = this.text.indexOf('*/', this.offset);
      this.offset = end < 0 ? this.text.length : end + 2;
    }
  }

  /** Skips white space and comments, and tells whether there was white space. */
  skipSpace(): boolean {
    let spaced = false;
    for (this.skipComments(); this.match(WHITESPACE); this.skipComments()) spaced = true;
    return spaced;
  }

  identifier(): string | null {
    NAME_START.lastIndex = this.offset;
    // `-->` is a token of its own, unless its hyphens belong to an id.
    const closesComment = this.sees('-->') && this.text[this.offset - 1] !== '#';
    if (closesComment || !NAME_START.test(this.text)) return null;
    let name = '';
    for (let piece; (piece = this.match(NAME_PIECE));) name += unescape(piece[0]);
    return name;
  }

  /** Moves past an identifier, if it is this one in any case. */
  keyword(word: string): boolean {
    const start = this.offset;
    if (asciiLowerCase(this.identifier() ?? '') === word) return true;
    this.offset = start;
    return false;
  }

  /** A line end cuts a string short, which is an error unless it is only being `skipped`. */
  string(skipped = false): string | null {
    const quote = this.text[this.offset];
    if (!this.eat('"') && !this.eat("'")) return null;
    let value = '';
    while (!this.atEnd && !this.eat(quote)) {
      const piece = this.match(STRING_PIECE)?.[0];
      if (piece === undefined && skipped) break;
      if (piece === undefined) this.fail('syntax', 'This string is not closed');
      if (!/^\\(?:[\r\n\f]|$)/.test(piece)) value += unescape(piece);
    }
    return value;
  }

  close(bracket: string): void {
    this.skipSpace();
    if (!this.eat(bracket) && !this.atEnd) this.expected(`"${bracket}"`);
  }

  /**
   * Moves to the first of the `stops` that is outside all brackets, or to the end. In `prose`, an
   * apostrophe opens no string and a slash no comment.
   */
  skipTo(stops: string, prose = false): void {
    const open: string[] = [];
    while (!this.atEnd) {
      if (!prose) this.skipComments();
      const next = this.text[this.offset];
      if (open.length === 0 && stops.includes(next)) return;
      if (!prose && this.string(true) !== null) continue;
      if (next === open.at(-1)) open.pop();
      else if (CLOSERS[next]) open.push(CLOSERS[next]);
      this.offset = Math.min(this.offset + (next === '\\' ? 2 : 1), this.text.length);
    }
  }

  /** An argument: a quoted string, or else all up to one of the `stops`, trimmed. */
  looseArgument(stops: string): string {
    this.skipSpace();
    const start = this.offset;
    const quoted = this.string();
    if (quoted !== null) {
      this.skipSpace();
      return quoted;
    }
    this.skipTo(stops, true);
    return this.text.slice(start, this.offset).trim().replace(new RegExp(ESCAPE, 'g'), unescape);
  }

  /** A regular expression. `\d` stays as it is, and `\\d`, as CSS would write it, is the same. */
  pattern(): string {
    this.skipSpace();
    const start = this.offset;
    const isQuoted = this.string() !== null;
    if (!isQuoted) this.skipTo(')', true);
    const written = this.text.slice(start, this.offset);
    this.skipSpace();
    return (isQuoted ? written.slice(1, -1) : written.trim()).replace(/\\([\\"'])/g, '$1');
  }

  /** The two numbers of An+B. */
  anPlusB(): [a: number, b: number] {
    this.skipSpace();
    if (this.keyword('odd')) return [2, 1];
    if (this.keyword('even')) return [2, 0];
    const period = this.match(/([-+]?)(\d*)(?:\\?n|\\0{0,4}[46]e\s?)(?!\w)/iy);
    if (period === null) {
      const [b] = this.match(/[-+]?\d+(?![-\w])/y) ?? this.expected('a formula such as 2n+1');
      return [0, Number(b)];
    }
    const a = Number(period[1] + (period[2] || '1'));
    this.skipSpace();
    const sign = this.match(/[-+]/y);
    if (sign === null) return [a, 0];
    this.skipSpace();
    const [digits] = this.match(/\d+(?![-\w])/y) ?? this.expected('a whole number');
    return [a, Number(sign[0] + digits)];
  }
}
