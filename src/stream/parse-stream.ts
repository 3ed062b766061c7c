import type { Document } from '../dom/nodes/document.js';
import { HTMLDocumentReader, xmlDocumentReader } from '../parser/document-readers.js';
import { checkSize } from '../parser/input.js';
import { checkStreamOptions, type StreamOptions } from './options.js';
import { checkSource, readSource, type Source } from './source.js';

/** Builds a whole document as the chunks of a source arrive. */
export async function parseStream(source: Source, options: StreamOptions = {}): Promise<Document> {
  checkSource(source, 'parseStream');
  checkStreamOptions(options, 'parseStream');
  const reader =
    options.type === 'html' ? new HTMLDocumentReader(options) : xmlDocumentReader(options);
  let size = 0;
  for await (const piece of readSource(source, options.signal)) {
    checkSize((size += piece.length), options);
    reader.write(piece);
  }
  return reader.end();
}
