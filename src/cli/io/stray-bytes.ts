import { isAscii, isUtf8 } from 'node:buffer';
import { parseHTMLFragment } from '../../index.js';
import type { Invocation } from '../invocation.js';
import { OPENING_LENGTH } from './markup-type.js';

const NO_BYTES: Buffer = Buffer.alloc(0);

/** HTML reads a byte that is not UTF-8 as U+FFFD, and calls it no error. This warns of the first. */
export class StrayByteWatch {
  private offset = 0;
  private isDone = false;
  /** The start of a character whose end is in the next chunk. */
  private held = NO_BYTES;
  /** The opening and the first chunk beyond ASCII, by which the parser chooses the encoding. */
  private evidence = NO_BYTES;

  constructor(
    private readonly invocation: Invocation,
    private readonly name: string,
  ) {}

  read(chunk: Buffer, isLast = false): void {
    const { length } = chunk;
    for (let at = 0; !this.isDone && (at === 0 || at < length); at += OPENING_LENGTH) {
      const end = at + OPENING_LENGTH;
      this.readPiece(chunk.subarray(at, end), isLast && end >= length);
    }
  }

  private readPiece(piece: Buffer, isLast: boolean): void {
    if (this.evidence.length < (isAscii(piece) ? 1 : 2) * OPENING_LENGTH) {
      this.evidence = Buffer.concat([this.evidence, piece]);
    }
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, piece]) : piece;
    const unfinished = /[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(bytes.subarray(-3).toString('latin1'));
    const whole = bytes.subarray(0, bytes.length - (isLast ? 0 : (unfinished?.[0].length ?? 0)));
    if (!isUtf8(whole)) this.report(whole);
    this.held = bytes.subarray(whole.length);
    this.offset += whole.length;
  }

  private report(bytes: Buffer): void {
    this.isDone = true;
    const { encoding } = this.invocation.options;
    const { characterSet } = parseHTMLFragment(this.evidence, { encoding }).ownerDocument!;
    if (characterSet !== 'UTF-8') return;
    const mended = Buffer.from(bytes.toString());
    const at = Math.max(
      bytes.findIndex((byte, index) => byte !== mended[index]),
      0,
    );
    this.invocation.warn(
      `${this.name}: Byte 0x${bytes[at].toString(16).toUpperCase()} at offset ${this.offset + at} ` +
        'is not UTF-8, and is read as U+FFFD. If the page is in another encoding, add --encoding',
    );
  }
}
