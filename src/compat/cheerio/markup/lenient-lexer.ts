// htmlparser2 reads tags as HTML does, in XML too. This is the HTML lexer with what differs: case
// and line ends are kept, and declarations are read in no detail. It takes the whole source at once.
import { Char, isASCIILetter, isASCIIWhitespace } from '../../../base/characters.js';
import { DEFAULT_LIMITS } from '../../../base/limits.js';
import { internName, LONGEST_SHARED_NAME, type Name } from '../../../base/name.js';
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { detach } from '../../../base/strings.js';
import { EOF, type Cursor } from '../../../lexer/html/cursor.js';
import { FastPath, type NameReader } from '../../../lexer/html/fast-path.js';
import { HTMLLexer, STATES } from '../../../lexer/html/lexer.js';
import { PendingTag } from '../../../lexer/html/pending-tag.js';
import { State, type TokenSink } from '../../../lexer/html/tokens.js';
import { codeAt, substring } from '../../../lexer/input.js';
import { PackedCache } from '../../../lexer/packed-cache.js';
import { decodeReferences } from '../../../lexer/references/decode.js';
import type { FlatOptions } from '../options.js';

export interface LenientSink extends TokenSink {
  cdata(data: string): void;
  /** `markup` is all between `<` and `>`. */
  directive(markup: string): void;
}

