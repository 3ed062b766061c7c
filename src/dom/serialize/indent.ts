import { Tag } from '../../base/tags.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../algorithms/walk.js';
import type { Format } from './format.js';
import { linesOf, preservesSpace } from './line-breaks.js';

/** Beyond this, indentation would make the output grow with the square of the depth. */
export const DEEPEST_LEVEL = 100;

/** The content of an open element, or of the document. */
interface Content {
  /** As `linesOf` gives them. Null if it is written as it is. */
  lines: Node[] | null;
  /** The index in `lines` of the next line. */
  next: number;
  /** The last node of the line being written; null between lines. */
  lineEnd: Node | null;
  level: number;
}

function isInPreservedSpace(node: Node): boolean {
  for (let above = node._parent; above !== null; above = above._parent) {
    if (isElement(above) && preservesSpace(above)) return true;
  }
  return false;
}

/** Puts the nodes of another format on lines of their own, where that changes no meaning. */
export class IndentedFormat implements Format {
  private readonly open: Content[];
  private atStart = true;
  /** An HTML parser moves white space from after the body to the end of it. */
  private afterUnindentedBody = false;

  constructor(
    private readonly format: Format,
    private readonly unit: string,
    root: Node,
  ) {
    let lines: Content['lines'] = null;
    if (!isElement(root)) lines = linesOf(root, root._first);
    else if (!isInPreservedSpace(root)) lines = [root, root];
    this.open = [{ lines, next: 0, lineEnd: null, level: 0 }];
  }

  startTag(element: Element): string {
    const { lines, next, level } = this.open.at(-1)!;
    const tag = this.format.startTag(element);
    const markup = this.place(element, tag);
    const hasOwnLine = lines?.[next] === element && lines[next + 1] === element;
    this.open.push({
      lines: hasOwnLine ? linesOf(element, this.firstChild(element)) : null,
      next: 0,
      lineEnd: null,
      level: tag === '' ? level : level + 1,
    });
    return markup;
  }

  firstChild(element: Element): Node | null {
    return this.format.firstChild(element);
  }

  endTag(element: Element): string {
    const { lines } = this.open.pop()!;
    const tag = this.format.endTag(element);
    if (lines !== null) return this.onNewLine(tag);
    this.afterUnindentedBody ||= element._name.tag === Tag.Body && element._document._isHTML;
    return tag;
  }

  leaf(node: Node): string {
    return this.place(node, this.format.leaf(node));
  }

  private place(node: Node, markup: string): string {
    const content = this.open.at(-1)!;
    if (content.lines === null) return this.onSameLine(markup);
    const startsLine = content.lineEnd === null;
    if (startsLine && content.lines[content.next] !== node) return '';
    const lineEnd = content.lineEnd ?? content.lines[(content.next += 2) - 1];
    content.lineEnd = lineEnd === node ? null : lineEnd;
    return startsLine ? this.onNewLine(markup) : markup;
  }

  private onSameLine(markup: string): string {
    this.atStart &&= markup === '';
    return markup;
  }

  private onNewLine(markup: string): string {
    if (markup === '' || this.atStart || this.afterUnindentedBody) return this.onSameLine(markup);
    return '\n' + this.unit.repeat(Math.min(this.open.at(-1)!.level, DEEPEST_LEVEL)) + markup;
  }
}
