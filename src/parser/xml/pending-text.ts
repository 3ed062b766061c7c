import { mendSurrogates } from '../../lexer/xml/references.js';
import type { Settings } from './settings.js';

/** Gathers the pieces of one text node: runs of characters, references, and parts of chunks. */
export class PendingText {
  /** The offsets in the source, good while it is not empty and just after `take`. */
  start = 0;
  end = 0;
  /** Most text comes in one piece, and needs no array. */
  private first = '';
  private pieces: string[] | null = null;

  constructor(private readonly settings: Settings) {}

  get isEmpty(): boolean {
    return this.first === '';
  }

  add(data: string, start: number, end: number): void {
    const { faults, limits } = this.settings;
    const { reference } = faults;
    if (this.isEmpty) {
      this.first = data;
      this.start = reference === null ? start : reference.start;
    } else {
      (this.pieces ??= [this.first]).push(data);
    }
    this.end = reference === null ? end : reference.end;
    if (this.end - this.start > limits.inputSize) {
      throw faults.limit('inputSize', limits.inputSize, this.start);
    }
  }

  take(): string {
    const data = this.pieces === null ? this.first : this.pieces.join('');
    this.first = '';
    this.pieces = null;
    return mendSurrogates(data, this.settings.faults);
  }
}
