// Parsing that shows more than the public functions do: the decoded text, and the growing tree.
import { ParseError, type Document, type HTMLOptions, type XMLOptions } from '../../index.js';
import { builderFor } from '../../parser/document-readers.js';
import { HTMLReader } from '../../parser/html-reader.js';
import type { Chunk } from '../../parser/input.js';
import { newHTMLDocument, newXMLDocument } from '../../parser/new-document.js';
import type { Reader } from '../../parser/reader.js';
import { XMLReader } from '../../parser/xml-reader.js';
import { DOMBuilder } from '../../parser/xml/dom-builder.js';

export type Settings = HTMLOptions & XMLOptions;

export interface Reading {
  document: Document;
  reader: Reader;
}

/** So little is parsed at once that what it makes dies young. */
export const CHUNK_LENGTH = 65_536;

/** Sees the tree between two chunks, and says how much to parse next. */
export type Pause = (document: Document) => number;

export const read = (input: Chunk, isHTML: boolean, settings: Settings, pause?: Pause): Reading =>
  (isHTML ? readHTML : readXML)(input, settings, pause);

function readXML(input: Chunk, settings: Settings, pause?: Pause): Reading {
  const document = newXMLDocument(settings);
  const builder = pause ? new DOMBuilder(document) : builderFor(document, input.length);
  const reader = new XMLReader(builder, settings);
  feed(input, reader, pause && (() => pause(document)));
  document._characterSet = reader.encoding;
  return { document, reader };
}

function readHTML(input: Chunk, settings: Settings, pause?: Pause): Reading {
  const document = newHTMLDocument(settings);
  // A late meta element may prove the encoding wrong, and with it the faults so far.
  const faults: ParseError[] = [];
  const onError = settings.onError && ((fault: ParseError) => void faults.push(fault));
  let encoding: string | undefined;
  const restart = (correction: string) => void (encoding = correction);
  const reader = new HTMLReader(document, { ...settings, onError }, { restart });
  feed(input, reader, pause && (() => pause(document)));
  if (encoding !== undefined) return readHTML(input, { ...settings, encoding }, pause);
  for (const fault of faults) settings.onError!(fault);
  document._characterSet = reader.encoding;
  return { document, reader };
}

const ignore = (): void => {};

/** Builds no tree. */
export function isWellFormed(input: Chunk, settings: Settings): boolean {
  const sink = {
    declaration: ignore,
    doctype: ignore,
    startElement: ignore,
    endElement: ignore,
    text: ignore,
    cdata: ignore,
    comment: ignore,
    processingInstruction: ignore,
  };
  try {
    feed(input, new XMLReader(sink, settings), () => CHUNK_LENGTH);
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}

/** With no `nextLength`, in one piece, and the parser keeps the text. */
function feed(input: Chunk, reader: Reader, nextLength?: () => number): void {
  const slice = (start: number, end?: number) =>
    typeof input === 'string' ? input.slice(start, end) : input.subarray(start, end);
  let at = 0;
  for (let end; nextLength && (end = at + nextLength()) < input.length; at = end) {
    reader.write(slice(at, end));
    reader.parser.release();
  }
  reader.end(slice(at));
}
