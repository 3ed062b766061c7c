import { encodingOfMark, UTF_8, WINDOWS_1252 } from '../../lexer/decoding/encodings.js';
import type { Document, ParseError } from '../../index.js';
import { HTMLReader } from '../../parser/html-reader.js';
import type { Chunk } from '../../parser/input.js';
import { encodeAll, encoderFor, type Encoder } from './codec.js';
import { narrowerFor } from './narrow-encodings.js';
import { Places } from './places.js';
import { read, type Pause, type Settings } from './reading.js';
import { findTemplateCode, withoutScripts } from './templates/marks.js';

const MARK = '\ufeff';

/** A source and its document, and what it takes to write other text in the same way. */
export class SourceFile {
  readonly document: Document;
  /** Without the byte-order mark, as the parser counts its offsets. */
  readonly text: string;
  readonly places: Places;
  /** What the XML parser repaired or could not expand. */
  readonly faults: ParseError[] = [];
  readonly encoding: string;
  /** The first in the file. */
  readonly lineEnd: string;
  readonly hasLines: boolean;
  private readonly mark: string;
  /** Null for a source that is a string. */
  private readonly encoder: Encoder | null = null;
  private readonly narrow: ((text: string) => string) | null = null;
  private hasCode: boolean | undefined;

  constructor(
    readonly content: Chunk,
    readonly isHTML: boolean,
    readonly settings: Settings,
  ) {
    const onFault = (fault: ParseError) => {
      this.faults.push(fault);
      settings.onError?.(fault);
    };
    const onError = isHTML ? settings.onError : onFault;
    const { document, reader } = read(content, isHTML, { ...settings, locations: true, onError });
    this.document = document;
    this.text = reader.parser.source.text;
    this.places = new Places(this.document, this.text, reader.parser.source.lines);
    const lineEnd = /\r\n?|\n/.exec(this.text);
    this.lineEnd = lineEnd?.[0] ?? '\n';
    this.hasLines = lineEnd !== null;

    // A page in plain ASCII that declares nothing is in any encoding, and gets new text as UTF-8.
    const isOpen =
      reader instanceof HTMLReader &&
      reader.isTentative &&
      reader.encoding === WINDOWS_1252 &&
      !/[^\0-\x7f]/.test(this.text);
    this.encoding = isOpen ? UTF_8 : reader.encoding;
    if (typeof content === 'string') {
      this.mark = content.startsWith(MARK) ? MARK : '';
      return;
    }
    this.mark = encodingOfMark(content) === null ? '' : MARK;
    this.encoder = encoderFor(this.encoding, content);
    this.narrow = narrowerFor(this.text, this.encoding, this.encoder);
  }

  get isRepaired(): boolean {
    return this.faults.some(({ code }) => code !== 'unexpanded-entity');
  }

  /** Whether there is any sign of template code outside its scripts. */
  get isTemplate(): boolean {
    return (this.hasCode ??= findTemplateCode(withoutScripts(this.text)) !== null);
  }

  /** For messages. */
  lineAt(offset: number): number {
    return this.places.lines.locate(offset).line;
  }

  get hasMixedLineEnds(): boolean {
    return [/\r\n/, /\r(?!\n)/, /(?<!\r)\n/].filter((kind) => kind.test(this.text)).length > 1;
  }

  /** Whether the text gives back exactly the bytes that it came from. */
  isExact(): boolean {
    const { content, text } = this;
    if (typeof content === 'string') return true;
    if (this.encoding === UTF_8 && !this.isRepaired && !text.includes('\ufffd')) return true;
    const bytes = this.encode([text]);
    if (bytes.length !== content.length) return false;
    for (let at = 0; at < bytes.length; at++) if (bytes[at] !== content[at]) return false;
    return true;
  }

  /** Parses other markup as this source was parsed. */
  parse(input: Chunk, overrides: Settings, pause?: Pause): Document {
    const settings = { ...this.settings, locations: false, onError: undefined, ...overrides };
    return read(input, this.isHTML, settings, pause).document;
  }

  /** New text, with the line ends of the file and no character that its declaration rules out. */
  adapt(text: string): string {
    const spelt = this.narrow?.(text) ?? text;
    return this.lineEnd === '\n' ? spelt : spelt.replace(/\r?\n/g, this.lineEnd);
  }

  /** Text as a source of this kind: a string, or bytes in this encoding. */
  encode(pieces: string[]): Chunk {
    const marked = [this.mark, ...pieces];
    if (this.encoder === null) return marked.join('');
    const growth = pieces.reduce((length, piece) => length + piece.length, -this.text.length);
    return encodeAll(this.encoder, marked, this.content.length + 2 * Math.max(growth, 0) + 1024);
  }
}
