import { detach } from '../../base/strings.js';
import type { Chunk } from '../../parser/input.js';
import type { SourceFile } from './source-file.js';
import { CodeSpans } from './templates/code-spans.js';
import { findDamage, MAY_BE_CODE } from './templates/damage.js';

/** Short pieces are joined up to this length, and a longer one is never copied. */
const PIECE_LENGTH = 65_536;

/** A new text, made of parts of a source and of what goes between them. */
export class Draft {
  /** Where the source was first cut inside template code, or -1. */
  cutInCode = -1;
  /** What else was done to template code, if the source has any. Set by `finish`. */
  damage: string | null = null;
  /** Whether what was left out or added could be template code. */
  private touchesCode = false;
  /** Where the last copy ended. */
  private copied = 0;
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
    if (start > this.copied) this.watch(this.file.text.slice(this.copied, start));
    this.copied = end;
    const text = this.file.text.slice(start, end);
    if (text.length < PIECE_LENGTH) return this.append(text);
    this.endPiece();
    this.pieces.push(text);
  }

  /** Takes text that is already spelt as the file needs. */
  add(text: string): void {
    const isInOpenCode = this.code?.isOpenAtEnd && this.copied === this.file.text.length;
    if (isInOpenCode && this.cutInCode < 0 && /\S/.test(text)) this.cutInCode = this.copied;
    this.watch(text);
    this.append(text);
  }

  finish(): Chunk {
    const { file } = this;
    this.endPiece();
    this.watch(file.text.slice(this.copied));
    if (this.touchesCode && file.isTemplate)
      this.damage = findDamage(file.text, this.pieces.join(''));
    return file.encode(this.pieces.splice(0));
  }

  private watch(text: string): void {
    this.touchesCode ||= this.code !== null && MAY_BE_CODE.test(text);
  }

  private append(text: string): void {
    this.pending += text;
    if (this.pending.length >= PIECE_LENGTH) this.endPiece();
  }

  private endPiece(): void {
    this.pieces.push(detach(this.pending));
    this.pending = '';
  }
}
