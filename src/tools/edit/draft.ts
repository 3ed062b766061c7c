import { detach } from '../../base/strings.js';
import type { Chunk } from '../../parser/input.js';
import type { SourceFile } from './source-file.js';
import { CodeSpans } from './template-code.js';

/** Short pieces are joined up to this length, and a longer one is never copied. */
const PIECE_LENGTH = 65_536;

/** A new text, made of parts of a source and of what goes between them. */
export class Draft {
  /** Where the source was first cut inside template code, or -1. */
  cutInCode = -1;
  private readonly code: CodeSpans | null;
  private readonly pieces: string[] = [];
  private pending = '';

  constructor(private readonly file: SourceFile) {
    this.code = file.isHTML ? new CodeSpans(file.text) : null;
  }

  copy(start: number, end: number): void {
    if (start >= end) return;
    if (this.cutInCode < 0 && this.code !== null) {
      if (this.code.has(start)) this.cutInCode = start;
      else if (this.code.has(end)) this.cutInCode = end;
    }
    const text = this.file.text.slice(start, end);
    if (text.length < PIECE_LENGTH) return this.add(text);
    this.endPiece();
    this.pieces.push(text);
  }

  /** Takes text that is already spelt as the file needs. */
  add(text: string): void {
    this.pending += text;
    if (this.pending.length >= PIECE_LENGTH) this.endPiece();
  }

  finish(): Chunk {
    this.endPiece();
    return this.file.encode(this.pieces.splice(0));
  }

  private endPiece(): void {
    this.pieces.push(detach(this.pending));
    this.pending = '';
  }
}
