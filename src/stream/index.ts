export type { Notation } from '../parser/xml/sink.js';
export type {
  CDATAEvent,
  CommentEvent,
  DoctypeEvent,
  EndElementEvent,
  ErrorEvent,
  EventAttribute,
  EventName,
  Located,
  ProcessingInstructionEvent,
  StartElementEvent,
  StreamEvent,
  StreamHandler,
  TextEvent,
} from './event-types.js';
export { createParser, events, type PushParser } from './events.js';
export type { PushOptions, SelectOptions, StreamOptions } from './options.js';
export { parseStream } from './parse-stream.js';
export { select } from './select.js';
export type { Signal, Source, WebStream } from './source.js';
