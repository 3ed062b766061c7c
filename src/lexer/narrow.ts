// A lexer reads an array of bytes faster than a string, and can take four of them at a time.
import { codeAt, substring } from './input.js';

/** How many code units are copied at once: few enough to stay in the processor's cache. */
const STEP = 8192;

interface NodeBuffer {
  ucs2Write?(text: string, offset: number): number;
  indexOf(byte: number, from: number): number;
}

const { Buffer: nodeBuffer } = globalThis as { Buffer?: { from(bytes: ArrayBuffer): NodeBuffer } };
const units = new Uint16Array(STEP);
// Node writes UTF-16 with the low byte first, as all but a few processors read it.
const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const unitWriter = isLittleEndian ? nodeBuffer?.from(units.buffer) : undefined;

/** Text as one byte for each code unit, with 255 for all past Latin-1, and a 0 after the last. */
export class NarrowText {
  readonly bytes: Uint8Array;
  readonly words: DataView;
  private readonly clamped: Uint8ClampedArray;
  /** Node's `indexOf` is thirty times as fast as a typed array's. */
  private readonly searchable: NodeBuffer;

  /** A few words may be read past the longest text. */
  constructor(readonly capacity: number) {
    const buffer = new ArrayBuffer(capacity + 16);
    this.bytes = new Uint8Array(buffer);
    this.words = new DataView(buffer);
    this.clamped = new Uint8ClampedArray(buffer);
    this.searchable = nodeBuffer?.from(buffer) ?? this.bytes;
  }

  load(text: string): void {
    const { length } = text;
    for (let at = 0; at < length; at += STEP) {
      const piece = substring(text, at, at + STEP);
      if (unitWriter?.ucs2Write) {
        this.clamped.set(units.subarray(0, unitWriter.ucs2Write(piece, 0) / 2), at);
      } else if (!this.copyASCII(piece, at)) {
        for (let i = 0; i < piece.length; i++) this.clamped[at + i] = codeAt(piece, i);
      }
    }
    this.bytes[length] = 0;
  }

  /** The index of the first U+0000, or the length of the text. */
  firstNull(): number {
    return this.searchable.indexOf(0, 0);
  }

  private copyASCII(piece: string, at: number): boolean {
    const room = this.bytes.subarray(at, at + piece.length);
    return new TextEncoder().encodeInto(piece, room).read === piece.length;
  }
}
