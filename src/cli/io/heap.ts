// When its heap runs out, V8 ends the process with no error to catch. So the need is estimated first.
import { constants } from 'node:buffer';
import { getHeapStatistics } from 'node:v8';
import type { Invocation } from '../invocation.js';
import type { LargeFile } from './large-file.js';

const MEGABYTE = 2 ** 20;

/** What the parts of a tree take on the heap, in bytes, as measured on Node 20. */
const ELEMENT = 112;
const TEXT = 80;
const ATTRIBUTE = 48;
/** The record of one change, and its patch. */
const CHANGE = 700;

/** The part of the heap's limit that holds only new objects. */
const YOUNG_SPACE = 48 * MEGABYTE;
/** No heap is too small for an input below this. */
const SMALL_INPUT = 100_000;
const SAMPLES = 64;
const SAMPLE_LENGTH = 4096;

const room = () => getHeapStatistics().heap_size_limit - YOUNG_SPACE;

/** Refuses an input whose text alone is too much. */
export function assertSizeFits(invocation: Invocation, size: number): void {
  if (size < SMALL_INPUT) return;
  if (size > constants.MAX_STRING_LENGTH) {
    throw new Error('This is too large to read whole. Use --stream, if the command has it');
  }
  if (size > room()) throw tooLarge(8 * size * invocation.weight);
}

/** Refuses an input whose tree would be too much, going by samples of its markup. */
export function assertTreeFits(
  invocation: Invocation,
  bytes: Pick<LargeFile, 'subarray'>,
  size: number,
): void {
  if (size < SMALL_INPUT) return;
  let sample = '';
  for (let index = 0; index < SAMPLES; index++) {
    const start = Math.floor((index * size) / SAMPLES);
    sample += bytes.subarray(start, start + SAMPLE_LENGTH).toString('latin1');
  }
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  const nodes = ELEMENT * count(/<[^/]/g) + TEXT * count(/>[^<]/g) + ATTRIBUTE * count(/=["']/g);
  // One character beyond Latin-1 doubles the size of the text.
  const characterSize = /[\xc4-\xf4]/.test(sample) ? 2 : 1;
  const need = size * (characterSize + nodes / sample.length) * invocation.weight;
  if (need > room()) throw tooLarge(need);
}

/** Refuses to change more nodes than there is room to keep track of. */
export function assertChangesFit(count: number): void {
  if (count * CHANGE < 10 * MEGABYTE) return;
  const need = getHeapStatistics().used_heap_size + count * CHANGE;
  if (need > room()) throw tooLarge(need);
}

function tooLarge(need: number): Error {
  const advised = 2 ** Math.ceil(Math.log2((1.5 * need) / MEGABYTE));
  return new Error(
    `This is too large for Node's heap of ${Math.round(room() / MEGABYTE)} MB. Use --stream, ` +
      `if the command has it, or set NODE_OPTIONS=--max-old-space-size=${advised}`,
  );
}
