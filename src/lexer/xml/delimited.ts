// Comments, CDATA sections, processing instructions and the doctype. Each function takes the index
// where its token starts, and returns where it ends or `INCOMPLETE`.
import { checkCharacters, nameEnd, whitespaceEnd } from './characters.js';
import type { LexerContext } from './context.js';
import { Frame } from './framer.js';
import { INCOMPLETE } from './handler.js';
import { checkNoColon } from './names.js';

const COMMENT = '<!--';
const CDATA = '<![CDATA[';
const DOCTYPE = '<!DOCTYPE';
const LIKELY_DOCTYPE_END = /\][ \t\r\n]*>|(?=<[A-Za-z_])/g;
/** In `<!-->`, the hyphens belong to the closer. */
const COMMENT_BOUNDARY = /-->|<!--[^>]/g;
/** A misspelt closer, or the markup after one that was left out. */
const LIKELY_END = /[-?!]{0,2}>|<[^\s\d]/g;

/** What starts with `<` and is no tag or processing instruction. */
export function readOtherMarkup(context: LexerContext, input: string, start: number): number {
  if (input.startsWith(COMMENT, start)) return readComment(context, input, start);
  if (input.startsWith(CDATA, start)) return readCDATA(context, input, start);

  const opener = input.slice(start, start + DOCTYPE.length);
  if (opener.toUpperCase() === DOCTYPE) return readDoctype(context, input, start);
  const mayOpen = [COMMENT, CDATA, DOCTYPE].some((full) => full.startsWith(opener.toUpperCase()));
  const endsInput = start + opener.length === input.length && opener.length < DOCTYPE.length;
  return mayOpen && endsInput ? context.cutOffOpener(input, start) : context.bareLessThan(start);
}

export function readInstruction(context: LexerContext, input: string, start: number): number {
  const { base, faults } = context;
  const from = start + '<?'.length;
  if (from === input.length) return context.cutOffOpener(input, start);
  // Wait while the target may yet be "xml", or may start with half a surrogate pair.
  const head = input.slice(from, from + 4);
  if (!context.isFinal && (head.length === 1 || 'xml'.startsWith(head))) return INCOMPLETE;
  const targetEnd = nameEnd(input, from);
  if (targetEnd === from) return context.bareLessThan(start);
  // An XML declaration that lacks its last "?" must not swallow the document.
  const closer = /^xml[ \t\r\n]/.test(head) ? '>' : '?>';
  const span = findCloser(context, input, start, from, closer, 'a processing instruction');
  if (span === null) return INCOMPLETE;
  let stop = span[0];
  const end = span[1];
  if (closer === '>' && input[stop] === '>') {
    if (input[stop - 1] === '?') stop--;
    else faults.repair('malformed-declaration', 'Expected "?>"', base + stop);
  }

  const target = input.slice(from, targetEnd);
  checkNoColon(target, base + from, faults);
  const dataStart = whitespaceEnd(input, targetEnd);
  if (dataStart === targetEnd && dataStart < stop) {
    faults.repair('malformed-instruction', 'Expected a space after the target', base + targetEnd);
  }
  const data = dataBetween(context, input, dataStart, stop);
  context.handler.processingInstruction(target, data, base + start, base + end);
  return end;
}

function readComment(context: LexerContext, input: string, start: number): number {
  const { base, faults } = context;
  const from = start + COMMENT.length;
  COMMENT_BOUNDARY.lastIndex = from;
  // A comment that runs into the next was never closed.
  const meetsAnother =
    COMMENT_BOUNDARY.test(input) && input[COMMENT_BOUNDARY.lastIndex - 1] !== '>';
  const span = meetsAnother
    ? likelyEnd(input, from)
    : findCloser(context, input, start, from, '-->', 'a comment');
  if (span === null) return INCOMPLETE;
  const [stop, end] = span;
  const hyphens = input.indexOf('--', from);
  if (meetsAnother || (hyphens >= 0 && hyphens < stop)) {
    faults.repair('malformed-comment', 'A comment may not hold "--"', base + hyphens);
  }
  context.handler.comment(dataBetween(context, input, from, stop), base + start, base + end);
  return end;
}

function readCDATA(context: LexerContext, input: string, start: number): number {
  const { base } = context;
  const from = start + CDATA.length;
  const span = findCloser(context, input, start, from, ']]>', 'a CDATA section');
  if (span === null) return INCOMPLETE;
  const [stop, end] = span;
  context.handler.cdata(dataBetween(context, input, from, stop), base + start, base + end);
  return end;
}

function readDoctype(context: LexerContext, input: string, start: number): number {
  if (context.hasGuessedDoctypeEnd) return context.bareLessThan(start);
  let end = context.framer.find(Frame.Doctype, input, start + DOCTYPE.length);
  const offset = context.base + start;
  if (end === INCOMPLETE) {
    if (!context.isFinal) return end;
    context.faults.cutOff('the doctype, or a quote in it is not closed', offset);
    end = guessDoctypeEnd(context, input, start);
  }
  const markup = checkCharacters(input.slice(start, end), offset, context.faults);
  context.handler.doctype(markup, offset, context.base + end);
  return end;
}

/** An unclosed quote must not swallow the document. */
function guessDoctypeEnd(context: LexerContext, input: string, start: number): number {
  LIKELY_DOCTYPE_END.lastIndex = start;
  const end = LIKELY_DOCTYPE_END.test(input) ? LIKELY_DOCTYPE_END.lastIndex : input.length;
  context.hasGuessedDoctypeEnd = true;
  return end;
}

/** Where the data of a token stops, and where the token ends. */
type Span = [stop: number, end: number];

/** Null if the token may go on in the next chunk. */
function findCloser(
  context: LexerContext,
  input: string,
  start: number,
  from: number,
  closer: string,
  what: string,
): Span | null {
  const { isSource, handler } = context;
  if (!isSource || !context.missingClosers.includes(` ${closer}`)) {
    const end = context.framer.find(Frame.Delimited, input, from, closer);
    if (end !== INCOMPLETE) return [end - closer.length, end];
    if (!context.isFinal) return null;
    if (isSource) context.missingClosers += ` ${closer}`;
  }
  context.faults.cutOff(what, context.base + start);
  // If the parent's end tag follows, the input is whole and only the closer is missing.
  const endTag = handler.openName ? `</${handler.openName}` : '<';
  const parentEnd = isSource ? input.indexOf(closer === '?>' ? '>' : endTag, from) : -1;
  if (parentEnd < 0 || closer === '>') return [input.length, input.length];
  if (closer !== ']]>') return likelyEnd(input, from);
  return [from + input.slice(from, parentEnd).search(/(?:\]\]?>?)?$/), parentEnd];
}

function likelyEnd(input: string, from: number): Span {
  LIKELY_END.lastIndex = from;
  const { 0: found, index } = LIKELY_END.exec(input) ?? { 0: '', index: input.length };
  return [index, found[0] === '<' ? index : index + found.length];
}

function dataBetween(context: LexerContext, input: string, start: number, end: number): string {
  const data = checkCharacters(input.slice(start, end), context.base + start, context.faults);
  return context.withLineFeeds(data);
}
