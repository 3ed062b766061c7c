export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Bytes that wait for more to arrive. It copies them, since a source may reuse its buffer. */
export class ByteQueue {
  private buffer = NO_BYTES;
  private length = 0;

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  add(bytes: Uint8Array): void {
    const length = this.length + bytes.length;
    if (length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(length, this.length * 2));
      larger.set(this.bytes);
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length = length;
  }

  /** Empties the queue, and gives what it held followed by `more`. */
  take(more: Uint8Array): Uint8Array {
    if (this.length === 0) return more;
    this.add(more);
    const { bytes } = this;
    this.buffer = NO_BYTES;
    this.length = 0;
    return bytes;
  }
}

/** The one ASCII byte that ISO-2022-JP reads otherwise. */
export const ESCAPE = 0x1b;

/** The length of the start of `bytes` that reads the same in every ASCII-compatible encoding. */
export function plainLength(bytes: Uint8Array, endsAtEscape: boolean): number {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  // Four at a time, while none has its high bit set and none is an escape, which turns into a 0.
  for (const lastWord = bytes.length - 4; at <= lastWord; at += 4) {
    const word = words.getInt32(at, true);
    if ((word | ((word ^ (ESCAPE * 0x01010101)) - 0x01010101)) & 0x80808080) break;
  }
  while (at < bytes.length && bytes[at] < 0x80 && !(bytes[at] === ESCAPE && endsAtEscape)) at++;
  return at;
}
