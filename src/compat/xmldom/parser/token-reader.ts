import type { AttributeList, Name } from '../../../base/name.js';
import { whitespaceEnd } from '../../../lexer/xml/characters.js';
import { Faults, type FaultCode } from '../../../lexer/xml/faults.js';
import type { TokenHandler } from '../../../lexer/xml/handler.js';
import { Delimited } from './delimited.js';
import { readLooseTag } from './loose-tag.js';
import type { Parse } from './parse.js';
import { PendingText } from './pending-text.js';
import { readDoctype } from './prolog.js';
import { TreeBuilder } from './tree-builder.js';

const TAG_BOUNDARY = /[<>]|$/g;

/**
 * Takes the lexer's tokens. It takes its faults too, but not its repairs: a token with a fault is
 * read again from the source, by xmldom's rules.
 */
export class TokenReader implements TokenHandler {
  readonly tree: TreeBuilder;
  readonly faults: Faults;
  private readonly pending: PendingText;
  private readonly delimited: Delimited;
  /** The lexer would turn carriage returns that `normalizeLineEndings` has left into line feeds. */
  private readonly hasReturns: boolean;
  /** The next token has a fault, or attribute values that are not plain. */
  private isLoose = false;
  /** Tokens before this offset are part of one that was longer to xmldom than to the lexer. */
  private readUntil = 0;
  private readonly valueSpans: number[] = [];
  /** Where a token starts that the input cut off, and that the lexer has not handed over; or -1. */
  private cutOffAt = -1;

  constructor(private readonly parse: Parse) {
    this.faults = new Faults(parse.source, true, undefined);
    // With no listener, no error object is made for a fault.
    this.faults.report = (code, _reason, offset) => this.fault(code, offset);
    this.tree = new TreeBuilder(parse);
    this.pending = new PendingText(parse, this.tree);
    this.delimited = new Delimited(parse, this.tree);
    this.hasReturns = parse.text.includes('\r');
  }

  get openName(): string {
    return this.tree.openName;
  }

  text(data: string | null, start: number, end: number): void {
    const { readUntil } = this;
    const isPlain = !this.isLoose && !this.hasReturns && start >= readUntil;
    this.isLoose = false;
    if (end > readUntil) this.pending.add(isPlain ? data : null, Math.max(start, readUntil), end);
  }

  reference(_body: string, start: number, end: number): null {
    this.text(null, start, end);
    return null;
  }

  /** No entity is ever opened. */
  entityEnded(): void {}

  attributeValue(literal: string): string {
    this.isLoose = true;
    return literal;
  }

  startTag(
    name: Name,
    attributes: AttributeList | null,
    spans: readonly number[],
    isEmpty: boolean,
    start: number,
    end: number,
  ): void {
    const { isLoose, valueSpans } = this;
    if (!this.begin(start)) return;
    this.parse.reporter.mark = start;
    if (isLoose) return this.looseTag(start, end);
    for (let i = 0; attributes !== null && i < attributes.length; i += 2) {
      const nameEnd = start + spans[i] + (attributes[i] as Name).qualifiedName.length;
      valueSpans[i] =
        this.parse.text.indexOf(this.parse.text[start + spans[i + 1] - 1], nameEnd) - start;
      valueSpans[i + 1] = spans[i + 1];
    }
    if (!this.tree.startElement({ name, attributes, spans: valueSpans, isEmpty, end }, start)) {
      this.asText(start, end);
    }
  }

  endTag(name: string, start: number, end: number): void {
    if (!this.begin(start)) return;
    if (this.parse.text[end - 1] === '>') this.tree.endElement(name);
    else this.looseEndTag(start);
  }

  cdata(_data: string, start: number, end: number): void {
    if (this.begin(start)) this.skipTo(this.delimited.cdata(start), start, end);
  }

  comment(_data: string, start: number, end: number): void {
    if (this.begin(start)) this.skipTo(this.delimited.comment(start), start, end);
  }

  processingInstruction(_target: string, _data: string, start: number, end: number): void {
    if (this.begin(start)) this.skipTo(this.delimited.instruction(start), start, end);
  }

