// Text to bytes. The platform encodes only UTF-8, so the tables of the other encodings are made by
// decoding every code.
import { createDecoder } from '../../lexer/decoding/decoder.js';

/** Writes as much of `text` as fits, as `TextEncoder.encodeInto` does. */
export type Encoder = (text: string, into: Uint8Array) => { read: number; written: number };

export const referenceTo = (char: string): string => `&#${char.codePointAt(0)};`;

const TWO_BYTE_ENCODING = /^(?:shift_jis|euc-|big5|gb)/i;
const LONGEST_REFERENCE = '&#1114111;'.length;

/**
 * Takes a name as `characterSet` gives it. A character that the encoding lacks is written as a
 * reference, and one that has two codes as in `model`.
 */
export function encoderFor(encoding: string, model: Uint8Array): Encoder {
  if (encoding.startsWith('UTF-16')) return utf16Encoder(encoding === 'UTF-16LE');
  if (encoding !== 'UTF-8') return legacyEncoder(codesOf(encoding, model));
  const encoder = new TextEncoder();
  return (text, into) => encoder.encodeInto(text, into);
}

/** @param size About how many bytes it will take. */
export function encodeAll(encode: Encoder, pieces: string[], size: number): Uint8Array {
  let bytes = new Uint8Array(size + LONGEST_REFERENCE);
  let length = 0;
  for (let rest of pieces) {
    for (;;) {
      const { read, written } = encode(rest, bytes.subarray(length));
      length += written;
      rest = rest.slice(read);
      if (rest === '') break;
      const full = bytes;
      bytes = new Uint8Array(2 * full.length);
      bytes.set(full);
    }
  }
  return bytes.subarray(0, length);
}

function utf16Encoder(isLittleEndian: boolean): Encoder {
  return (text, { buffer, byteOffset, length }) => {
    const view = new DataView(buffer, byteOffset, length);
    const read = Math.min(text.length, Math.floor(length / 2));
    for (let i = 0; i < read; i++) view.setUint16(2 * i, text.charCodeAt(i), isLittleEndian);
    return { read, written: 2 * read };
  };
}

function legacyEncoder(codes: Map<number, number>): Encoder {
  return (text, into) => {
    let read = 0;
    let written = 0;
    while (read < text.length && written + LONGEST_REFERENCE <= into.length) {
      const point = text.codePointAt(read)!;
      read += point > 0xffff ? 2 : 1;
      const code = point < 0x80 ? point : codes.get(point);
      if (code === undefined) {
        for (const char of `&#${point};`) into[written++] = char.charCodeAt(0);
        continue;
      }
      if (code > 0xff) into[written++] = code >> 8;
      into[written++] = code & 0xff;
    }
    return { read, written };
  };
}

/** The code of each character beyond ASCII. */
function codesOf(encoding: string, model: Uint8Array): Map<number, number> {
  const characters = charactersOf(encoding);
  const codes = new Map<number, number>();
  for (const [code, point] of characters) if (!codes.has(point)) codes.set(point, code);
  if (codes.size === characters.size) return codes;
  for (let at = 0; at < model.length; at++) {
    if (model[at] < 0x80) continue;
    const code = characters.has(model[at]) ? model[at] : (model[at] << 8) | model[++at];
    if (characters.has(code)) codes.set(characters.get(code)!, code);
  }
  return codes;
}

const tables = new Map<string, Map<number, number>>();

/** The character of each code of one or two bytes. */
function charactersOf(encoding: string): Map<number, number> {
  if (tables.has(encoding)) return tables.get(encoding)!;
  const characters = new Map<number, number>();
  const learn = (codes: number[]) => {
    const lines = codes.flatMap((code) => (code > 0xff ? [code >> 8, code, 10] : [code, 10]));
    const decoded = createDecoder(encoding)(Uint8Array.from(lines), true).split('\n');
    codes.forEach((code, index) => {
      const text = decoded[index];
      if (/^[^\ufffd]$/u.test(text ?? '')) characters.set(code, text.codePointAt(0)!);
    });
  };
  learn(bytesFrom(0x80));
  if (TWO_BYTE_ENCODING.test(encoding)) {
    const leads = bytesFrom(0x80).filter((byte) => !characters.has(byte));
    learn(leads.flatMap((lead) => bytesFrom(0x40).map((trail) => (lead << 8) | trail)));
  }
  tables.set(encoding, characters);
  return characters;
}

const bytesFrom = (first: number): number[] =>
  Array.from({ length: 0x100 - first }, (_, index) => first + index);
