import { Char, isXMLWhitespace } from '../../base/characters.js';
import type { Limits } from '../../base/limits.js';
import { BrokenTagReader } from './broken-tags.js';
import {
  checkCharacters,
  isCharacter,
  isPlainText,
  mayStartName,
  nameEnd,
  normalizeLineEnds,
  Unit,
  whitespaceEnd,
} from './characters.js';
import type { Faults } from './faults.js';
import { Frame, Framer } from './framer.js';
import { INCOMPLETE, type TokenHandler } from './handler.js';
import { indentation } from './indentation.js';
import { checkNoColon } from './names.js';
import { readReference, referenceStop } from './references.js';
import { TagReader } from './tags.js';

/** An input set aside while the text of an entity that it refers to is read. */
interface Interrupted {
  input: string;
  at: number;
  textUntil: number;
}

const COMMENT = '<!--';
const CDATA = '<![CDATA[';
const DOCTYPE = '<!DOCTYPE';

/**
 * Cuts XML into tokens. Each reading method takes the index where its token starts, and returns
 * where it ends or `INCOMPLETE`. An incomplete token is held until the framer has seen its end.
 */
export class XMLLexer {
  /** The offset in the source of the first character not yet read. */
  base = 0;
  private input = '';
  /** Nothing follows `input`: it is the last chunk, or the text of an entity. */
  private isFinal = false;
  /** Up to this index of `input`, what looked like a tag has been found to be text. */
  private textUntil = 0;
  private readonly interrupted: Interrupted[] = [];
  private held: string[] = [];
  private heldLength = 0;
  private readonly framer = new Framer();
  private readonly tags: TagReader;
  private readonly brokenTags: BrokenTagReader;

  constructor(
    private readonly handler: TokenHandler,
    private readonly faults: Faults,
    private readonly limits: Readonly<Limits>,
  ) {
    this.tags = new TagReader(handler, faults, limits.attributes);
    this.brokenTags = new BrokenTagReader(handler, faults, limits.attributes);
  }

  write(chunk: string, isLast: boolean): void {
    let input = chunk;
    if (this.heldLength > 0) {
      if (!isLast && !this.framer.resume(chunk)) return this.hold(chunk);
      this.held.push(chunk);
      input = this.held.join('');
      this.held = [];
      this.heldLength = 0;
    }
    const stop = this.read(input, isLast);
    this.input = '';
    this.base += stop;
    if (stop < input.length) this.hold(input.slice(stop));
  }

  private hold(text: string): void {
    const { inputSize } = this.limits;
    this.held.push(text);
    this.heldLength += text.length;
    if (this.heldLength > inputSize) throw this.faults.tokenTooLong(inputSize, this.base);
  }

  /** Returns the index of the first token that is incomplete, or the length of `chunk`. */
  private read(chunk: string, isLast: boolean): number {
    this.input = chunk;
    this.isFinal = isLast;
    this.textUntil = 0;
    for (let at = 0; ;) {
      const { input } = this;
      if (at < input.length) {
        const code = input.charCodeAt(at);
        let end: number;
        if (code === Char.LessThan) end = this.markup(input, at);
        else if (code === Char.Ampersand) end = this.reference(input, at);
        else end = this.whitespaceOrText(input, at, code);
        if (end === INCOMPLETE) return at;
        at = end;
      } else {
        const outer = this.interrupted.pop();
        if (outer === undefined) return at;
        this.handler.entityEnded();
        this.framer.reset();
        ({ input: this.input, textUntil: this.textUntil, at } = outer);
        this.isFinal = isLast || this.interrupted.length > 0;
      }
    }
  }

  /** Takes the fast path for indentation before a tag. */
  private whitespaceOrText(input: string, start: number, first: number): number {
    if (first > Char.Space) return this.text(input, start);
    const { length } = input;
    let at = start;
    if (first === Char.CarriageReturn && this.isSource() && input[at + 1] === '\n') at += 2;
    else if (first === Char.LineFeed) at++;
    const indentStart = at;
    const isTabs = at < length && input.charCodeAt(at) === Char.Tab;
    const blank = isTabs ? Char.Tab : Char.Space;
    let code = 0;
    while (at < length && (code = input.charCodeAt(at)) === blank) at++;
    if (code !== Char.LessThan) return this.text(input, start);
    const data = indentation(indentStart > start, isTabs, at - indentStart);
    return data === undefined ? this.text(input, start) : this.emitText(data, start, at);
  }

