import { excerptAt, ParseError, type Place } from './errors.js';

const EXCERPT_WINDOW = 64;

/** The index of the last value that is at most `target`, in an ascending list; else 0. */
function lastAtMost(values: readonly number[], target: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The text a parser has been given. It turns offsets into lines and columns, only when asked. */
export class SourceText {
  /** Characters appended so far, released ones included. */
  length = 0;
  private readonly chunks: string[] = [];
  private readonly chunkStarts: number[] = [];
  private readonly lineStarts = [0];
  private releasedLines = 0;
  private scannedChunks = 0;
  private scanEndedInCR = false;

  append(chunk: string): void {
    if (chunk === '') return;
    this.chunks.push(chunk);
    this.chunkStarts.push(this.length);
    this.length += chunk.length;
  }

  locate(offset: number): Place {
    this.scanLines();
    const index = lastAtMost(this.lineStarts, offset);
    const column = Math.max(offset - this.lineStarts[index], 0) + 1;
    return { line: this.releasedLines + index + 1, column, offset };
  }

  error(code: string, reason: string, offset: number): ParseError {
    return new ParseError(code, reason, this.locate(offset), this.excerpt(offset));
  }

  /** Lets a stream forget the text before `offset`. No earlier place may be asked for after. */
  release(offset: number): void {
    const chunkCount = lastAtMost(this.chunkStarts, offset - EXCERPT_WINDOW);
    if (chunkCount === 0) return;
    this.scanLines();
    this.chunks.splice(0, chunkCount);
    this.chunkStarts.splice(0, chunkCount);
    this.scannedChunks -= chunkCount;
    const lineCount = lastAtMost(this.lineStarts, offset);
    this.lineStarts.splice(0, lineCount);
    this.releasedLines += lineCount;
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
    const { chunks, lineStarts } = this;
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
