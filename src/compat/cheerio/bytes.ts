// Loading from bytes and from streams.
import { prescan } from '../../lexer/decoding/declarations.js';
import { createDecoder, sketch } from '../../lexer/decoding/decoder.js';
import { encodingForLabel, encodingOfMark, markLength } from '../../lexer/decoding/encodings.js';
import { UTF_8, WINDOWS_1252 } from '../../lexer/decoding/encodings.js';
import { asChunk, describe } from '../../parser/input.js';
import type { CheerioAPI } from './api.js';
import { load } from './load.js';
import { flatten, type CheerioOptions } from './options.js';

/** What is known of an encoding. After a byte-order mark, they count in this order. */
export interface SnifferOptions {
  /** The encoding that you insist on. */
  userEncoding?: string;
  /** The charset that a server named. */
  transportLayerEncodingLabel?: string;
  /** How far to seek the document's own declaration. By default, 1,024 bytes. */
  maxBytes?: number;
  /** The last resort. By default, UTF-8 for XML and windows-1252 for HTML. */
  defaultEncoding?: string;
}

/** Options of `loadBuffer` and `decodeStream`. */
export interface DecodeStreamOptions extends CheerioOptions {
  /** What is known of the encoding. */
  encoding?: SnifferOptions;
}

/** Node's writable stream where Node's types are present, which these types do not require. */
export type NodeWritable = typeof globalThis extends { process: { stdout: infer Stream } }
  ? Stream
  : { write(chunk: string | Uint8Array): boolean; end(chunk?: string | Uint8Array): unknown };

/** Is given the `$` once the stream has ended, or an error. */
export type StreamCallback = (error: Error | null | undefined, $: CheerioAPI) => void;

const named = (label: string | undefined) => (label ? encodingForLabel(label) : null);

function encodingOf(bytes: Uint8Array, options: DecodeStreamOptions): string {
  const { encoding: known = {} } = options;
  const head = sketch(bytes, known.maxBytes ?? 1024);
  return (
    named(known.userEncoding) ??
    named(known.transportLayerEncodingLabel) ??
    (head.startsWith('<\0?\0x\0')
      ? 'UTF-16LE'
      : head.startsWith('\0<\0?\0x')
        ? 'UTF-16BE'
        : null) ??
    prescan(head) ??
    named(known.defaultEncoding) ??
    (flatten(options).xmlMode ? UTF_8 : WINDOWS_1252)
  );
}

/** Loads bytes, in the encoding that they or the options name. */
export function loadBuffer(
  buffer: Uint8Array | ArrayBuffer,
  options: DecodeStreamOptions = {},
): CheerioAPI {
  const bytes = asChunk(buffer);
  if (bytes === null || typeof bytes === 'string') {
    throw new TypeError(`loadBuffer takes bytes, but got ${describe(buffer)}`);
  }
  const marked = encodingOfMark(bytes);
  const decode = createDecoder(marked ?? encodingOf(bytes, options));
  return load(decode(marked ? bytes.subarray(markLength(marked)) : bytes, true), options);
}

/** A stream that gathers its chunks. Node's class is asked for here, so that a browser can load this. */
function gathering<Chunk>(
  accept: (chunk: unknown) => Chunk,
  finish: (chunks: Chunk[]) => CheerioAPI,
  callback: StreamCallback,
  decodeStrings: boolean,
): NodeWritable {
  const streams = globalThis.process?.getBuiltinModule?.('stream');
  if (!streams)
    throw new Error('A stream needs Node. Elsewhere, call loadBuffer with all the bytes');
  const chunks: Chunk[] = [];
  let $: CheerioAPI;
  const stream = new streams.Writable({
    decodeStrings,
    write(chunk, _, done) {
      chunks.push(accept(chunk));
      done();
    },
    final(done) {
      $ = finish(chunks.splice(0));
      done();
    },
  });
  streams.finished(stream, (error) => callback(error ?? null, $));
  return stream as NodeWritable;
}

function asString(chunk: unknown): string {
  if (typeof chunk === 'string') return chunk;
  throw new TypeError('Parser can work only with string streams. For bytes, use decodeStream');
}

function join(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** A stream to write text to. Its document is loaded when it ends. */
export function stringStream(options: CheerioOptions, callback: StreamCallback): NodeWritable {
  flatten(options);
  return gathering(asString, (chunks) => load(chunks.join(''), options), callback, false);
}

/** A stream to write bytes to. Its document is loaded as by `loadBuffer` when it ends. */
export function decodeStream(options: DecodeStreamOptions, callback: StreamCallback): NodeWritable {
  flatten(options);
  // The writer may use its buffer again.
  const copy = (chunk: unknown) => new Uint8Array(chunk as Uint8Array);
  return gathering(copy, (chunks) => loadBuffer(join(chunks), options), callback, true);
}

/** Always rejects, since Ryoba opens no connection: fetch the page, and call `loadBuffer`. */
export function fromURL(
  _url: string | { href: string },
  _options?: DecodeStreamOptions,
): Promise<CheerioAPI> {
  const advice = 'loadBuffer(await (await fetch(url)).arrayBuffer(), { baseURI: url })';
  return Promise.reject(new Error(`Ryoba opens no connection. In place of fromURL, use ${advice}`));
}
