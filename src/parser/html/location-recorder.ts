import type { Name } from '../../base/name.js';
import { asciiLowerCase } from '../../base/strings.js';
import type { Element } from '../../dom/nodes/element.js';
import { Field, offsetOf, setEnd, setOffset } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import type { HTMLLexer } from '../../lexer/html/lexer.js';
import { LocationWriter } from '../location-writer.js';

/** The source of one white-space character. */
const WHITESPACE_SOURCE = /(?:<\/>)*(?:\r\n|&(?:#x[\da-f]+|#\d+|Tab|NewLine);?|[^])/iy;

/** Records where each node stands in the source. A node with no tag there gets no location. */
export class LocationRecorder {
  /** The end tag being handled, until an element has taken it. */
  endTag: Name | null = null;
  // The part of the text token that is being inserted, as indexes into its source.
  private textFrom = 0;
  private textTo = 0;
  private readonly writer: LocationWriter;

  constructor(private readonly lexer: HTMLLexer) {
    this.writer = new LocationWriter(lexer.source);
  }

  startTag(element: Element): void {
    const { tokenStart, offset, spans } = this.lexer;
    this.writer.element(element, tokenStart, offset, element._attributes, spans);
  }

  closed(element: Element): void {
    const { localName } = element._name;
    const wanted = this.endTag?.localName;
    const hasEndTag = !!wanted && (wanted === localName || wanted === asciiLowerCase(localName));
    if (hasEndTag) this.endTag = null;
    // Body and html stay open past their end tags, which have been recorded by then.
    if (offsetOf(element, Field.End) > offsetOf(element, Field.ContentEnd)) return;
    const contentEnd = Math.max(this.lexer.tokenStart, offsetOf(element, Field.ContentStart));
    setEnd(element, contentEnd, hasEndTag ? this.lexer.offset : contentEnd);
  }

  leaf(node: Node): void {
    this.writer.leaf(node, this.lexer.tokenStart, this.lexer.offset);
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
    const end = runStart + this.textTo;
    if (offsetOf(node, Field.Start) >= 0) setOffset(node, Field.End, end);
    else this.writer.leaf(node, runStart + this.textFrom, end);
  }
}
