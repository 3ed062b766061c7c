// Nearly all of a real page is text, comments and ordinary tags that lie whole inside the chunk.
// This reads those in one loop, and leaves anything else, from its first character, to the states.
import { Char, isASCIILetter, isASCIIWhitespace } from '../../base/characters.js';
import type { AttributeList, Name } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { indexOf, substring } from '../input.js';
import { normalizeNewlines } from '../line-ends.js';
import { decodeReferences } from '../references/decode.js';
import type { HTMLLexer } from './lexer.js';
import { NameCache } from './name-cache.js';
import { State } from './tokens.js';
import { readWhitespace } from './whitespace-cache.js';

/** Past this many, comparing each attribute with those before it is slower than the states' map. */
export const MOST_FAST_ATTRIBUTES = 32;

export type NameReader = Pick<NameCache, 'read'>;

const tagNames = new NameCache(HTML_NAMESPACE);
const attributeNames = new NameCache(null);

/** Reads one chunk, which must hold no U+0000. It reports no faults. */
export class FastPath {
  // What is protected is where a dialect of HTML may differ.
  protected readonly tagNames: NameReader = tagNames;
  protected readonly attributeNames: NameReader = attributeNames;

  // One search for the next & and the next CR serves all the runs before them.
  private nextAmpersand = -1;
  private nextReturn = -1;

  /** The last `>`. Every loop here stops at one, so none that starts before it can run off the end. */
  private readonly lastClose: number;
  private readonly bytes: Uint8Array;

  constructor(
    protected readonly lexer: HTMLLexer,
    protected readonly input: string,
  ) {
    this.lastClose = input.lastIndexOf('>');
    this.bytes = lexer.narrow.bytes;
  }

  /** Starts in the data state, between tokens, and goes as far as it can. */
  scan(): void {
    const { lexer, input, bytes } = this;
    const lastOpen = this.lastClose - 2;
    let position = lexer.position;
    while (position <= lastOpen && lexer.state === State.Data) {
      let open = position;
      let whitespace: string | null = null;
      if (bytes[position] !== Char.LessThan) {
        whitespace = this.whitespace(position);
        open = whitespace === null ? indexOf(input, '<', lexer.position) : lexer.position;
        if (open < 0 || open > lastOpen) break;
      }
      const next = bytes[open + 1];
      const isEndTag = next === Char.Slash && isASCIILetter(bytes[open + 2]);
      const isStartTag = isASCIILetter(next);
      if (!isEndTag && !isStartTag && next !== Char.Exclamation) break;

      lexer.position = open;
      if (open > position) {
        if (lexer.tracksPlaces) this.placeText(position, open);
        lexer.sink.text(whitespace ?? this.value(position, open, false));
      }
      if (lexer.tracksPlaces) lexer.tokenStart = lexer.base + open;
      if (
        isEndTag ? this.endTag(open + 2) : isStartTag ? this.startTag(open + 1) : this.comment(open)
      ) {
        position = lexer.position;
      } else {
        position = open;
        lexer.state = State.TagOpen;
      }
    }
    lexer.position = position;
    lexer.beginToken();
  }

  private placeText(start: number, end: number): void {
    const { lexer } = this;
    lexer.tokenStart = lexer.runStart = lexer.base + start;
    lexer.rawText = substring(this.input, start, end);
  }

  private indexOrEnd(text: string, from: number): number {
    const index = indexOf(this.input, text, from);
    return index < 0 ? this.lexer.length : index;
  }

  protected whitespace(start: number): string | null {
    return readWhitespace(this.lexer, this.input, start);
  }

  protected comment(open: number): boolean {
    const { lexer, input, bytes } = this;
    if (bytes[open + 2] !== Char.Hyphen || bytes[open + 3] !== Char.Hyphen) return false;
    const start = open + '<!--'.length;
    let end = open + 1;
    let next: number;
    do {
      end = this.indexOrEnd('--', end + 1);
      if (end > this.lastClose) return false;
      next = bytes[end + 2];
    } while (next !== Char.GreaterThan && next !== Char.Exclamation);
    if (next !== Char.GreaterThan || end < start) return false;
    lexer.position = end + '-->'.length;
    lexer.sink.comment(normalizeNewlines(substring(input, start, end)));
    return true;
  }

