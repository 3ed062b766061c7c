import { ParseError, type Place } from '../base/errors.js';
import { attributeValue } from '../base/name.js';
import type { DocumentFragment } from '../dom/nodes/document-fragment.js';
import type { Document } from '../dom/nodes/document.js';
import type { Element } from '../dom/nodes/element.js';
import { encodingOfMeta } from '../lexer/decoding/declarations.js';
import { HTMLDecoder } from '../lexer/decoding/html-decoder.js';
import { inPieces } from '../lexer/decoding/pieces.js';
import { HTMLParser } from './html/parser.js';
import { givenEncoding } from './input.js';
import type { HTMLOptions } from './options.js';
import { Reader } from './reader.js';
import type { TreeObserver } from './tree-observer.js';

/** How many bytes a reader that cannot start again may hold back while it seeks a meta. */
const LOOK_AHEAD = 65_536;

export interface HTMLReaderSetup {
  context?: Element;
  observer?: TreeObserver;
  /** Called when a meta names another encoding than the text so far was decoded in. */
  restart?: (encoding: string) => void;
}

export class HTMLReader extends Reader {
  readonly parser: HTMLParser;
  private htmlDecoder: HTMLDecoder | null = null;
  private guessedAt: Place | null = null;

  constructor(
    root: Document | DocumentFragment,
    private readonly options: HTMLOptions,
    private readonly setup: HTMLReaderSetup,
  ) {
    super();
    const { context, observer } = setup;
    const onMeta = (meta: Element): void => this.readMeta(meta);
    this.parser = new HTMLParser(root, options, { context, observer, onMeta });
  }

  /** Whether a meta element could still change the encoding. */
  get isTentative(): boolean {
    return this.htmlDecoder?.certain === false;
  }

  protected createDecoder(): HTMLDecoder {
    const lookAhead = this.setup.restart ? 0 : LOOK_AHEAD;
    const emit = (text: string): void => {
      if (lookAhead > 0 && this.htmlDecoder!.isGuessing) this.guessedAt ??= this.here();
      this.emit(text);
    };
    const onBinary = (reason: string): void =>
      this.options.onError?.(new ParseError('binary-input', reason, this.here()));
    const given = givenEncoding(this.options);
    return (this.htmlDecoder = new HTMLDecoder(given, emit, onBinary, lookAhead));
  }

  protected override decode(bytes: Uint8Array, last: boolean): void {
    // An error's excerpt shows what follows it, as far as that has been decoded.
    if (this.options.onError) super.decode(bytes, last);
    else inPieces(bytes, last, (piece, isLast) => super.decode(piece, isLast));
  }

  private readMeta(meta: Element): void {
    if (!this.isTentative) return;
    const encoding = encodingOfMeta((name) => attributeValue(meta._attributes, name));
    if (encoding === null || this.htmlDecoder!.declare(encoding)) return;
    if (this.setup.restart) return this.setup.restart(encoding);
    const reason = `This is read as ${this.encoding}, but a meta element too far on names ${encoding}`;
    this.options.onError?.(new ParseError('late-encoding', reason, this.guessedAt ?? this.here()));
  }

  private here(): Place {
    return this.parser.source.locate(this.parser.source.length);
  }
}