  doctype(markup: string, start: number, end: number): void {
    const { document, reporter, isLegacy } = this.parse;
    if (!this.begin(start)) return;
    if (this.tree.root === null && document.doctype === null) {
      // 0.8 drops the white space after an internal subset, along with that.
      if (isLegacy && /\]\s*>$/.test(markup)) this.readUntil = whitespaceEnd(this.parse.text, end);
      return this.tree.leaf(readDoctype(this.parse, start, end), start, end);
    }
    const reason = `Doctype not allowed inside or after documentElement at position ${start}`;
    reporter[isLegacy ? 'error' : 'fatal'](reason);
    this.asText(start, end);
  }

  end(): void {
    const { cutOffAt, parse } = this;
    if (cutOffAt >= 0) this.bareLessThan(cutOffAt);
    if (cutOffAt >= 0) this.text(null, cutOffAt, parse.text.length);
    this.pending.flush(true);
    this.tree.end();
  }

  /** Ends the text before a token. False if the token has been read as part of another. */
  private begin(start: number): boolean {
    this.isLoose = false;
    this.cutOffAt = -1;
    if (start < this.readUntil) return false;
    this.pending.flush();
    return true;
  }

  private fault(code: FaultCode, offset: number): void {
    if (offset < this.readUntil) return;
    if (code === 'bare-less-than') this.bareLessThan(offset);
    else this.isLoose = true;
    if (code === 'unexpected-end') this.cutOffAt = offset;
  }

  /** What the lexer reads as text, such as `<a b c>`, may be a tag to xmldom. */
  private bareLessThan(start: number): void {
    const { text, reporter, isLegacy } = this.parse;
    const next = text[start + 1];
    this.begin(start);
    if (next === '/') return this.looseEndTag(start);
    reporter.mark = start;
    if (next === '?') this.skipTo(this.delimited.instruction(start), start, start + 1);
    else if (next !== '!') this.looseTag(start, this.tagEnd(start + 1));
    else if (!isLegacy)
      reporter.fatal(`Not well-formed XML starting with "<!" at position ${start}`);
  }

  private looseEndTag(start: number): void {
    const { text, reporter, isLegacy, isHTML } = this.parse;
    const stop = text.indexOf('>', start);
    this.readUntil = stop + 1 || text.length;
    const content = text.slice(start + '</'.length, stop < 0 ? undefined : stop).trimEnd();
    const [name] = content.split(/\s/, 1);
    if (!isLegacy || name !== content || stop < 0) {
      const level = isHTML ? 'warning' : isLegacy ? 'error' : 'fatal';
      const problem = stop < 0 ? 'is not complete' : 'contains invalid characters';
      reporter[level](`end tag name ${problem}: "${content}"`);
    }
    this.tree.endElement(name);
  }

  private looseTag(start: number, limit: number): void {
    const tag = readLooseTag(this.parse, start, limit);
    if (typeof tag === 'string') this.parse.reporter.error(`element parse error: Error: ${tag}`);
    const end = typeof tag !== 'string' && this.tree.startElement(tag, start) ? tag.end : start;
    this.readUntil = end;
    if (end < limit) this.asText(end, limit);
  }

  /** Just past the first `>` or `<` from `offset` on. */
  private tagEnd(offset: number): number {
    TAG_BOUNDARY.lastIndex = offset;
    TAG_BOUNDARY.test(this.parse.text);
    return TAG_BOUNDARY.lastIndex;
  }

  /** `stop` is where the token ends for xmldom, or -1 if the lexer's token is text to it. */
  private skipTo(stop: number, start: number, end: number): void {
    if (stop < 0) this.asText(start, end);
    else this.readUntil = stop;
  }

  private asText(start: number, end: number): void {
    // A `<` at the end starts the next token.
    const stop = end > start + 1 && this.parse.text[end - 1] === '<' ? end - 1 : end;
    this.pending.add(null, start, stop);
    this.pending.hasMarkup = true;
    this.readUntil = stop;
  }
}
