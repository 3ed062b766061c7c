import type { Name } from '../../base/name.js';
import type { SourceText } from '../../base/source-text.js';
import { brief } from '../../lexer/xml/faults.js';
import type { Span } from './sink.js';

/** One is made for each depth, and reused. */
export interface OpenElement {
  name: Name;
  start: number;
  span: Span | null;
}

/** The stack of elements whose end tag is still to come. */
export class OpenElements {
  depth = 0;
  /** The qualified name of the innermost element, or the empty string. */
  currentName = '';
  private readonly stack: OpenElement[] = [];
  /** The lines of the outermost start tags, noted before a stream lets go of their source. */
  private readonly lines: number[] = [];
  private notedLines = 0;
  /** How many elements of each name are open. Kept only from the first end tag that is wrong. */
  private counts: Record<string, number> | null = null;

  constructor(private readonly source: SourceText) {}

  push(name: Name, start: number, span: Span | null): void {
    if (this.depth === this.stack.length) {
      this.stack.push({ name, start, span });
    } else {
      const element = this.stack[this.depth];
      element.name = name;
      element.start = start;
      element.span = span;
    }
    this.depth++;
    this.currentName = name.qualifiedName;
    if (this.counts !== null) count(this.counts, name, 1);
  }

  /** The result is good until the next `push`. */
  pop(): OpenElement {
    const element = this.stack[--this.depth];
    this.currentName = this.depth === 0 ? '' : this.stack[this.depth - 1].name.qualifiedName;
    if (this.notedLines > this.depth) this.notedLines = this.depth;
    if (this.counts !== null) count(this.counts, element.name, -1);
    return element;
  }

  has(qualifiedName: string): boolean {
    if (this.counts === null) {
      this.counts = Object.create(null) as Record<string, number>;
      for (let i = 0; i < this.depth; i++) count(this.counts, this.stack[i].name, 1);
    }
    return qualifiedName in this.counts;
  }

  /** The innermost element, for a message. */
  describeCurrent(): string {
    this.noteLines();
    return `<${brief(this.currentName)}> from line ${this.lines[this.depth - 1]}`;
  }

  noteLines(): void {
    for (; this.notedLines < this.depth; this.notedLines++) {
      this.lines[this.notedLines] = this.source.locate(this.stack[this.notedLines].start).line;
    }
  }
}

// Not a Map: in a large one, V8 takes linear time to add and delete the same key again and again.
function count(counts: Record<string, number>, { qualifiedName }: Name, change: number): void {
  const total = (counts[qualifiedName] ?? 0) + change;
  if (total === 0) delete counts[qualifiedName];
  else counts[qualifiedName] = total;
}
