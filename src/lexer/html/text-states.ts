import { Char, isASCIIWhitespace } from '../../base/characters.js';
import { asciiLowerCase } from '../../base/strings.js';
import { normalizeNewlines } from '../line-ends.js';
import { EOF } from './cursor.js';
import type { HTMLLexer } from './lexer.js';
import { decodedValue, literalValue, replaceNulls, reportEach } from './runs.js';
import { State } from './tokens.js';

const MARKUP_START = /<(?:[a-z!?]|\/[^>])/gi;
const LESS_THAN_OR_COMMENT_END = /<|-->/g;
const EMPTY_END_TAG = '</>';

export function dataState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(MARKUP_START, 3)) return;
  const atEnd = lexer.peek() === EOF;
  let start = lexer.runStart;
  let text = '';
  // `</>` is dropped without ending the text.
  for (const piece of lexer.run().split(EMPTY_END_TAG)) {
    if (start > lexer.runStart) lexer.fault('missing-end-tag-name', start - 1);
    if (lexer.faults) reportTextFaults(lexer, piece, start, atEnd);
    text += decodedValue(lexer, piece, false, start);
    start += piece.length + EMPTY_END_TAG.length;
  }
  lexer.emitText(text, atEnd ? State.EndOfFile : State.TagOpen);
}

function reportTextFaults(lexer: HTMLLexer, piece: string, start: number, atEnd: boolean): void {
  for (const match of piece.matchAll(/<\/?/g)) {
    const next = start + match.index + match[0].length;
    const isCutOff = atEnd && next === lexer.offset;
    lexer.fault(isCutOff ? 'eof-before-tag-name' : 'invalid-first-character-of-tag-name', next);
  }
  reportEach(lexer, /\0/g, 'unexpected-null-character', piece, start);
}

export function rcdataState(lexer: HTMLLexer): void {
  if (!skipToEndTag(lexer)) return;
  lexer.emitText(decodedValue(lexer, replaceNulls(lexer, lexer.run()), false), State.Data);
}

export function rawTextState(lexer: HTMLLexer): void {
  if (skipToEndTag(lexer)) endLiteralText(lexer);
}

export function plainTextState(lexer: HTMLLexer): void {
  lexer.position = lexer.length;
  if (!lexer.waitsFor(1)) endLiteralText(lexer);
}

export function scriptDataState(lexer: HTMLLexer): void {
  while (lexer.skipTo('<') && !lexer.waitsFor('</script>'.length)) {
    if (lexer.peek() === EOF || isAtTag(lexer, '</', lexer.openTagName)) {
      return endLiteralText(lexer);
    }
    lexer.position++;
    if (lexer.peek() === Char.Exclamation && lexer.input.startsWith('!--', lexer.position)) {
      lexer.state = State.ScriptDataEscaped;
      return;
    }
  }
}

/** Serves the escaped state, inside `<!--`, and the double escaped one, inside `<!-- <script>`. */
export function scriptDataEscapedState(lexer: HTMLLexer): void {
  if (!lexer.skipToMatch(LESS_THAN_OR_COMMENT_END, 3) || lexer.waitsFor('</script>'.length)) return;
  if (lexer.peek() === EOF) {
    lexer.fault('eof-in-script-html-comment-like-text');
    return endLiteralText(lexer);
  }
  if (lexer.peek() === Char.Hyphen) lexer.state = State.ScriptData;
  else if (lexer.state === State.ScriptDataDoubleEscaped) {
    if (isAtTag(lexer, '</', 'script')) lexer.state = State.ScriptDataEscaped;
  } else if (isAtTag(lexer, '</', lexer.openTagName)) return endLiteralText(lexer);
  else if (isAtTag(lexer, '<', 'script')) lexer.state = State.ScriptDataDoubleEscaped;
  lexer.position++;
}

export function cdataSectionState(lexer: HTMLLexer): void {
  if (!lexer.skipTo(']]>')) return;
  const run = lexer.run();
  if (lexer.peek() === EOF) lexer.fault('eof-in-cdata');
  else lexer.position += ']]>'.length;
  lexer.emitText(normalizeNewlines(run), State.Data);
}

function skipToEndTag(lexer: HTMLLexer): boolean {
  const name = lexer.openTagName;
  while (lexer.skipTo('</') && !lexer.waitsFor(name.length + 3)) {
    if (lexer.peek() === EOF || isAtTag(lexer, '</', name)) return true;
    lexer.position++;
  }
  return false;
}

function isAtTag(lexer: HTMLLexer, opener: '<' | '</', name: string): boolean {
  const next = lexer.peek(opener.length + name.length);
  if (next !== Char.GreaterThan && next !== Char.Slash && !isASCIIWhitespace(next)) return false;
  const { input, position } = lexer;
  if (name === '' || !input.startsWith(opener, position)) return false;
  const written = input.slice(position + opener.length, position + opener.length + name.length);
  return written === name || asciiLowerCase(written) === name;
}

/** The data state reads the end tag that follows, and can do so on the fast path. */
function endLiteralText(lexer: HTMLLexer): void {
  lexer.emitText(literalValue(lexer, lexer.run()), State.Data);
}
