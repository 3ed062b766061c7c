import type { Decoder } from '../decoder.js';

export const REPLACEMENT = 0xfffd;

/** What a step gives when the bytes end inside a character. */
export const INCOMPLETE = 0;

let utf16: InstanceType<typeof TextDecoder> | undefined;

export function unitsToString(units: Uint16Array): string {
  utf16 ??= new TextDecoder(new Uint8Array(Uint16Array.of(1).buffer)[0] ? 'utf-16le' : 'utf-16be', {
    ignoreBOM: true,
  });
  return utf16.decode(units);
}

/** Collects decoded characters. No encoding gives more code units than it takes bytes. */
export class Output {
  readonly units: Uint16Array;
  length = 0;

  constructor(byteCount: number) {
    this.units = new Uint16Array(byteCount);
  }

  /** Adds a code point, and returns `consumed` for the step to return. */
  put(code: number, consumed: number): number {
    if (code > 0xffff) this.units[this.length++] = 0xd7c0 + (code >> 10);
    this.units[this.length++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
    return consumed;
  }
}

/** Decodes the character at `at`, and gives the number of its bytes or `INCOMPLETE`. */
export type Step = (bytes: Uint8Array, at: number, output: Output) => number;

/** A stateful encoding's step sees ASCII too, and the bytes after a cut-off one. */
export function stepDecoder(step: Step, { stateful = false } = {}): Decoder {
  let held: number[] = [];
  return (next, last) => {
    let bytes = next;
    if (held.length > 0) {
      bytes = new Uint8Array(held.length + next.length);
      bytes.set(held);
      bytes.set(next, held.length);
    }
    const output = new Output(bytes.length);
    let at = 0;
    while (at < bytes.length) {
      const consumed =
        bytes[at] < 0x80 && !stateful ? output.put(bytes[at], 1) : step(bytes, at, output);
      if (consumed === INCOMPLETE && !last) break;
      at += consumed || output.put(REPLACEMENT, stateful ? 1 : bytes.length);
    }
    held = [...bytes.subarray(at)];
    return unitsToString(output.units.subarray(0, output.length));
  };
}
