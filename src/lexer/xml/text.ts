// Character data. Each function takes the index where it starts, and returns where it stopped.
import { Char, isXMLWhitespace } from '../../base/characters.js';
import { codeAt, substring } from '../input.js';
import { checkCharacters, isCharacter, isPlainText, Unit, whitespaceEnd } from './characters.js';
import type { LexerContext } from './context.js';
import { INCOMPLETE } from './handler.js';

export function readText(context: LexerContext, input: string, start: number): number {
  let limit = context.length;
  if (context.handler.openName.length === 0 && isXMLWhitespace(codeAt(input, start))) {
    limit = whitespaceEnd(input, start);
  }
  let hasCarriageReturn = false;
  let at = start;
  for (; at < limit; at++) {
    const code = codeAt(input, at);
    if (isPlainText(code)) continue;
    if (code === Char.LessThan || code === Char.Ampersand) break;
    if (!context.isFinal && dependsOnNext(input, at, code)) {
      if (at === start) return INCOMPLETE;
      break;
    }
    if (code === Char.CarriageReturn) hasCarriageReturn = true;
    else if (code === Char.RightBracket) {
      if (input.startsWith(']]>', at)) break;
    } else {
      const codePoint = input.codePointAt(at)!;
      if (!isCharacter(codePoint)) break;
      if (codePoint !== code) at++;
    }
  }
  if (at === start) return readForbidden(context, input, start);
  const data = substring(input, start, at);
  return context.emitText(hasCarriageReturn ? context.withLineFeeds(data) : data, start, at);
}

function readForbidden(context: LexerContext, input: string, at: number): number {
  const offset = context.base + at;
  if (input[at] === ']') {
    context.faults.repair('cdata-end-in-text', 'Text may not hold "]]>": write ]]&gt;', offset);
  }
  return context.emitText(checkCharacters(input[at], offset, context.faults), at, at + 1);
}

/** Whether the input ends inside what may be a CRLF, a surrogate pair or a `]]>`. */
function dependsOnNext(input: string, at: number, code: number): boolean {
  const rest = input.length - at;
  if (code === Char.RightBracket) return rest === 1 || (rest === 2 && input[at + 1] === ']');
  const isHighSurrogate = code >= Unit.FirstSurrogate && code < Unit.FirstLowSurrogate;
  return rest === 1 && (isHighSurrogate || code === Char.CarriageReturn);
}
