// Comments, CDATA sections and instructions, which end at their closer whatever they hold.
import { indexOfNonXMLCharacter, isXMLName } from '../../../base/xml-characters.js';
import { CDATASection, Comment, ProcessingInstruction } from '../nodes/leaves.js';
import type { Parse } from './parse.js';
import { checkDeclaration } from './prolog.js';
import type { TreeBuilder } from './tree-builder.js';

/** Each method takes where its token starts, and gives where that ends, or -1 if it is text. */
export class Delimited {
  private readonly missingClosers = new Set<string>();

  constructor(
    private readonly parse: Parse,
    private readonly tree: TreeBuilder,
  ) {}

  comment(start: number): number {
    const { document, reporter, isLegacy } = this.parse;
    const data = this.dataOf(start, '<!--', '-->');
    if (!isLegacy && (data === null || /--|-$/.test(data))) {
      reporter.fatal(`comment is not well-formed at position ${start}`);
    }
    if (data === null) reporter.error('Unclosed comment');
    if (data === null) return -1;
    const end = start + data.length + '<!---->'.length;
    this.tree.leaf(new Comment(data, document), start, end);
    return end;
  }

  cdata(start: number): number {
    const { document, reporter, isLegacy } = this.parse;
    const data = this.dataOf(start, '<![CDATA[', ']]>');
    if (data === null && !isLegacy) reporter.fatal(`Invalid CDATA starting at position ${start}`);
    if (data === null) return -1;
    const end = start + data.length + '<![CDATA[]]>'.length;
    if (this.tree.openName === '') {
      if (!isLegacy) reporter.fatal('CDATA outside of element');
      if (this.tree.root) reporter.error('CDATA outside of element');
    } else if (data !== '') {
      this.tree.leaf(new CDATASection(data, document), start, end);
    }
    return end;
  }

  instruction(start: number): number {
    const { parse } = this;
    const content = this.dataOf(start, '<?', '?>');
    const [head, target] = /^(\S*)\s*/.exec(content ?? '')!;
    if (!parse.isLegacy && !isXMLName(target)) {
      parse.reporter.fatal(`Invalid processing instruction starting at position ${start}`);
    }
    if (content === null) return -1;
    const data = content.slice(head.length);
    if (!parse.isLegacy && /^xml$/i.test(target)) checkDeclaration(parse, target, data, start);
    const end = start + content.length + '<??>'.length;
    this.tree.leaf(new ProcessingInstruction(parse.document, target, data), start, end);
    return end;
  }

  /** Null if the closer is missing or, for 0.9, if the data holds what XML does not allow. */
  private dataOf(start: number, opener: string, closer: string): string | null {
    const { text, reporter, isLegacy } = this.parse;
    reporter.mark = start;
    const from = start + opener.length;
    const stop = this.missingClosers.has(closer) ? -1 : text.indexOf(closer, from);
    if (stop < 0) this.missingClosers.add(closer);
    const data = stop < 0 ? null : text.slice(from, stop);
    return data === null || isLegacy || indexOfNonXMLCharacter(data) < 0 ? data : null;
  }
}