const XML_MARKUP_START = /<(?:[^\t\n\f\r />]|\/[\t\n\f\r ]*[^\t\n\f\r >])/g;
const HTML_MARKUP_START = /<(?:[a-z!?]|\/[\t\n\f\r ]*[^\t\n\f\r >])/gi;
const XML_REFERENCE = /&(?:amp|lt|gt|quot|apos|#\d+|#[xX][\da-fA-F]+);/g;
const NOT_WHITESPACE = /[^\t\n\f\r ]/g;
const END_TAG_NAME_END = /[\t\n\f\r >]/g;

const decodeOne = (reference: string): string => decodeReferences(reference, false);

/** Finds a name as it is written, without making a string of it. */
class ExactNames implements NameReader {
  private readonly names = new PackedCache<Name>();

  constructor(private readonly namespace: string | null) {}

  read(cursor: Cursor, input: string, start: number): Name | null {
    let end = start;
    let hash = 0;
    for (let code; (code = codeAt(input, end)) > Char.Space; end++) {
      if (code === Char.GreaterThan || code === Char.Slash || code === Char.Equals) break;
      hash = (hash * 31 + code) | 0;
    }
    cursor.position = end;
    if (end === start) return null;
    const known = this.names.get(hash, end - start);
    if (known !== undefined && input.startsWith(known.localName, start)) return known;
    const name = internName(this.namespace, null, substring(input, start, end));
    return end - start > LONGEST_SHARED_NAME ? name : this.names.set(hash, end - start, name);
  }
}

const exactTagNames = new ExactNames(HTML_NAMESPACE);
const exactAttributeNames = new ExactNames(null);

class LenientFastPath extends FastPath {
  declare protected readonly lexer: LenientLexer;
  declare protected tagNames: NameReader;
  declare protected attributeNames: NameReader;
  private nextSpecial = -1;

  constructor(lexer: LenientLexer) {
    super(lexer, lexer.input);
    if (!lexer.lowersTags) this.tagNames = exactTagNames;
    if (!lexer.lowersAttributes) this.attributeNames = exactAttributeNames;
  }

  protected override whitespace(start: number): string | null {
    const run = super.whitespace(start);
    return this.lexer.hasReturns ? null : run;
  }

  protected override comment(): boolean {
    return false;
  }

  protected override value(start: number, end: number, inAttribute: boolean): string {
    const { input, lexer } = this;
    if (this.nextSpecial < start) this.nextSpecial = input.indexOf('&', start) >>> 0;
    const run = substring(input, start, end);
    return this.nextSpecial < end ? lexer.decode(run, inAttribute) : run;
  }
}

function dataState(lexer: LenientLexer): void {
  lexer.skipToMatch(lexer.isXML ? XML_MARKUP_START : HTML_MARKUP_START);
  const next = lexer.peek() === EOF ? State.EndOfFile : State.TagOpen;
  lexer.emitText(lexer.decode(lexer.run(), false), next);
}

function rawTextState(lexer: LenientLexer): void {
  lexer.skipToMatch(new RegExp(`</${lexer.openTagName}[\t\n\f\r >]`, 'gi'));
  const text = lexer.state === State.RCDATA ? lexer.decode(lexer.run(), false) : lexer.run();
  lexer.emitText(text, State.Data);
}

/** The run up to `delimiter`, which ends the token, or up to the end of the source. */
function readUntil(lexer: LenientLexer, delimiter: string): string {
  lexer.skipTo(delimiter);
  const run = lexer.run();
  lexer.position = Math.min(lexer.position + delimiter.length, lexer.length);
  lexer.endToken(State.Data);
  return run;
}

function readEndTag(lexer: LenientLexer): void {
  lexer.position += '</'.length;
  lexer.skipToMatch(NOT_WHITESPACE);
  lexer.beginRun();
  if (!lexer.isXML && !isASCIILetter(lexer.peek())) return readBogus(lexer, false);
  lexer.skipToMatch(END_TAG_NAME_END);
  if (lexer.peek() === EOF) return lexer.endToken(State.Data);
  const name = internName(HTML_NAMESPACE, null, lexer.runAsName(HTML_NAMESPACE));
  readUntil(lexer, '>');
  lexer.sink.endTag(name);
}

/** Reads up to `>`. Without one, what there is counts as text. */
function readBogus(lexer: LenientLexer, isDirective: boolean): void {
  const opener = lexer.input[lexer.runStart - 1];
  lexer.skipTo('>');
  if (lexer.peek() === EOF) return lexer.emitText(lexer.run(), State.Data);
  const run = readUntil(lexer, '>');
  if (isDirective) lexer.sink.directive(opener + run);
  else lexer.sink.comment(run);
}

function readDeclaration(lexer: LenientLexer): void {
  const { input, position, sink } = lexer;
  if (input.startsWith('<!--', position)) {
    lexer.enter(State.Comment, '<!--'.length);
    // The hyphens that open a comment may close it too.
    lexer.position -= '--'.length;
    return sink.comment(readUntil(lexer, '-->'));
  }
  if (input.startsWith('<![CDATA[', position)) {
    lexer.enter(State.CDATASection, '<![CDATA['.length);
    return sink.cdata(readUntil(lexer, ']]>'));
  }
  lexer.enter(State.BogusComment, '<!'.length);
  // What follows `<!` or `<!-` ends nothing.
  if (lexer.peek(-1) === Char.Exclamation) {
    const skipped = lexer.peek() === Char.Hyphen ? 2 : 1;
    lexer.position = Math.min(lexer.position + skipped, lexer.length);
  }
  readBogus(lexer, true);
}

function tagOpenState(lexer: LenientLexer): void {
  const next = lexer.peek(1);
  if (next === Char.Slash) return readEndTag(lexer);
  if (next === Char.Exclamation || next === Char.Question) return readDeclaration(lexer);
  lexer.enter(State.TagName, 1);
  lexer.tag = new PendingTag(false);
}

function selfClosingStartTagState(lexer: LenientLexer): void {
  while (isASCIIWhitespace(lexer.peek())) lexer.position++;
  STATES[State.SelfClosingStartTag](lexer);
}

const LENIENT_STATES = {
  ...STATES,
  [State.Data]: dataState,
  [State.RCDATA]: rawTextState,
  [State.RawText]: rawTextState,
  [State.TagOpen]: tagOpenState,
  [State.SelfClosingStartTag]: selfClosingStartTagState,
} as typeof STATES;

export class LenientLexer extends HTMLLexer {
  declare readonly sink: LenientSink;
  readonly isXML: boolean;
  readonly lowersTags: boolean;
  readonly lowersAttributes: boolean;
  hasReturns = false;
  protected override readonly states = LENIENT_STATES;
  private readonly decodes: boolean;

  constructor(sink: LenientSink, options: FlatOptions) {
    const tracksPlaces = Boolean(options.withStartIndices || options.withEndIndices);
    super(sink, { limits: DEFAULT_LIMITS, tracksPlaces });
    this.isXML = Boolean(options.xmlMode);
    this.lowersTags = options.lowerCaseTags ?? !this.isXML;
    this.lowersAttributes = options.lowerCaseAttributeNames ?? !this.isXML;
    this.decodes = options.decodeEntities ?? true;
  }

  decode(run: string, inAttribute: boolean): string {
    if (!this.decodes) return run;
    return this.isXML ? run.replace(XML_REFERENCE, decodeOne) : decodeReferences(run, inAttribute);
  }

  /** A directive's first word. */
  nameOfDirective(markup: string): string {
    const name = detach(/^[^\s/]*/.exec(markup)![0]);
    return this.lowersTags ? name.toLowerCase() : name;
  }

  override runAsName(namespace: string | null): string {
    const lowers = namespace === null ? this.lowersAttributes : this.lowersTags;
    return lowers ? this.run().toLowerCase() : this.run();
  }

  override runAsValue(): string {
    return this.decode(this.run(), true);
  }

  protected override newFastPath(): FastPath {
    this.hasReturns = this.input.includes('\r');
    return new LenientFastPath(this);
  }
}
