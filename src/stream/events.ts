import type { ParseError } from '../base/errors.js';
import { HTMLReader } from '../parser/html-reader.js';
import { checkChunk, describe, type Input } from '../parser/input.js';
import { newHTMLDocument } from '../parser/new-document.js';
import { XMLReader } from '../parser/xml-reader.js';
import { EventSink } from './event-sink.js';
import type { StreamEvent, StreamHandler } from './event-types.js';
import { HTMLEvents } from './html-events.js';
import { checkStreamOptions, type PushOptions, type StreamOptions } from './options.js';
import { ForgetfulParser, pull } from './pull.js';
import { checkSource, pieces, type Source } from './source.js';

/** A parser that is handed its input, and calls its handler before each call returns. */
export interface PushParser {
  /** Parses the next chunk, which may end anywhere. */
  write(chunk: Input): void;
  /** Ends the input, after a last chunk if one is given. */
  end(chunk?: Input): void;
}

/** Longer chunks are cut up, which bounds what the parser holds between prunings. */
const PIECE_LENGTH = 65_536;

const EVENT_TYPES: readonly StreamEvent['type'][] = [
  'startElement',
  'endElement',
  'text',
  'cdata',
  'comment',
  'processingInstruction',
  'doctype',
  'error',
];

function eventParser(handler: StreamHandler, given: PushOptions): ForgetfulParser {
  const onError = (error: ParseError): void => {
    given.onError?.(error);
    handler.error?.({ type: 'error', error });
  };
  const options = handler.error ? { ...given, onError } : given;
  const sink = new EventSink(handler);
  if (options.type !== 'html') return new ForgetfulParser(new XMLReader(sink, options));
  const observer = new HTMLEvents(sink, options.locations ?? false);
  return new ForgetfulParser(
    new HTMLReader(newHTMLDocument(options), options, { observer }),
    observer,
  );
}

/** What these callbacks are called elsewhere, such as `onText` and `opentag`. */
const FOREIGN_CALLBACK = new RegExp(
  `^(?:on)?(?:${EVENT_TYPES.join('|')}|(?:open|close|start|end)tag|characters|pi)$`,
  'i',
);

/** A callback under another name would silently hear nothing. Other members are the user's own. */
function checkHandler(handler: StreamHandler): void {
  const isObject = typeof handler === 'object' && handler !== null;
  const members = isObject ? Object.entries(handler) : [];
  const hearsAny = isObject && EVENT_TYPES.some((type) => type in handler);
  const wrong = members
    .filter(([name]) => !EVENT_TYPES.includes(name as StreamEvent['type']))
    .filter(
      ([name, value]) => !hearsAny || (typeof value === 'function' && FOREIGN_CALLBACK.test(name)),
    )
    .map(([name]) => name);
  if (isObject && wrong.length === 0) return;
  throw new TypeError(
    `createParser takes an object with some of the callbacks ${EVENT_TYPES.join(', ')}, ` +
      `but got ${isObject ? wrong.join(', ') : describe(handler)}`,
  );
}

/** Makes a push parser, which calls `handler` for each event and builds no document. */
export function createParser(handler: StreamHandler, options: PushOptions = {}): PushParser {
  checkHandler(handler);
  checkStreamOptions(options, 'createParser');
  const parser = eventParser(handler, options);
  let refusal: string | null = null;

  function read(input: Input, last: boolean): void {
    if (refusal !== null) throw new Error(`This parser ${refusal}, and takes no more input`);
    const chunk = checkChunk(input, last ? 'end' : 'write');
    refusal = 'has failed or is inside a callback';
    for (const piece of pieces(chunk, PIECE_LENGTH)) parser.write(piece);
    if (last) parser.end();
    refusal = last ? 'has ended' : null;
  }

  return { write: (chunk) => read(chunk, false), end: (chunk = '') => read(chunk, true) };
}

/** The events of a source, read as they are asked for. */
export function events(
  source: Source,
  options: StreamOptions = {},
): AsyncIterableIterator<StreamEvent> {
  checkSource(source, 'events');
  checkStreamOptions(options, 'events');
  const results: StreamEvent[] = [];
  const add = (event: StreamEvent): void => void results.push(event);
  const handler = Object.fromEntries(EVENT_TYPES.map((type) => [type, add]));
  return pull(source, { parser: eventParser(handler, options), results }, options.signal);
}
