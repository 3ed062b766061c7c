import type { AttributeList, Name } from '../../base/name.js';

/** Returned in place of a token's end, when the token goes on past the input so far. */
export const INCOMPLETE = -1;

/** Receives the lexer's tokens. Offsets are into the source, and mean nothing inside an entity. */
export interface TokenHandler {
  /** The name that the next end tag should have; empty outside every element. */
  readonly openName: string;
  /**
   * A piece of text. Outside every element, a piece is white space or starts with none. It may hold
   * what predefined entities and character references stand for. `endsNode` promises that the next
   * call is for a start tag, or for the end tag that is due.
   */
  text(data: string, start: number, end: number, endsNode?: boolean): void;
  /** Takes what stands between `&` and `;`. Returns an entity's text for the lexer to read next. */
  reference(body: string, start: number, end: number): string | null;
  /** The text that `reference` last returned has been read. */
  entityEnded(): void;
  /** Normalises a value that holds more than plain characters. */
  attributeValue(literal: string, start: number): string;
  /** `spans` holds each attribute's start and end, counted from `start`, for this call only. */
  startTag(
    name: Name,
    attributes: AttributeList | null,
    spans: readonly number[],
    isEmpty: boolean,
    start: number,
    end: number,
  ): void;
  endTag(name: string, start: number, end: number): void;
  cdata(data: string, start: number, end: number): void;
  comment(data: string, start: number, end: number): void;
  /** The XML declaration comes this way too. */
  processingInstruction(target: string, data: string, start: number, end: number): void;
  /** `markup` is the whole doctype, with its line ends as they were. */
  doctype(markup: string, start: number, end: number): void;
}