  private text(input: string, start: number): number {
    let limit = input.length;
    if (this.handler.openName.length === 0 && isXMLWhitespace(input.charCodeAt(start))) {
      limit = whitespaceEnd(input, start);
    }
    let hasCarriageReturn = false;
    let at = start;
    for (; at < limit; at++) {
      const code = input.charCodeAt(at);
      if (isPlainText(code)) continue;
      if (code === Char.LessThan || code === Char.Ampersand) break;
      if (!this.isFinal && dependsOnNext(input, at, code)) {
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
    if (at === start) return this.forbiddenText(input, start);
    const data = input.slice(start, at);
    return this.emitText(hasCarriageReturn ? this.withLineFeeds(data) : data, start, at);
  }

  private forbiddenText(input: string, at: number): number {
    const offset = this.base + at;
    if (input[at] === ']') {
      this.faults.repair('cdata-end-in-text', 'Text may not hold "]]>": write ]]&gt;', offset);
    }
    return this.emitText(checkCharacters(input[at], offset, this.faults), at, at + 1);
  }

  private reference(input: string, start: number): number {
    if (!this.isFinal && referenceStop(input, start) === input.length) {
      // Until two characters have come, the framer would take the `#` for the end.
      return start + 1 === input.length
        ? INCOMPLETE
        : this.framer.find(Frame.Reference, input, input.length);
    }
    const offset = this.base + start;
    const body = readReference(input, start, offset, this.faults);
    if (body === null) return this.emitText('&', start, start + 1);
    const end = start + body.length + '&;'.length;
    const replacement = this.handler.reference(body, offset, this.base + end);
    if (replacement === null) return end;
    this.interrupted.push({ input, at: end, textUntil: this.textUntil });
    this.input = replacement;
    this.isFinal = true;
    this.textUntil = 0;
    return 0;
  }

  private markup(input: string, start: number): number {
    if (start < this.textUntil) return this.bareLessThan(start);
    if (start + 1 === input.length) return this.cutOffOpener(input, start);
    const code = input.charCodeAt(start + 1);
    if (code === Char.Slash) {
      const end = this.tags.endTag(input, start, this.base);
      return end === INCOMPLETE ? this.otherTag(Frame.EndTag, input, start) : end;
    }
    if (mayStartName(code)) {
      const end = this.tags.startTag(input, start, this.base);
      return end === INCOMPLETE ? this.otherTag(Frame.StartTag, input, start) : end;
    }
    if (code === Char.Question) return this.processingInstruction(input, start);
    if (input.startsWith(COMMENT, start)) return this.comment(input, start);
    if (input.startsWith(CDATA, start)) return this.cdata(input, start);

    const opener = input.slice(start, start + DOCTYPE.length);
    if (opener.toUpperCase() === DOCTYPE) return this.doctype(input, start);
    const mayOpen = [COMMENT, CDATA, DOCTYPE].some((full) => full.startsWith(opener.toUpperCase()));
    const endsInput = start + opener.length === input.length && opener.length < DOCTYPE.length;
    return mayOpen && endsInput ? this.cutOffOpener(input, start) : this.bareLessThan(start);
  }

  private otherTag(kind: Frame, input: string, start: number): number {
    let end = this.framer.find(kind, input, start + 1);
    const endsInput = end === INCOMPLETE;
    if (endsInput && !this.isFinal) return INCOMPLETE;
    if (endsInput) end = input.length;
    const markup = input.slice(start, end);
    const length =
      kind === Frame.StartTag
        ? this.brokenTags.startTag(markup, this.base + start, endsInput)
        : this.brokenTags.endTag(markup, this.base + start, endsInput);
    if (length > 0) return start + length;
    this.textUntil = end;
    return this.bareLessThan(start);
  }

  private comment(input: string, start: number): number {
    const from = start + COMMENT.length;
    const stop = this.findCloser(input, start, from, '-->', 'a comment');
    if (stop === INCOMPLETE) return stop;
    const hyphens = input.indexOf('--', from);
    if (hyphens >= 0 && hyphens < stop) {
      this.faults.repair('malformed-comment', 'A comment may not hold "--"', this.base + hyphens);
    }
    const end = Math.min(stop + '-->'.length, input.length);
    this.handler.comment(this.data(input, from, stop), this.base + start, this.base + end);
    return end;
  }

  private cdata(input: string, start: number): number {
    const from = start + CDATA.length;
    const stop = this.findCloser(input, start, from, ']]>', 'a CDATA section');
    if (stop === INCOMPLETE) return stop;
    const end = Math.min(stop + ']]>'.length, input.length);
    this.handler.cdata(this.data(input, from, stop), this.base + start, this.base + end);
    return end;
  }

  private processingInstruction(input: string, start: number): number {
    const { base, faults } = this;
    const from = start + '<?'.length;
    if (from === input.length) return this.cutOffOpener(input, start);
    // Wait while the target may yet be "xml", or may start with half a surrogate pair.
    const head = input.slice(from, from + 4);
    if (!this.isFinal && (head.length === 1 || 'xml'.startsWith(head))) return INCOMPLETE;
    const targetEnd = nameEnd(input, from);
    if (targetEnd === from) return this.bareLessThan(start);
    // An XML declaration that lacks its last "?" must not swallow the document.
    const closer = /^xml[ \t\r\n]/.test(head) ? '>' : '?>';
    let stop = this.findCloser(input, start, from, closer, 'a processing instruction');
    if (stop === INCOMPLETE) return stop;
    const end = Math.min(stop + closer.length, input.length);
    if (input[stop] === '>') {
      if (input[stop - 1] === '?') stop--;
      else faults.repair('malformed-declaration', 'Expected "?>"', base + stop);
    }

    const target = input.slice(from, targetEnd);
    checkNoColon(target, base + from, faults);
    const dataStart = whitespaceEnd(input, targetEnd);
    if (dataStart === targetEnd && dataStart < stop) {
      faults.repair('malformed-instruction', 'Expected a space after the target', base + targetEnd);
    }
    const data = this.data(input, dataStart, stop);
    this.handler.processingInstruction(target, data, base + start, base + end);
    return end;
  }

  private doctype(input: string, start: number): number {
    const end = this.framer.find(Frame.Doctype, input, start + DOCTYPE.length);
    const offset = this.base + start;
    if (end === INCOMPLETE) {
      if (!this.isFinal) return end;
      // No repair: an unclosed quote here may have swallowed the whole document.
      throw this.faults.error('unexpected-end', 'The doctype is never closed', offset);
    }
    const markup = checkCharacters(input.slice(start, end), offset, this.faults);
    this.handler.doctype(markup, offset, this.base + end);
    return end;
  }

  /** The index of `closer`; the end of the input if that is cut off; or `INCOMPLETE`. */
  private findCloser(input: string, start: number, from: number, closer: string, what: string) {
    const end = this.framer.find(Frame.Delimited, input, from, closer);
    if (end !== INCOMPLETE) return end - closer.length;
    if (!this.isFinal) return INCOMPLETE;
    this.faults.cutOff(what, this.base + start);
    return input.length;
  }

  /** The input ends before it tells which kind of markup starts at `start`. */
  private cutOffOpener(input: string, start: number): number {
    if (!this.isFinal) return INCOMPLETE;
    this.faults.cutOff('a tag', this.base + start);
    return input.length;
  }

  private bareLessThan(at: number): number {
    const reason = 'A bare "<" starts no well-formed tag: write it as &lt;';
    this.faults.repair('bare-less-than', reason, this.base + at);
    return this.emitText('<', at, at + 1);
  }

  private emitText(data: string, start: number, end: number): number {
    this.handler.text(data, this.base + start, this.base + end);
    return end;
  }

  private data(input: string, start: number, end: number): string {
    const data = checkCharacters(input.slice(start, end), this.base + start, this.faults);
    return this.withLineFeeds(data);
  }

  /** A carriage return in an entity's text came from a character reference, and stays. */
  private withLineFeeds(text: string): string {
    return this.isSource() ? normalizeLineEnds(text) : text;
  }

  private isSource(): boolean {
    return this.interrupted.length === 0;
  }
}

/** Whether the input ends inside what may be a CRLF, a surrogate pair or a `]]>`. */
function dependsOnNext(input: string, at: number, code: number): boolean {
  const rest = input.length - at;
  if (code === Char.RightBracket) return rest === 1 || (rest === 2 && input[at + 1] === ']');
  const isHighSurrogate = code >= Unit.FirstSurrogate && code < Unit.FirstLowSurrogate;
  return rest === 1 && (isHighSurrogate || code === Char.CarriageReturn);
}
