import { Char, isXMLWhitespace } from '../../base/characters.js';
import type { AttributeList } from '../../base/name.js';
import { codeAt, substring } from '../input.js';
import { isPlainInValue, isQuote, whitespaceEnd } from './characters.js';
import type { LexerContext } from './context.js';
import type { Faults } from './faults.js';
import { INCOMPLETE, type TokenHandler } from './handler.js';
import { readName, standsAt } from './names.js';

/**
 * The fast path: tags that are well-formed and lie wholly inside the input. At any other it returns
 * `INCOMPLETE`, having told the handler nothing.
 */
export class TagReader {
  /** The attributes of the tag being read, at the front. */
  private readonly scratch: AttributeList = [];
  private readonly spans: number[] = [];

  constructor(
    private readonly handler: TokenHandler,
    private readonly faults: Faults,
    private readonly maxAttributes: number,
  ) {}

  startTag(input: string, start: number, { base, length }: LexerContext): number {
    const name = readName(input, start + 1, length);
    if (name === null) return INCOMPLETE;
    const { scratch, spans } = this;
    let at = start + 1 + name.qualifiedName.length;
    let size = 0;
    let hasOnlyPlainValues = true;
    let code = codeAt(input, at);

    while (code !== Char.GreaterThan && code !== Char.Slash) {
      if (!isXMLWhitespace(code)) return INCOMPLETE;
      do {
        if (++at === length) return INCOMPLETE;
        code = codeAt(input, at);
      } while (code <= Char.Space && isXMLWhitespace(code));
      if (code === Char.GreaterThan || code === Char.Slash) break;
      const nameStart = at;

      const attribute = readName(input, at, length);
      if (attribute === null) return INCOMPLETE;
      at += attribute.qualifiedName.length;
      if (codeAt(input, at) !== Char.Equals) {
        at = whitespaceEnd(input, at);
        if (input[at] !== '=') return INCOMPLETE;
      }
      if (++at === length) return INCOMPLETE;
      let quote = codeAt(input, at);
      if (!isQuote(quote)) {
        at = whitespaceEnd(input, at);
        if (at === length || !isQuote((quote = codeAt(input, at)))) return INCOMPLETE;
      }

      const valueStart = ++at;
      for (; at < length && (code = codeAt(input, at)) !== quote; at++) {
        if (!isPlainInValue(code)) hasOnlyPlainValues = false;
      }
      if (at + 1 >= length) return INCOMPLETE;
      if (size >= 2 * this.maxAttributes) {
        throw this.faults.tooManyAttributes(this.maxAttributes, base + start);
      }
      spans[size] = nameStart - start;
      scratch[size++] = attribute;
      spans[size] = at + 1 - start;
      scratch[size++] = substring(input, valueStart, at);
      code = codeAt(input, ++at);
    }

    const isEmpty = code === Char.Slash;
    if (isEmpty && (++at === length || codeAt(input, at) !== Char.GreaterThan)) {
      return INCOMPLETE;
    }
    if (!hasOnlyPlainValues) this.normalizeValues(size, base + start);
    this.handler.startTag(name, this.attributes(size), spans, isEmpty, base + start, base + at + 1);
    return at + 1;
  }

  /** Reads only the end tag that is due, with no space before its `>`. */
  endTag(input: string, start: number, { base, length }: LexerContext): number {
    const name = this.handler.openName;
    const end = start + name.length + '</>'.length;
    if (end > length || name.length === 0) return INCOMPLETE;
    if (codeAt(input, end - 1) !== Char.GreaterThan) return INCOMPLETE;
    if (!standsAt(input, start + 2, name, name.length)) return INCOMPLETE;
    this.handler.endTag(name, base + start, base + end);
    return end;
  }

  private normalizeValues(size: number, tagStart: number): void {
    const { scratch, spans } = this;
    for (let i = 1; i < size; i += 2) {
      const literal = scratch[i] as string;
      scratch[i] = this.handler.attributeValue(literal, tagStart + spans[i] - 1 - literal.length);
    }
  }

  /** An array with no spare room. A literal is quicker to make than a slice. */
  private attributes(size: number): AttributeList | null {
    const { scratch } = this;
    if (size === 0) return null;
    if (size === 2) return [scratch[0], scratch[1]];
    if (size === 4) return [scratch[0], scratch[1], scratch[2], scratch[3]];
    return scratch.slice(0, size);
  }
}
