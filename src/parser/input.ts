// What the parsing functions accept, and what they say to anything else.
import { LimitError } from '../base/errors.js';
import { resolveLimits } from '../base/limits.js';
import { checkOptionNames, classOf } from '../base/options.js';
import { splitTokens } from '../base/strings.js';
import { charsetOf } from '../lexer/decoding/content-type.js';
import { encodingForLabel, encodingForSpelling } from '../lexer/decoding/encodings.js';
import type { ParseOptions } from './options.js';

/** Markup, as text or as bytes whose encoding the parser finds. */
export type Input = string | ArrayBufferView | ArrayBufferLike;

export type Chunk = string | Uint8Array;

/** Those of every parser, so that one object can serve HTML, XML and streams. */
const OPTION_NAMES = splitTokens(
  'url encoding contentType locations onError limits recover scripting context type signal',
);

const READ_BODY = 'await its arrayBuffer() first';
const ADVICE = new Map([
  ['Promise', 'await it first'],
  ['Response', READ_BODY],
  ['Blob', READ_BODY],
  ['File', READ_BODY],
  ['URL', 'fetch or read it first'],
]);

/** Says what a wrong argument is, and what to do about it where that is plain. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  const kind = typeof value === 'object' ? classOf(value) : typeof value;
  const advice =
    ADVICE.get(kind) ??
    (Symbol.asyncIterator in Object(value) && "for a stream, use parseStream from 'ryoba/stream'");
  return `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}${advice ? `: ${advice}` : ''}`;
}

/** The value as a string or a Uint8Array, or null if it is neither text nor bytes. */
export function asChunk(value: unknown): Chunk | null {
  if (typeof value === 'string') return value;
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return classOf(value).endsWith('ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : null;
}

export function checkChunk(value: unknown, caller: string): Chunk {
  const chunk = asChunk(value);
  if (chunk !== null) return chunk;
  throw new TypeError(
    `${caller} takes a string, a Uint8Array or an ArrayBuffer, but got ${describe(value)}`,
  );
}

export function checkOptions(
  options: ParseOptions,
  names: readonly string[],
  caller: string,
): void {
  checkOptionNames(options, names, caller);
  if (options.onError && typeof options.onError !== 'function') {
    throw new TypeError(
      `The option onError must be a function, but got ${describe(options.onError)}`,
    );
  }
  // An unknown label is refused even if the input turns out to be text.
  givenEncoding(options);
}

export function checkSize(size: number, options: ParseOptions): void {
  const { inputSize } = resolveLimits(options.limits);
  if (size > inputSize) throw new LimitError('inputSize', `The input is longer than ${inputSize}`);
}

/** Checks the arguments of a function that parses one whole input. */
export function checkInput(input: unknown, options: ParseOptions, caller: string): Chunk {
  const chunk = checkChunk(input, caller);
  checkOptions(options, OPTION_NAMES, caller);
  checkSize(chunk.length, options);
  return chunk;
}

/** The encoding that the options name. A server's unknown charset is ignored, as in a browser. */
export function givenEncoding(
  { encoding: label, contentType }: ParseOptions,
  encodingForCharset = encodingForLabel,
): string | null {
  if (label !== undefined && label !== null) {
    const encoding = encodingForSpelling(String(label));
    if (encoding !== null) return encoding;
    throw new TypeError(`Unknown encoding "${label}": pass a label such as utf-8 or shift_jis`);
  }
  const charset = contentType && charsetOf(String(contentType));
  return charset ? encodingForCharset(charset) : null;
}

export function documentURL({ url }: ParseOptions): string | undefined {
  if (url === undefined || url === null) return undefined;
  try {
    return new URL(url).href;
  } catch {
    throw new TypeError(`The option url must be an absolute URL, but got "${url}"`);
  }
}
