import { codeAt, indexOf } from '../input.js';
import type { NarrowText } from '../narrow.js';

export const EOF = -1;

/**
 * A reading position in input that arrives in chunks. Only the current chunk is searched; the run
 * being read is carried over as a rope, so that one huge token takes linear time.
 */
export class Cursor {
  /** The current chunk, after the few characters of the last one that could not be decided. */
  input = '';
  /** That of `input`: a number is quicker to get at than a property of any kind of string. */
  length = 0;
  /** A copy of `input`, while that is being read. */
  narrow!: NarrowText;
  position = 0;
  /** The offset of `input` in the whole source. */
  base = 0;
  isLastChunk = false;
  /** Nothing more can be read from this chunk. */
  isPaused = false;
  /** The offset at which the run being read began. */
  runStart = 0;
  private carried = '';

  get offset(): number {
    return this.base + this.position;
  }

  protected load(chunk: string, isLast: boolean): void {
    const { input, position } = this;
    this.carried += input.slice(Math.max(this.runStart - this.base, 0), position);
    // Joining, unlike +, gives a flat string, which is quicker to index.
    this.input = position < input.length ? [input.slice(position), chunk].join('') : chunk;
    this.length = this.input.length;
    this.base += position;
    this.position = 0;
    this.isLastChunk = isLast;
    this.isPaused = false;
  }

  peek(ahead = 0): number {
    const index = this.position + ahead;
    return index < this.length ? codeAt(this.input, index) : EOF;
  }

  /** Pauses, and says so, if the next `count` characters are yet to come. */
  waitsFor(count: number): boolean {
    return (this.isPaused = !this.isLastChunk && this.position + count > this.length);
  }

  /** Moves to `delimiter` or the end of the source. False if it has to pause before either. */
  skipTo(delimiter: string): boolean {
    return this.moveTo(indexOf(this.input, delimiter, this.position), delimiter.length);
  }

  /** As `skipTo`, for a global pattern whose matches are at most `longest` characters. */
  skipToMatch(pattern: RegExp, longest = 1): boolean {
    pattern.lastIndex = this.position;
    return this.moveTo(pattern.exec(this.input)?.index ?? -1, longest);
  }

  private moveTo(index: number, longest: number): boolean {
    const { length } = this;
    if (index >= 0) this.position = index;
    else if (this.isLastChunk) this.position = length;
    else {
      // The delimiter may have begun at the very end.
      this.position = Math.max(this.position, length - longest + 1);
      this.isPaused = true;
    }
    return !this.isPaused;
  }

  beginRun(): void {
    this.runStart = this.offset;
    this.carried = '';
  }

  /** The source from the start of the run up to here. */
  run(): string {
    return this.carried + this.input.slice(Math.max(this.runStart - this.base, 0), this.position);
  }
}
