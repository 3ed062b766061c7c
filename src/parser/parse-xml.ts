import type { Document } from '../dom/nodes/document.js';
import { xmlDocumentReader } from './document-readers.js';
import { checkInput, type Input } from './input.js';
import type { XMLOptions } from './options.js';

/** Parses an XML document. Throws a `ParseError` if it is not well-formed, unless `recover` is set. */
export function parseXML(input: Input, options: XMLOptions = {}): Document {
  const chunk = checkInput(input, options, 'parseXML');
  return xmlDocumentReader(options, chunk.length).end(chunk);
}
