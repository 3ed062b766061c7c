import { encodingForSpelling } from '../lexer/decoding/encodings.js';
import { inPieces } from '../lexer/decoding/pieces.js';
import { XMLDecoder } from '../lexer/decoding/xml-decoder.js';
import { givenEncoding } from './input.js';
import type { XMLOptions } from './options.js';
import { Reader } from './reader.js';
import { XMLParser } from './xml/parser.js';
import type { XMLSink } from './xml/sink.js';

const ADVICE = 'Name the encoding with the option encoding, or set recover to read it anyway';
const UNSUPPORTED_ADVICE = 'Convert the input to UTF-8, or pass it as a string';

export class XMLReader extends Reader {
  readonly parser: XMLParser;
  /** Decoded, and not yet parsed. */
  private readonly pieces: string[] = [];

  constructor(
    sink: XMLSink,
    private readonly options: XMLOptions,
  ) {
    super();
    this.parser = new XMLParser(sink, options);
  }

  protected createDecoder(): XMLDecoder {
    const { options } = this;
    return new XMLDecoder(
      givenEncoding(options, encodingForSpelling),
      {
        text: (text) => void this.pieces.push(text),
        fault: (code, reason) => this.fault(code, reason),
      },
      Boolean(options.recover) && !options.encoding,
    );
  }

  protected override decode(bytes: Uint8Array, last: boolean): void {
    inPieces(bytes, last, (piece, isLast) => super.decode(piece, isLast));
    this.parsePieces();
  }

  override flush(): void {
    super.flush();
    this.parsePieces();
  }

  private parsePieces(): void {
    if (this.pieces.length > 0) this.parser.write(this.pieces.splice(0));
  }

  private fault(code: string, reason: string): void {
    this.parsePieces();
    const { source } = this.parser;
    const error = (text: string) => source.error(code, text, source.length);
    if (code === 'binary-input') throw error(reason);
    if (this.options.recover) return this.options.onError?.(error(reason));
    throw error(`${reason}. ${code === 'unsupported-encoding' ? UNSUPPORTED_ADVICE : ADVICE}`);
  }
}
