// Decoding for XML, where malformed bytes are a fault with a place.
import { byWholeCharacters, createDecoder } from './decoder.js';
import { isUTF16, UTF_8, WINDOWS_1252 } from './encodings.js';
import { completeLength, decodeUTF8, sequenceLength } from './utf-8.js';

export interface DecodedOutput {
  text(text: string): void;
  /** A fault just past the text so far. If this returns, the decoder repairs it and goes on. */
  fault(code: string, reason: string): void;
}

export interface CheckedDecoder {
  readonly encoding: string;
  write(bytes: Uint8Array, last: boolean): void;
}

const MALFORMED = 'malformed-bytes';

/** A letter before closing punctuation, as in `groß“`: Latin text that is also valid UTF-8. */
const LATIN_LOOKALIKE = /^[Ä-áã-ô][…‘’“”–—\xa0«»®™]+$/;

/** Reads UTF-8, and whatever is not as windows-1252, which is what such bytes nearly always are. */
class CheckedUTF8 implements CheckedDecoder {
  encoding = UTF_8;
  readonly write = byWholeCharacters((bytes, last) => {
    const length = last ? completeLength(bytes) : bytes.length;
    this.read(bytes.subarray(0, length));
    if (length === bytes.length) return;
    if (!this.sawUTF8) return this.read(bytes.subarray(length));
    this.output.fault(MALFORMED, 'The input is cut off inside a character');
    this.output.text('\ufffd');
  });
  private sawUTF8 = false;

  constructor(private readonly output: DecodedOutput) {}

  private read(bytes: Uint8Array): void {
    const text = this.encoding === UTF_8 ? decodeUTF8(bytes) : null;
    if (text === null || text.includes('\ufffd')) return this.readMixed(bytes);
    this.sawUTF8 ||= text.length < bytes.length;
    this.output.text(text);
  }

  private readMixed(bytes: Uint8Array): void {
    const latin = createDecoder(WINDOWS_1252);
    let text = '';
    let start = 0;
    for (let at = 0, length; at < bytes.length; at += length || 1) {
      length = sequenceLength(bytes, at);
      if (bytes[at] < 0x80) continue;
      const isLatin = this.encoding !== UTF_8;
      if (
        length > 0 &&
        !(isLatin && LATIN_LOOKALIKE.test(latin(bytes.subarray(at, at + length), true)))
      ) {
        this.encoding = UTF_8;
        this.sawUTF8 = true;
        continue;
      }
      text += decodeUTF8(bytes.subarray(start, at));
      // A file that is Latin-1 throughout has one fault, not one for each accent.
      if (!isLatin) {
        this.output.text(text);
        text = '';
        const byte = bytes[at].toString(16).toUpperCase();
        this.output.fault(MALFORMED, `Byte 0x${byte} is not UTF-8, and may be undeclared Latin-1`);
        if (!this.sawUTF8) this.encoding = WINDOWS_1252;
      }
      start = at + (length || 1);
      text += latin(bytes.subarray(at, start), true);
    }
    this.output.text(text + decodeUTF8(bytes.subarray(start)));
  }
}

function checkedOther(encoding: string, output: DecodedOutput): CheckedDecoder {
  const decode = createDecoder(encoding);
  // Some encodings can spell U+FFFD itself. A twin decoder reads bytes in which that spelling is
  // spoilt, so that a U+FFFD in both texts is a fault.
  const spelling = isUTF16(encoding) ? 0xfd : /^gb/i.test(encoding) ? 0x37 : 0;
  const twin = spelling === 0 ? null : createDecoder(encoding);
  const spoil = (bytes: Uint8Array): Uint8Array => {
    const copy = new Uint8Array(bytes);
    for (let at = 0; (at = copy.indexOf(spelling, at)) >= 0;) copy[at]--;
    return copy;
  };
  const write = (bytes: Uint8Array, last: boolean): void => {
    const text = decode(bytes, last);
    const twinText = twin?.(spoil(bytes), last) ?? text;
    let start = 0;
    for (let at = -1; (at = text.indexOf('\ufffd', at + 1)) >= 0;) {
      if (twinText[at] !== '\ufffd') continue;
      output.text(text.slice(start, at));
      output.fault(MALFORMED, `These bytes are not ${encoding}`);
      start = at;
    }
    output.text(text.slice(start));
  };
  return { encoding, write };
}

export function createCheckedDecoder(encoding: string, output: DecodedOutput): CheckedDecoder {
  return encoding === UTF_8 ? new CheckedUTF8(output) : checkedOther(encoding, output);
}
