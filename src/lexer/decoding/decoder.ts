import { ByteQueue } from './bytes.js';
import { UTF_8 } from './encodings.js';
import { legacyDecoder } from './legacy/index.js';
import { completeLength, decodeUTF8 } from './utf-8.js';

/** Turns the next bytes into text, with U+FFFD for malformed ones. `last` flushes what is held. */
export type Decoder = (bytes: Uint8Array, last: boolean) => string;

/** Wraps `read`, so that it gets only whole UTF-8 characters. */
export function byWholeCharacters<T>(
  read: (bytes: Uint8Array, last: boolean) => T,
): (bytes: Uint8Array, last: boolean) => T {
  const held = new ByteQueue();
  return (next, last) => {
    const bytes = held.take(next);
    const length = last ? bytes.length : completeLength(bytes);
    if (length === bytes.length) return read(bytes, last);
    held.add(bytes.subarray(length));
    return read(bytes.subarray(0, length), false);
  };
}

/** The standard's guard against encodings that can hide markup: any input is one U+FFFD. */
function replacementDecoder(): Decoder {
  let done = false;
  return (bytes) => {
    if (done || bytes.length === 0) return '';
    done = true;
    return '\ufffd';
  };
}

function platformDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (bytes, last) => decoder.decode(bytes, { stream: !last });
}

/** A decoder for an encoding of the Encoding Standard. It leaves a byte-order mark in the text. */
export function createDecoder(encoding: string): Decoder {
  if (encoding === UTF_8) return byWholeCharacters(decodeUTF8);
  if (encoding === 'replacement') return replacementDecoder();
  return legacyDecoder(encoding) ?? platformDecoder(encoding);
}

let latin1: InstanceType<typeof TextDecoder> | undefined;

/** One character for each byte, for finding ASCII in bytes whose encoding is not yet known. */
export function sketch(bytes: Uint8Array, length: number): string {
  return (latin1 ??= new TextDecoder('latin1')).decode(bytes.subarray(0, length));
}
