// Nearly all of a document is text and well-formed tags. This reads those from the window, and leaves
// anything else, from its first character, to the general readers, which would give the same tokens.
import { Char, isXMLWhitespace } from '../../../base/characters.js';
import type { AttributeList, Name } from '../../../base/name.js';
import { codeAt, substring } from '../../input.js';
import { isQuote } from '../characters.js';
import type { TokenHandler } from '../handler.js';
import { readName } from './name-cache.js';
import { LONGEST_SHORT, shortString } from './short-strings.js';
import { indentationAt, referenceAt } from './text.js';
import { bytes, plainEnd, show, WINDOW_LENGTH, Word } from './window.js';

/** The window moves on when less than this is left, so few tags meet its end. */
const MARGIN = 2048;
/** Returned in place of a tag's end, when the handler has been told nothing. */
const DECLINED = -1;

function spaceEnd(start: number): number {
  let at = start;
  while (bytes[at] <= Char.Space && isXMLWhitespace(bytes[at])) at++;
  return at;
}

/** Whether the `]` at `at` may start a `]]>`, or what follows it is not yet known. */
const mayEndSection = (at: number): boolean =>
  bytes[at + 1] === 0 || bytes[at + 2] === 0 || bytes[at + 2] === Char.GreaterThan;

/** Its indexes count from the start of the window. */
export class FastPath {
  private input = '';
  /** The offset of the input in the source. */
  private base = 0;
  /** The index of the window in the input. */
  private origin = 0;
  /** From this index on, the window should move. */
  private edge = 0;
  /** Where `readText` stopped. */
  private textEnd = 0;
  // The attributes of the tag being read: their names, their spans, and where their values start.
  private readonly names: Name[] = [];
  private readonly spans: number[] = [];
  private readonly valueStarts: number[] = [];

  constructor(
    private readonly handler: TokenHandler,
    private readonly maxAttributes: number,
    private readonly sharesStrings: boolean,
  ) {}

  load(input: string, base: number): void {
    this.input = input;
    this.base = base;
    this.origin = this.edge = 0;
  }

  /** Goes as far as it can. Takes and returns an index of the input. */
  scan(from: number): number {
    for (let at = from - this.origin; ;) {
      if (at >= this.edge) at = this.slideTo(at);
      const textStart = this.origin + at;
      let text = '';
      if (bytes[at] !== Char.LessThan) {
        const lineFeed = bytes[at] === Char.CarriageReturn ? at + 1 : at;
        text = indentationAt(lineFeed);
        if (text !== '') {
          at = lineFeed + text.length;
        } else {
          if (this.handler.openName === '') return textStart;
          text = this.readText(at);
          at = this.textEnd;
        }
      }
      let end = DECLINED;
      if (bytes[at] === Char.LessThan) {
        const isEndTag = bytes[at + 1] === Char.Slash;
        end = isEndTag ? this.endTag(at, text, textStart) : this.startTag(at, text, textStart);
      }
      if (end === DECLINED) {
        this.emitText(text, textStart, at, false);
        return this.origin + at;
      }
      at = end;
    }
  }

  private slideTo(at: number): 0 {
    const { input } = this;
    const origin = (this.origin += at);
    show(substring(input, origin, origin + WINDOW_LENGTH));
    this.edge = WINDOW_LENGTH + (origin + WINDOW_LENGTH < input.length ? -MARGIN : 1);
    return 0;
  }

  private between(start: number, end: number): string {
    return substring(this.input, this.origin + start, this.origin + end);
  }

  private shared(start: number, end: number): string {
    const isShort = this.sharesStrings && start >= 0 && end - start <= LONGEST_SHORT;
    return isShort ? shortString(start, end) : this.between(start, end);
  }

