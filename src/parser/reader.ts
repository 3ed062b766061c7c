import { Char } from '../base/characters.js';
import type { SourceText } from '../base/source-text.js';
import { NO_BYTES } from '../lexer/decoding/bytes.js';
import { UTF_8 } from '../lexer/decoding/encodings.js';
import type { Chunk } from './input.js';

/** What the HTML and XML parsers have in common. */
export interface TextParser {
  readonly source: SourceText;
  write(text: string): void;
  end(text?: string): void;
  release(): void;
}

export interface ByteDecoder {
  readonly encoding: string;
  write(bytes: Uint8Array, last: boolean): void;
}

/** Carries chunks of text or bytes to a parser. Subclasses know their language's encodings. */
export abstract class Reader {
  abstract readonly parser: TextParser;
  private decoder: ByteDecoder | null = null;
  private started = false;

  /** Makes the decoder, which hands its text to `emit`, when the first bytes arrive. */
  protected abstract createDecoder(): ByteDecoder;

  get encoding(): string {
    return this.decoder?.encoding ?? UTF_8;
  }

  write(chunk: Chunk): void {
    if (chunk.length === 0) return;
    if (typeof chunk !== 'string') return this.decode(chunk, false);
    this.flush();
    this.parser.write(this.withoutMark(chunk));
  }

  end(chunk: Chunk = ''): void {
    if (typeof chunk !== 'string' && chunk.length > 0) this.decode(chunk, true);
    else this.flush();
    this.parser.end(typeof chunk === 'string' ? this.withoutMark(chunk) : '');
  }

  /** Hands the parser the bytes that were held back to see what follows them. */
  flush(): void {
    this.decoder?.write(NO_BYTES, true);
  }

  protected emit(text: string): void {
    if (text !== '') this.parser.write(text);
  }

  protected decode(bytes: Uint8Array, last: boolean): void {
    (this.decoder ??= this.createDecoder()).write(bytes, last);
  }

  private withoutMark(text: string): string {
    const isFirst = !this.started && this.decoder === null;
    this.started = true;
    return isFirst && text.charCodeAt(0) === Char.ByteOrderMark ? text.slice(1) : text;
  }
}