  private endTag(start: number): boolean {
    const { lexer, input, bytes } = this;
    const name = this.tagNames.read(lexer, input, start)!;
    if (bytes[lexer.position++] !== Char.GreaterThan) return false;
    lexer.sink.endTag(name);
    return true;
  }

  private startTag(start: number): boolean {
    const { lexer, input, bytes } = this;
    const tagName = this.tagNames.read(lexer, input, start)!;
    let attributes: AttributeList | null = null;
    let position = lexer.position;
    let code = bytes[position];

    while (isASCIIWhitespace(code)) {
      code = bytes[++position];
      if (code <= Char.Space || code === Char.Slash || code === Char.GreaterThan) continue;
      const name = this.attributeNames.read(lexer, input, position);
      if (name === null) return false;
      const nameStart = position;
      position = lexer.position;

      let value = '';
      if (bytes[position] === Char.Equals) {
        const first = bytes[++position];
        const isQuoted = first === Char.Quote || first === Char.Apostrophe;
        const end = isQuoted
          ? indexOf(input, first === Char.Quote ? '"' : "'", ++position)
          : this.unquotedValueEnd(position);
        if (end < 0 || end > this.lastClose) return false;
        value = this.value(position, end, true);
        position = isQuoted ? end + 1 : end;
      }
      attributes = attributes === null ? [name, value] : withAttribute(attributes, name, value);
      if (attributes === null) return false;
      if (lexer.tracksPlaces) {
        lexer.spans[attributes.length - 2] = nameStart - start + 1;
        lexer.spans[attributes.length - 1] = position - start + 1;
      }
      code = bytes[position];
    }

    const selfClosing = code === Char.Slash;
    if (selfClosing) code = bytes[++position];
    if (code !== Char.GreaterThan) return false;
    lexer.position = position + 1;
    // The copy drops the spare capacity that pushing left.
    if (attributes !== null && attributes.length > 6) attributes = attributes.slice();
    lexer.sink.startTag(tagName, attributes, selfClosing);
    return true;
  }

  /** -1 for an empty value, which may turn out to be space before the real one. */
  private unquotedValueEnd(start: number): number {
    const { bytes } = this;
    let end = start;
    let code = bytes[end];
    while (code > Char.Space && code !== Char.GreaterThan) code = bytes[++end];
    return end === start ? -1 : end;
  }

  protected value(start: number, end: number, inAttribute: boolean): string {
    return end <= this.nextAmpersand && end <= this.nextReturn
      ? substring(this.input, start, end)
      : this.decodedValue(start, end, inAttribute);
  }

  private decodedValue(start: number, end: number, inAttribute: boolean): string {
    const { input } = this;
    if (this.nextReturn < start) this.nextReturn = this.indexOrEnd('\r', start);
    if (this.nextAmpersand < start) this.nextAmpersand = this.indexOrEnd('&', start);
    let run = substring(input, start, end);
    if (this.nextReturn < end) run = normalizeNewlines(run);
    return this.nextAmpersand < end ? decodeReferences(run, inAttribute) : run;
  }
}

/** Null for a duplicate, or one too many. Short lists are literals, which have no spare room. */
function withAttribute(list: AttributeList, name: Name, value: string): AttributeList | null {
  for (let i = 0; i < list.length; i += 2) {
    if ((list[i] as Name).localName === name.localName) return null;
  }
  if (list.length === 2) return [list[0], list[1], name, value];
  if (list.length === 4) return [list[0], list[1], list[2], list[3], name, value];
  return list.push(name, value) > 2 * MOST_FAST_ATTRIBUTES ? null : list;
}
