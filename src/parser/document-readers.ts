// Readers that build a whole Document, from one chunk or from many.
import type { ParseError } from '../base/errors.js';
import type { Document } from '../dom/nodes/document.js';
import { HTMLReader } from './html-reader.js';
import type { Chunk } from './input.js';
import { newHTMLDocument, newXMLDocument } from './new-document.js';
import type { HTMLOptions, XMLOptions } from './options.js';
import { XMLReader } from './xml-reader.js';
import { DOMBuilder } from './xml/dom-builder.js';

export interface DocumentReader {
  write(chunk: Chunk): void;
  end(chunk?: Chunk): Document;
}

export function xmlDocumentReader(options: XMLOptions): DocumentReader {
  const document = newXMLDocument(options);
  const reader = new XMLReader(new DOMBuilder(document).listElements(), options);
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
 * While the encoding is a guess, this keeps the input and holds back errors, so that it can start
 * again unnoticed if a late meta element proves the guess wrong.
 */
export class HTMLDocumentReader implements DocumentReader {
  private document!: Document;
  private reader!: HTMLReader;
  private correction: string | null = null;
  private chunks: Chunk[] = [];
  private errors: ParseError[] = [];

  constructor(private readonly options: HTMLOptions) {
    this.start(options);
  }

  write(chunk: Chunk): void {
    this.read(chunk, false);
  }

  end(chunk: Chunk = ''): Document {
    this.read(chunk, true);
    this.document._characterSet = this.reader.encoding;
    return this.document;
  }

  private start(options: HTMLOptions): void {
    if (options.onError) options = { ...options, onError: (error) => this.report(error) };
    const restart = (encoding: string): void => void (this.correction = encoding);
    this.document = newHTMLDocument(options);
    this.reader = new HTMLReader(this.document, options, { restart });
  }

  private get isSettled(): boolean {
    return this.correction === null && !this.reader.isTentative;
  }

  private read(chunk: Chunk, last: boolean): void {
    try {
      if (last) this.reader.end(chunk);
      else this.reader.write(chunk);
    } catch (error) {
      this.settle();
      throw error;
    }
    if (this.correction !== null) return this.restart(chunk, last);
    if (last || this.isSettled) this.settle();
    // A source may reuse its buffer.
    else this.chunks.push(chunk.slice());
  }

  private restart(chunk: Chunk, last: boolean): void {
    const { chunks } = this;
    this.start({ ...this.options, encoding: this.correction! });
    this.correction = null;
    this.errors = [];
    for (const earlier of chunks) this.read(earlier, false);
    this.read(chunk, last);
  }

  private report(error: ParseError): void {
    this.errors.push(error);
    if (this.isSettled) this.settle();
  }

  private settle(): void {
    this.chunks = [];
    for (const error of this.errors.splice(0)) this.options.onError!(error);
  }
}
