// A large XML file is parsed as it is read, so that its bytes are never in memory beside its tree.
import { closeSync, openSync, readSync } from 'node:fs';
import type { Invocation } from '../invocation.js';
import { pathOf } from './files.js';

/** From this size on, the saving shows. */
export const LARGE_FILE = 8_000_000;

const CHUNK_LENGTH = 65_536;

export class LargeFile {
  private readonly descriptor: number;

  constructor(invocation: Invocation, file: string) {
    this.descriptor = openSync(pathOf(invocation, file), 'r');
  }

  subarray(start: number, end: number): Buffer {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, bytes.length, start));
  }

  /** All in one buffer, so each is good only until the next. */
  *chunks(): Generator<Buffer> {
    const buffer = Buffer.allocUnsafe(CHUNK_LENGTH);
    for (let length; (length = readSync(this.descriptor, buffer)) > 0;) {
      yield buffer.subarray(0, length);
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
