// Nearly all of a real page is text and ordinary tags that lie whole inside the chunk. This reads
// those in one loop, and leaves anything else, from its first character, to the states.
import { Char, isASCIILetter, isASCIIWhitespace } from '../../base/characters.js';
import type { AttributeList, Name } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { decodeReferences } from '../references/decode.js';
import { EOF } from './cursor.js';
import type { HTMLLexer } from './lexer.js';
import { NameCache } from './name-cache.js';
import { normalizeNewlines } from './runs.js';
import { State } from './tokens.js';

/** Past this many, comparing each attribute with those before it is slower than the states' map. */
export const MOST_FAST_ATTRIBUTES = 32;

const tagNames = new NameCache(HTML_NAMESPACE);
const attributeNames = new NameCache(null);

function codeAt(input: string, index: number): number {
  return index < input.length ? input.charCodeAt(index) : EOF;
}

function indexOrEnd(input: string, character: string, from: number): number {
  const index = input.indexOf(character, from);
  return index < 0 ? input.length : index;
}

/** Reads one chunk, which must hold no U+0000. It reports no faults and no places. */
export class FastPath {
  // One search for the next & and the next CR serves all the runs before them.
  private nextAmpersand = -1;
  private nextReturn = -1;

  constructor(
    private readonly lexer: HTMLLexer,
    private readonly input: string,
  ) {}

  /** Starts in the data state, between tokens, and goes as far as it can. */
  scan(): void {
    const { lexer, input } = this;
    const lastOpen = input.length - 3;
    let position = lexer.position;
    while (position <= lastOpen && lexer.state === State.Data) {
      const open =
        input.charCodeAt(position) === Char.LessThan ? position : input.indexOf('<', position);
      if (open < 0 || open > lastOpen) break;
      const next = input.charCodeAt(open + 1);
      const isEndTag = next === Char.Slash && isASCIILetter(input.charCodeAt(open + 2));
      const isStartTag = isASCIILetter(next);
      if (!isEndTag && !isStartTag && next !== Char.Exclamation) break;

      lexer.position = open;
      if (open > position) lexer.sink.text(this.value(position, open, false));
      if (isEndTag ? this.endTag(open + 2) : isStartTag && this.startTag(open + 1)) {
        position = lexer.position;
      } else {
        position = open;
        lexer.state = State.TagOpen;
      }
    }
    lexer.position = position;
    lexer.beginToken();
  }

  private endTag(start: number): boolean {
    const { lexer, input } = this;
    const name = tagNames.read(lexer, input, start)!;
    if (codeAt(input, lexer.position++) !== Char.GreaterThan) return false;
    lexer.sink.endTag(name);
    return true;
  }

  private startTag(start: number): boolean {
    const { lexer, input } = this;
    const tagName = tagNames.read(lexer, input, start)!;
    let attributes: AttributeList | null = null;
    let position = lexer.position;
    let code = codeAt(input, position);

    while (isASCIIWhitespace(code)) {
      code = codeAt(input, ++position);
      if (code <= Char.Space || code === Char.Slash || code === Char.GreaterThan) continue;
      const name = attributeNames.read(lexer, input, position);
      if (name === null) return false;
      position = lexer.position;

      let value = '';
      if (codeAt(input, position) === Char.Equals) {
        const first = codeAt(input, ++position);
        const isQuoted = first === Char.Quote || first === Char.Apostrophe;
        const end = isQuoted
          ? input.indexOf(first === Char.Quote ? '"' : "'", ++position)
          : this.unquotedValueEnd(position);
        if (end < 0) return false;
        value = this.value(position, end, true);
        position = isQuoted ? end + 1 : end;
      }
      attributes = attributes === null ? [name, value] : withAttribute(attributes, name, value);
      if (attributes === null) return false;
      code = codeAt(input, position);
    }

    const selfClosing = code === Char.Slash;
    if (selfClosing) code = codeAt(input, ++position);
    if (code !== Char.GreaterThan) return false;
    lexer.position = position + 1;
    // The copy drops the spare capacity that pushing left.
    if (attributes !== null && attributes.length > 6) attributes = attributes.slice();
    lexer.sink.startTag(tagName, attributes, selfClosing);
    return true;
  }

  /** -1 for an empty value, which may turn out to be space before the real one. */
  private unquotedValueEnd(start: number): number {
    let end = start;
    let code = codeAt(this.input, end);
    while (code > Char.Space && code !== Char.GreaterThan) code = codeAt(this.input, ++end);
    return end === start ? -1 : end;
  }

  private value(start: number, end: number, inAttribute: boolean): string {
    return end <= this.nextAmpersand && end <= this.nextReturn
      ? this.input.slice(start, end)
      : this.decodedValue(start, end, inAttribute);
  }

  private decodedValue(start: number, end: number, inAttribute: boolean): string {
    const { input } = this;
    // The usual CR is the first character of an indent: starting after it costs nothing.
    if (
      input.charCodeAt(start) === Char.CarriageReturn &&
      input.charCodeAt(start + 1) === Char.LineFeed
    )
      start++;
    if (this.nextReturn < start) this.nextReturn = indexOrEnd(input, '\r', start);
    if (this.nextAmpersand < start) this.nextAmpersand = indexOrEnd(input, '&', start);
    let run = input.slice(start, end);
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
