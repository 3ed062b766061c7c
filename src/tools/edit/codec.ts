// Text to bytes and back. The platform encodes only Unicode, so the tables of the other encodings
// are made by letting the HTML parser decode every code.
import { parseHTML } from '../../index.js';

export interface Codec {
  decode(bytes: Buffer): string;
  /** A character that the encoding lacks is written as a reference. */
  encode(text: string): Buffer;
}

export const referenceTo = (char: string): string => `&#${char.codePointAt(0)};`;

const UTF_8: Codec = {
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
};

const UTF_16LE: Codec = {
  decode: (bytes) => bytes.toString('utf16le'),
  encode: (text) => Buffer.from(text, 'utf16le'),
};

const UTF_16BE: Codec = {
  decode: (bytes) => UTF_16LE.decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16()),
  encode: (text) => UTF_16LE.encode(text).swap16(),
};

const TWO_BYTE_ENCODING = /^(?:shift_jis|euc-|big5|gb)/i;

const codecs = new Map([
  ['UTF-8', UTF_8],
  ['UTF-16LE', UTF_16LE],
  ['UTF-16BE', UTF_16BE],
]);

/** Takes a name as `characterSet` gives it. What a codec cannot decode does not encode back. */
export function codecFor(encoding: string): Codec {
  if (!codecs.has(encoding)) codecs.set(encoding, legacyCodec(encoding));
  return codecs.get(encoding)!;
}

/** Codes are held as strings of Latin-1, a character for each byte. */
function legacyCodec(encoding: string): Codec {
  const characters = new Map<string, string>();
  const learn = (codes: string[]) => {
    const source = Buffer.from(`<plaintext>${codes.join('\n')}`, 'latin1');
    const decoded = parseHTML(source, { encoding }).body!.textContent!.split('\n');
    decoded.forEach((text, i) => text.includes('\ufffd') || characters.set(codes[i], text));
  };
  learn(bytesFrom(0x80));
  const leads = TWO_BYTE_ENCODING.test(encoding)
    ? bytesFrom(0x80).filter((byte) => !characters.has(byte))
    : [];
  learn(leads.flatMap((lead) => bytesFrom(0x40).map((trail) => lead + trail)));

  const code = new RegExp(`[${leads.join('')}][^]|[\\x80-\\xff]`, 'g');
  const codes = new Map(
    Array.from(characters, ([bytes, text]) => [text, bytes]).reverse() as [string, string][],
  );
  return {
    decode: (bytes) =>
      bytes.toString('latin1').replace(code, (found) => {
        const text = characters.get(found);
        // Some characters have two codes. Keep to the one that the file uses.
        if (text !== undefined) codes.set(text, found);
        return text ?? '\ufffd';
      }),
    encode: (text) =>
      Buffer.from(
        text.replace(/[^\0-\x7f]/gu, (char) => codes.get(char) ?? referenceTo(char)),
        'latin1',
      ),
  };
}

const bytesFrom = (first: number): string[] =>
  Array.from({ length: 0x100 - first }, (_, index) => String.fromCharCode(first + index));
