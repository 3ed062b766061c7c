// Readers that build a whole Document, from one chunk or from many.
import type { ParseError } from '../base/errors.js';
import type { Document } from '../dom/nodes/document.js';
import { HTMLReader } from './html-reader.js';
import type { Chunk } from './input.js';
import { newHTMLDocument, newXMLDocument } from './new-document.js';
import type { HTMLOptions, XMLOptions } from './options.js';
import { XMLReader } from './xml-reader.js';
import { DeferringBuilder } from './xml/deferred/builder.js';
import { DOMBuilder } from './xml/dom-builder.js';
import type { XMLSink } from './xml/sink.js';

export interface DocumentReader {
  write(chunk: Chunk): void;
  end(chunk?: Chunk): Document;
}

/** A shorter input makes too few nodes to repay a list of them. */
const LEAST_DEFERRED = 4096;

export const builderFor = (document: Document, inputLength: number): XMLSink =>
  new (inputLength < LEAST_DEFERRED ? DOMBuilder : DeferringBuilder)(document);

export function xmlDocumentReader(options: XMLOptions, inputLength = Infinity): DocumentReader {
  const document = newXMLDocument(options);
  const reader = new XMLReader(builderFor(document, inputLength), options);
  return {
    write: (chunk) => reader.write(chunk),
    end(chunk) {
      reader.end(chunk);
      document._characterSet = reader.encoding;
      return document;
    },
  };
}

/**
 * While the encoding is a guess, this holds back errors, so that it can start again unnoticed if a
 * late meta element proves the guess wrong.
 */
export class WholeHTMLReader {
  protected reader!: HTMLReader;
  private document!: Document;
  private correction: string | null = null;
  private errors: ParseError[] = [];

  constructor(private readonly options: HTMLOptions) {
    this.start(options);
  }

  end(chunk: Chunk = ''): Document {
    this.read(() => this.reader.end(chunk));
    this.report();
    this.document._characterSet = this.reader.encoding;
    return this.document;
  }

  /** Feeds a new reader what came before the chunk that is being read. */
  protected replay?(): void;

  protected read(feed: () => void): void {
    try {
      feed();
    } catch (error) {
      this.report();
      throw error;
    }
    if (this.correction === null) return;
    this.start({ ...this.options, encoding: this.correction });
    this.replay?.();
    feed();
  }

  protected report(): void {
    for (const error of this.errors.splice(0)) this.options.onError!(error);
  }

  private start(options: HTMLOptions): void {
    const onError = (error: ParseError): void => {
      this.errors.push(error);
      if (this.correction === null && !this.reader.isTentative) this.report();
    };
    if (options.onError) options = { ...options, onError };
    const restart = (encoding: string): void => void (this.correction = encoding);
    this.correction = null;
    this.errors = [];
    this.document = newHTMLDocument(options);
    this.reader = new HTMLReader(this.document, options, { restart });
  }
}

/** Also keeps the chunks for as long as it may have to start again. */
export class HTMLDocumentReader extends WholeHTMLReader implements DocumentReader {
  private chunks: Chunk[] = [];

  write(chunk: Chunk): void {
    this.read(() => this.reader.write(chunk));
    // A source may reuse its buffer.
    if (this.reader.isTentative) return void this.chunks.push(chunk.slice());
    this.chunks = [];
    this.report();
  }

  protected override replay(): void {
    for (const chunk of this.chunks) this.reader.write(chunk);
  }
}
