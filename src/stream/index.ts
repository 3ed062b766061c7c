export type {
  CDATAEvent,
  CommentEvent,
  DoctypeEvent,
  EndElementEvent,
  ErrorEvent,
  EventAttribute,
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
export type { Source } from './source.js';
