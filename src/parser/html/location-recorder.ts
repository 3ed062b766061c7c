import type { Name } from '../../base/name.js';
import { asciiLowerCase } from '../../base/strings.js';
import type { Element } from '../../dom/nodes/element.js';
import { nodeLocations, type NodeLocation, type SourceLocation } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import type { HTMLLexer } from '../../lexer/html/lexer.js';

/** The source of one white-space character. */
const WHITESPACE_SOURCE = /(?:<\/>)*(?:\r\n|&(?:#x[\da-f]+|#\d+|Tab|NewLine);?|[^])/iy;

/** Records where each node stands in the source. A node with no tag there gets no location. */
export class LocationRecorder {
  /** The end tag being handled, until an element has taken it. */
  endTag: Name | null = null;
  // The part of the text token that is being inserted, as indexes into its source.
  private textFrom = 0;
  private textTo = 0;

  constructor(private readonly lexer: HTMLLexer) {}

  private locate(start: number, end: number): SourceLocation {
    const { line, column } = this.lexer.source.locate(start);
    return { line, column, start, end };
  }

  startTag(element: Element): void {
    const { tokenStart, offset, tag } = this.lexer;
    const location: NodeLocation = this.locate(tokenStart, offset);
    location.contentStart = location.contentEnd = offset;
    const attributes = element._attributes;
    if (attributes !== null) {
      location.attributes = new Map(
        Array.from(tag.spans.values(), ({ start, end }, index) => [
          (attributes[2 * index] as Name).qualifiedName,
          this.locate(start, end),
        ]),
      );
    }
    nodeLocations.set(element, location);
  }

  closed(element: Element): void {
    const location = nodeLocations.get(element);
    const hasEndTag = this.endTag?.localName === asciiLowerCase(element._name.localName);
    if (hasEndTag) this.endTag = null;
    // Body and html stay open past their end tags, which have been recorded by then.
    if (location === undefined || location.end > location.contentEnd!) return;
    location.contentEnd = Math.max(this.lexer.tokenStart, location.contentStart!);
    location.end = hasEndTag ? this.lexer.offset : location.contentEnd;
  }

  leaf(node: Node): void {
    nodeLocations.set(node, this.locate(this.lexer.tokenStart, this.lexer.offset));
  }

  beginText(): void {
    this.textFrom = 0;
    this.textTo = this.lexer.rawText.length;
  }

  /** What is inserted next is only the first `count` characters, which are white space. */
  narrowText(count: number): void {
    WHITESPACE_SOURCE.lastIndex = this.textFrom;
    for (let i = 0; i < count; i++) WHITESPACE_SOURCE.test(this.lexer.rawText);
    this.textTo = WHITESPACE_SOURCE.lastIndex;
  }

  /** Goes on to what follows the narrowed part. */
  skipText(): void {
    this.textFrom = this.textTo;
    this.textTo = this.lexer.rawText.length;
  }

  text(node: Node): void {
    const { runStart } = this.lexer;
    const location = nodeLocations.get(node);
    if (location) location.end = runStart + this.textTo;
    else nodeLocations.set(node, this.locate(runStart + this.textFrom, runStart + this.textTo));
  }
}
