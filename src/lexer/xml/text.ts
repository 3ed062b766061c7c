// Character data that the fast path turned down. Each function takes the index where it starts, and returns where it stopped.
import { isXMLWhitespace } from '../../base/characters.js';
import { codeAt, substring } from '../input.js';
import { checkCharacters, whitespaceEnd } from './characters.js';
import type { LexerContext } from './context.js';
import { INCOMPLETE } from './handler.js';

const TEXT_END = /[<&\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufffe\uffff]|\]\]>/gu;
/** What may turn out to be part of a CRLF, a surrogate pair or a `]]>`. */
const UNDECIDED = /(?:[\r\ud800-\udbff]|\]\]?)$/;

export function readText(context: LexerContext, input: string, start: number): number {
  let end: number;
  if (context.handler.openName === '' && isXMLWhitespace(codeAt(input, start))) {
    end = whitespaceEnd(input, start);
  } else {
    TEXT_END.lastIndex = start;
    end = TEXT_END.exec(input)?.index ?? context.length;
  }
  if (!context.isFinal && end >= context.length - 1) {
    const undecided = UNDECIDED.exec(input.slice(-2))?.[0].length ?? 0;
    if (context.length - undecided <= start) return INCOMPLETE;
    end = Math.min(end, context.length - undecided);
  }
  if (end === start) return readForbidden(context, input, start);
  return context.emitText(context.withLineFeeds(substring(input, start, end)), start, end);
}

function readForbidden(context: LexerContext, input: string, at: number): number {
  const offset = context.base + at;
  if (input[at] === ']') {
    context.faults.repair('cdata-end-in-text', 'Text may not hold "]]>": write ]]&gt;', offset);
  }
  return context.emitText(checkCharacters(input[at], offset, context.faults), at, at + 1);
}