  private readText(first: number): string {
    let start = first;
    let at = first;
    let decoded: string | null = null;
    for (;;) {
      at = plainEnd(at, Char.RightBracket * Word.Ones);
      const byte = bytes[at];
      if (at >= this.edge) {
        start -= at;
        at = this.slideTo(at);
      } else if (byte === Char.LessThan) {
        break;
      } else if (byte === Char.LineFeed || byte === Char.Tab) {
        at++;
      } else if (byte === Char.Ampersand) {
        const character = referenceAt(at);
        if (character === '') break;
        decoded = (decoded ?? '') + this.between(start, at) + character;
        while (bytes[at++] !== Char.Semicolon);
        start = at;
      } else if (byte === Char.CarriageReturn && bytes[at + 1] === Char.LineFeed) {
        decoded = (decoded ?? '') + this.between(start, at);
        start = ++at;
      } else if (byte === Char.RightBracket && !mayEndSection(at)) {
        at++;
      } else {
        break;
      }
    }
    this.textEnd = at;
    if (decoded === null) return this.shared(start, at);
    decoded += this.between(start, at);
    // Reading a character makes V8 join the pieces, which take several times the room.
    return codeAt(decoded, 0) > 0 ? decoded : '';
  }

  /** `textStart` is an index of the input, since the window may have moved. */
  private emitText(text: string, textStart: number, end: number, endsNode: boolean): void {
    const { base } = this;
    if (text !== '') this.handler.text(text, base + textStart, base + this.origin + end, endsNode);
  }

  /** Reads only the end tag that is due, with no space before its `>`. */
  private endTag(start: number, text: string, textStart: number): number {
    const { handler } = this;
    const name = readName(start + 2)?.qualifiedName;
    if (name !== handler.openName) return DECLINED;
    const end = start + name.length + '</>'.length;
    if (bytes[end - 1] !== Char.GreaterThan) return DECLINED;
    this.emitText(text, textStart, start, true);
    const offset = this.base + this.origin;
    handler.endTag(name, offset + start, offset + end);
    return end;
  }

  private startTag(start: number, text: string, textStart: number): number {
    const name = readName(start + 1);
    if (name === null) return DECLINED;
    const { names, spans, valueStarts } = this;
    let at = start + 1 + name.qualifiedName.length;
    let count = 0;
    let isPlain = true;
    while (bytes[at] !== Char.GreaterThan) {
      const nameStart = spaceEnd(at);
      if (bytes[nameStart] === Char.Slash || bytes[nameStart] === Char.GreaterThan) {
        at = nameStart;
        break;
      }
      const attribute = readName(nameStart);
      if (attribute === null || nameStart === at || count + 1 > this.maxAttributes) return DECLINED;
      at = spaceEnd(nameStart + attribute.qualifiedName.length);
      if (bytes[at] !== Char.Equals) return DECLINED;
      at = spaceEnd(at + 1);
      const quote = bytes[at];
      if (!isQuote(quote)) return DECLINED;
      valueStarts[count] = at + 1;
      while (bytes[(at = plainEnd(at + 1, quote * Word.Ones))] !== quote) {
        if (bytes[at] === 0 || bytes[at] === Char.LessThan) return DECLINED;
        isPlain = false;
      }
      spans[2 * count] = nameStart - start;
      spans[2 * count + 1] = ++at - start;
      names[count++] = attribute;
    }
    const isEmpty = bytes[at] === Char.Slash;
    if (isEmpty && bytes[++at] !== Char.GreaterThan) return DECLINED;

    // A value that is not plain may be a fault, and that would come before the end of the text.
    this.emitText(text, textStart, start, isPlain);
    const offset = this.base + this.origin;
    const attributes = count === 0 ? null : this.attributes(count, start);
    for (let i = 0; !isPlain && i < count; i++) {
      const literal = attributes![2 * i + 1] as string;
      attributes![2 * i + 1] = this.handler.attributeValue(literal, offset + valueStarts[i]);
    }
    this.handler.startTag(name, attributes, spans, isEmpty, offset + start, offset + at + 1);
    return at + 1;
  }

  /** An array with no spare room. A literal is quicker to make than a slice. */
  private attributes(count: number, tag: number): AttributeList {
    const { names } = this;
    const first = this.value(0, tag);
    if (count === 1) return [names[0], first];
    const second = this.value(1, tag);
    if (count === 2) return [names[0], first, names[1], second];
    const list = [names[0], first, names[1], second, names[2], this.value(2, tag)];
    if (count === 3) return list;
    for (let i = 3; i < count; i++) list.push(names[i], this.value(i, tag));
    return list.slice();
  }

  private value(index: number, tag: number): string {
    return this.shared(this.valueStarts[index], tag + this.spans[2 * index + 1] - 1);
  }
}
