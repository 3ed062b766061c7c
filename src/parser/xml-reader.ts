import { encodingForSpelling } from '../lexer/decoding/encodings.js';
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
      { text: (text) => this.emit(text), fault: (code, reason) => this.fault(code, reason) },
      Boolean(options.recover) && !options.encoding,
    );
  }

  private fault(code: string, reason: string): void {
    const { source } = this.parser;
    const error = (text: string) => source.error(code, text, source.length);
    if (code === 'binary-input') throw error(reason);
    if (this.options.recover) return this.options.onError?.(error(reason));
    throw error(`${reason}. ${code === 'unsupported-encoding' ? UNSUPPORTED_ADVICE : ADVICE}`);
  }
}
