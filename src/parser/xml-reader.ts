import { XMLDecoder } from '../lexer/decoding/xml-decoder.js';
import { givenEncoding } from './input.js';
import type { XMLOptions } from './options.js';
import { Reader } from './reader.js';
import { XMLParser } from './xml/parser.js';
import type { XMLSink } from './xml/sink.js';

const ADVICE = 'Name the encoding with the option encoding, or set recover to read it anyway';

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
    return new XMLDecoder(givenEncoding(this.options), {
      text: (text) => this.emit(text),
      fault: (code, reason) => this.fault(code, reason),
    });
  }

  private fault(code: string, reason: string): void {
    const { source } = this.parser;
    if (!this.options.recover) throw source.error(code, `${reason}. ${ADVICE}`, source.length);
    this.options.onError?.(source.error(code, reason, source.length));
  }
}
