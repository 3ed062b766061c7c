// The bytes of a file or a pipe, unpacked if they are gzip.
import { createReadStream, readFileSync, statSync } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { LimitError } from '../../index.js';
import type { Invocation } from '../invocation.js';
import { limitsOf } from '../options.js';
import { pathOf, STANDARD_INPUT } from './files.js';
import { assertSizeFits } from './heap.js';

export const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

export interface Content {
  bytes: Buffer;
  wasPacked: boolean;
}

/** All of an input. What is too large is refused as soon as that shows. */
export async function readContent(invocation: Invocation, file: string): Promise<Content> {
  const size = sizeOf(invocation, file);
  let source: AsyncIterable<Buffer>;
  if (size > 0) {
    checkSize(invocation, size);
    const bytes = readFileSync(pathOf(invocation, file));
    if (!isGzip(bytes)) return { bytes, wasPacked: false };
    source = Readable.from([bytes]);
  } else {
    source = openFile(invocation, file);
  }

  const chunks: Buffer[] = [];
  let length = 0;
  let wasPacked = false;
  for await (const chunk of unpacked(source, () => (wasPacked = true))) {
    checkSize(invocation, (length += chunk.length));
    chunks.push(chunk);
  }
  return { bytes: Buffer.concat(chunks), wasPacked };
}

export function checkSize(invocation: Invocation, size: number): void {
  const { inputSize = Infinity } = limitsOf(invocation.options);
  if (size > inputSize) throw new LimitError('inputSize', `The input is longer than ${inputSize}`);
  assertSizeFits(invocation, size);
}

/** 0 for a pipe. */
export function sizeOf(invocation: Invocation, file: string): number {
  if (file === STANDARD_INPUT) return 0;
  const stats = statSync(pathOf(invocation, file));
  return stats.isFile() ? stats.size : 0;
}

export const openFile = (invocation: Invocation, file: string): AsyncIterable<Buffer> =>
  file === STANDARD_INPUT ? invocation.io.stdin : createReadStream(pathOf(invocation, file));

/** The chunks as they come, or what they unpack to. */
export async function* unpacked(
  source: AsyncIterable<Buffer>,
  onGzip?: () => void,
): AsyncGenerator<Buffer, void> {
  const chunks = source[Symbol.asyncIterator]();
  try {
    let start: Buffer = Buffer.alloc(0);
    for (let next; start.length < 2 && !(next = await chunks.next()).done;) {
      start = Buffer.concat([start, next.value]);
    }
    const all = chain(start, chunks);
    if (!isGzip(start)) return yield* all;
    onGzip?.();
    yield* gunzipped(all);
  } finally {
    // Not awaited: it would wait for a read that is still under way.
    chunks.return?.().catch(() => {});
  }
}

export async function* chain(first: Buffer, rest: AsyncIterator<Buffer>): AsyncGenerator<Buffer> {
  for (let chunk: Buffer | undefined = first; chunk; chunk = (await rest.next()).value) yield chunk;
}

async function* gunzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import('node:zlib');
  try {
    // A failure anywhere in the pipeline also ends the loop over its last stream.
    yield* pipeline(chunks, createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw new Error(`This gzip data is damaged or cut off (${message})`);
  }
}
