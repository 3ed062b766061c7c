import { Char } from '../../base/characters.js';
import type { AttributeList } from '../../base/name.js';
import { isQuote, Unit, whitespaceEnd } from './characters.js';
import type { Faults } from './faults.js';
import { INCOMPLETE, type TokenHandler } from './handler.js';
import { readName, standsAt } from './names.js';

/**
 * The fast path: tags that are well-formed and lie wholly inside the input. At any other it returns
 * `INCOMPLETE`, having told the handler nothing. `base` is the offset of `input` in the source.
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

  startTag(input: string, start: number, base: number): number {
    const name = readName(input, start + 1);
    if (name === null) return INCOMPLETE;
    const { scratch, spans } = this;
    const { length } = input;
    let at = start + 1 + name.qualifiedName.length;
    let size = 0;
    let hasOnlyPlainValues = true;
    let code = input.charCodeAt(at);

    while (code !== Char.GreaterThan && code !== Char.Slash) {
      const nameStart = whitespaceEnd(input, at);
      if (nameStart === at || nameStart === length) return INCOMPLETE;
      code = input.charCodeAt((at = nameStart));
      if (code === Char.GreaterThan || code === Char.Slash) break;

      const attribute = readName(input, at);
      if (attribute === null) return INCOMPLETE;
      at += attribute.qualifiedName.length;
      if (input.charCodeAt(at) !== Char.Equals) {
        at = whitespaceEnd(input, at);
        if (input[at] !== '=') return INCOMPLETE;
      }
      if (++at === length) return INCOMPLETE;
      let quote = input.charCodeAt(at);
      if (!isQuote(quote)) {
        at = whitespaceEnd(input, at);
        if (at === length || !isQuote((quote = input.charCodeAt(at)))) return INCOMPLETE;
      }

      const valueStart = ++at;
      for (; at < length && (code = input.charCodeAt(at)) !== quote; at++) {
        if (!isPlainInValue(code)) hasOnlyPlainValues = false;
      }
      if (at + 1 >= length) return INCOMPLETE;
      if (size >= 2 * this.maxAttributes) {
        throw this.faults.tooManyAttributes(this.maxAttributes, base + start);
      }
      spans[size] = nameStart - start;
      scratch[size++] = attribute;
      spans[size] = at + 1 - start;
      scratch[size++] = input.slice(valueStart, at);
      code = input.charCodeAt(++at);
    }

    const isEmpty = code === Char.Slash;
    if (isEmpty && (++at === length || input.charCodeAt(at) !== Char.GreaterThan)) {
      return INCOMPLETE;
    }
    if (!hasOnlyPlainValues) this.normalizeValues(size, base + start);
    this.handler.startTag(name, this.attributes(size), spans, isEmpty, base + start, base + at + 1);
    return at + 1;
  }

  /** Reads only the end tag that is due, with no space before its `>`. */
  endTag(input: string, start: number, base: number): number {
    const name = this.handler.openName;
    const end = start + name.length + '</>'.length;
    if (end > input.length || name.length === 0) return INCOMPLETE;
    if (input.charCodeAt(end - 1) !== Char.GreaterThan) return INCOMPLETE;
    if (!standsAt(input, start + 2, name)) return INCOMPLETE;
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

function isPlainInValue(code: number): boolean {
  if (code > Char.LessThan) return code < Unit.FirstSurrogate;
  return code >= Char.Space && code !== Char.Ampersand && code !== Char.LessThan;
}
