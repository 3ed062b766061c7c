import { isRawText } from '../html-names.js';
import type { Parse } from './parse.js';
import { decodeReferences } from './references.js';
import type { TreeBuilder } from './tree-builder.js';

/** The text since the last node. */
export class PendingText {
  private start = 0;
  private end = 0;
  /** What the lexer made of it, or null if it has to be read again by xmldom's rules. */
  private data: string | null = null;
  /** It holds markup that was refused, which xmldom 0.8 keeps even outside the root. */
  hasMarkup = false;

  constructor(
    private readonly parse: Parse,
    private readonly tree: TreeBuilder,
  ) {}

  add(data: string | null, start: number, end: number): void {
    const isFirst = this.start === this.end;
    if (isFirst) this.start = start;
    this.end = end;
    this.data = isFirst ? data : null;
  }

  /** `isLast` at the end of the input. */
  flush(isLast = false): void {
    const { parse, tree, start, end } = this;
    if (start === end) return;
    const keepsWords = parse.isLegacy && (isLast || this.hasMarkup);
    this.start = end;
    this.hasMarkup = false;
    if (tree.openName === '') return this.outsideRoot(start, end, isLast, keepsWords);
    if (isLast && parse.text.slice(start, end).trim() === '') return;
    let data = tree.isInRawText ? null : this.data;
    if (data === null) {
      data = parse.text.slice(start, end);
      const isRaw = tree.isInRawText && isRawText(tree.openName, parse.isLegacy);
      if (!isRaw) data = decodeReferences(parse, data);
    }
    tree.text(data, start, end);
  }

  /** White space is kept, unless it ends the input. */
  private outsideRoot(start: number, end: number, isLast: boolean, keepsWords: boolean): void {
    const { text, reporter, isLegacy } = this.parse;
    const data = text.slice(start, end);
    if (!isLegacy && /[^ \t\r\n]/.test(data)) {
      const content = /[^ \t\r\n](?:.*[^ \t\r\n])?/s.exec(data)![0];
      if (!isLast) reporter.error(`Unexpected content outside root element: '${content}'`);
      else if (this.tree.root) reporter.error('Extra content at the end of the document');
    }
    const isBlank = data.trim() === '';
    if (isBlank ? !isLast : keepsWords) this.tree.text(data, start, end);
  }
}
