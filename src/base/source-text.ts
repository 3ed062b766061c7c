import { excerptAt, ParseError, type Place } from './errors.js';
import { lastAtMost, Lines } from './lines.js';

const EXCERPT_WINDOW = 64;

/** The text a parser has been given. It turns offsets into lines and columns, only when asked. */
export class SourceText {
  /** Characters appended so far, released ones included. */
  length = 0;
  private readonly chunks: string[] = [];
  private readonly chunkStarts: number[] = [];
  private scanned = new Lines([0], 1);
  private scannedChunks = 0;
  private scanEndedInCR = false;

  append(chunk: string): void {
    if (chunk === '') return;
    this.chunks.push(chunk);
    this.chunkStarts.push(this.length);
    this.length += chunk.length;
  }

  /** Of all the text so far. `release` makes a new one, and leaves the old to those who hold it. */
  get lines(): Lines {
    if (this.scannedChunks < this.chunks.length) this.scanLines();
    return this.scanned;
  }

  locate(offset: number): Place {
    return this.lines.locate(offset);
  }

  /** All the text that has not been released. */
  get text(): string {
    return this.chunks.join('');
  }

  error(code: string, reason: string, offset: number): ParseError {
    return new ParseError(code, reason, this.locate(offset), this.excerpt(offset));
  }

  /** Lets a stream forget the text before `offset`. No earlier place may be asked for after. */
  release(offset: number): void {
    const chunkCount = lastAtMost(this.chunkStarts, offset - EXCERPT_WINDOW);
    if (chunkCount === 0) return;
    this.scanned = this.lines.from(offset);
    this.chunks.splice(0, chunkCount);
    this.chunkStarts.splice(0, chunkCount);
    this.scannedChunks -= chunkCount;
  }

  /** Empty if that part has been released. */
  excerpt(offset: number): string {
    const { chunks, chunkStarts } = this;
    const from = Math.max(offset - EXCERPT_WINDOW, chunkStarts[0] ?? 0);
    const to = offset + EXCERPT_WINDOW;
    if (offset < from) return '';
    let text = '';
    for (let i = lastAtMost(chunkStarts, from); i < chunks.length && chunkStarts[i] < to; i++) {
      text += chunks[i].slice(Math.max(from - chunkStarts[i], 0), to - chunkStarts[i]);
    }
    return excerptAt(text, offset - from);
  }

  private scanLines(): void {
    const { chunks } = this;
    const lineStarts = this.scanned.starts;
    for (; this.scannedChunks < chunks.length; this.scannedChunks++) {
      const chunk = chunks[this.scannedChunks];
      const start = this.chunkStarts[this.scannedChunks];
      // A CRLF split between chunks is one line end.
      if (this.scanEndedInCR && chunk[0] === '\n') lineStarts.pop();
      this.scanEndedInCR = chunk.endsWith('\r');
      const text = chunk.includes('\r') ? chunk.replace(/\r(?!\n)/g, '\n') : chunk;
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        lineStarts.push(start + at + 1);
      }
    }
  }
}
