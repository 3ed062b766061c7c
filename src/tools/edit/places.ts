// Where the nodes of a document stood in its source.
import { TagFlag } from '../../base/tags.js';
import { isElement } from '../../dom/algorithms/walk.js';
import { Field, offsetOf, type Located, type LocationPage } from '../../dom/nodes/location.js';
import { isBlank } from '../../dom/serialize/format.js';
import type { Document, Node } from '../../index.js';
import type { Journal } from './journal.js';
import { isWrapper } from './tree.js';

export interface Range {
  start: number;
  end: number;
}

const AFTER_BODY = /(?:[\t\n\f\r ]+|<\/(?:body|html)\s*>|<!--[^]*?-->)*/iy;

export const startOf = (node: Node): number => offsetOf(node, Field.Start);
export const endOf = (node: Node): number => offsetOf(node, Field.End);
export const contentStartOf = (element: Node): number => offsetOf(element, Field.ContentStart);
export const contentEndOf = (element: Node): number => offsetOf(element, Field.ContentEnd);

export const hasEndTag = (element: Node): boolean => contentEndOf(element) < endOf(element);

export class Places {
  /**
   * The end tags of a page and the white space around them, which HTML puts into the body. So that
   * they survive an edit, what reaches into them counts as ending before.
   */
  readonly tail: Range | null = null;
  private readonly isHTML: boolean;

  /** @param lines Tells the locations of this source from those of any other. */
  constructor(
    document: Document,
    private readonly text: string,
    readonly lines: LocationPage['lines'],
  ) {
    this.isHTML = document._isHTML;
    const wrappers = this.isHTML ? [document.body, document.documentElement] : [];
    const closed = wrappers.find((element) => element !== null && hasEndTag(element));
    if (!closed) return;
    const start = (AFTER_BODY.lastIndex = contentEndOf(closed));
    this.tail = { start, end: start + AFTER_BODY.exec(text)![0].length };
  }

  /** False for a new node, and for one whose tags the source leaves out. */
  has(node: Located): boolean {
    return node._locations?.lines === this.lines;
  }

  /** Whether it has a start tag in the source. One that came out of an entity has none. */
  hasTag(node: Node): boolean {
    return isElement(node) && this.has(node) && this.text[startOf(node)] === '<';
  }

  /** Whether its start tag ends in a slash, which HTML heeds only in SVG and MathML. */
  hasSlash(node: Node): boolean {
    return this.hasTag(node) && this.text.startsWith('/>', contentStartOf(node) - 2);
  }

  isSelfClosed(element: Node): boolean {
    return contentStartOf(element) === endOf(element) && this.hasSlash(element);
  }

  /** Whether it is an HTML element that only what followed it has closed. */
  isLeftOpen(node: Node): boolean {
    if (!this.isHTML || !isElement(node) || !this.has(node) || hasEndTag(node)) return false;
    const { flags } = node._name;
    return flags & TagFlag.HTML ? !(flags & TagFlag.Void) : !this.isSelfClosed(node);
  }

  /** An element whose tags are left out stands where its content does. Null if it has none. */
  rangeOf(node: Node, journal: Journal): Range | null {
    if (this.has(node)) return this.ownRange(node);
    const range = { start: Infinity, end: 0 };
    const implied = [node];
    for (const parent of implied) {
      for (const child of journal.formerChildren(parent)) {
        if (!this.has(child)) {
          implied.push(child);
          continue;
        }
        const { start, end } = this.ownRange(child);
        range.start = Math.min(range.start, start);
        range.end = Math.max(range.end, end);
      }
    }
    return range.start === Infinity ? null : range;
  }

  /** Where markup goes to be the last in a node that has a place. */
  endOfContent(node: Node, journal: Journal): number | undefined {
    const own = isElement(node) && this.has(node) ? this.beforeTail(contentEndOf(node)) : undefined;
    if (own !== undefined && !(this.isHTML && isWrapper(node))) return own;
    // A body may have content after its end tag.
    let end = own;
    for (const child of journal.formerChildren(node)) {
      const range = own !== undefined && isBlank(child) ? null : this.rangeOf(child, journal);
      if (range !== null) end = Math.max(end ?? 0, range.end);
    }
    return end;
  }

  /** Where an element with no tags and no content would have stood. */
  placeOfEmpty(element: Node, journal: Journal): number {
    for (let node = element; node._parent !== null; node = node._parent) {
      const siblings = journal.formerChildren(node._parent);
      for (let index = siblings.indexOf(node) - 1; index >= 0; index--) {
        const range = this.rangeOf(siblings[index], journal);
        if (range !== null) return range.end;
      }
      if (this.has(node._parent)) return contentStartOf(node._parent);
    }
    return 0;
  }

  private ownRange(node: Node): Range {
    const start = startOf(node);
    const end = endOf(node);
    if (this.tail === null || (isWrapper(node) && hasEndTag(node))) return { start, end };
    if (start < this.tail.start) return { start, end: this.beforeTail(end) };
    return isBlank(node) && end <= this.tail.end
      ? { start: this.tail.start, end: this.tail.start }
      : { start, end };
  }

  private beforeTail(offset: number): number {
    return this.tail !== null && offset <= this.tail.end
      ? Math.min(offset, this.tail.start)
      : offset;
  }
}
