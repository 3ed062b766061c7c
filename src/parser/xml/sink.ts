import type { AttributeRules } from '../../base/attribute-rules.js';
import type { AttributeList, Name } from '../../base/name.js';
import type { SourceText } from '../../base/source-text.js';
import type { XMLDeclaration } from '../../dom/nodes/document.js';
import type { SourceLocation } from '../../dom/nodes/location.js';

/** A location but for its line and column, which a sink that wants them must ask the source for. */
export type Span = Omit<SourceLocation, 'line' | 'column'>;

/** A notation that the internal subset declares. */
export interface Notation {
  /** The name that attributes and unparsed entities know it by. */
  name: string;
  /** Its public identifier, or null. */
  publicId: string | null;
  /** Its system identifier, or null. */
  systemId: string | null;
}

/** A document type declaration. Its strings are detached from the source. */
export interface Doctype {
  name: string;
  publicId: string;
  systemId: string;
  internalSubset: string | null;
  /** The attributes of type ID, by their element's qualified name. */
  idAttributes: Map<string, string[]> | null;
  /** By the element's qualified name. */
  attributeRules: Map<string, AttributeRules> | null;
  notations: Notation[];
  /** The processing instructions inside the internal subset, which make no nodes. */
  instructions: { target: string; data: string }[];
}

/**
 * Receives a document from the XML parser. The calls are the same however the input was split.
 * Text, data and attribute values are slices of the source. `span` is null unless the option
 * `locations` is on.
 *
 * @internal
 */
export interface XMLSink {
  /** The sink keeps every string, so it pays to share those that are equal. */
  readonly keepsAll?: boolean;
  /** Comes first, if `locations` is on. */
  locateIn?(source: SourceText): void;
  /**
   * Comes before `startElement`, if `locations` is on: the attributes as the tag has them, and the
   * start and end of each, counted from the tag's start. Both are good until that call returns.
   */
  attributeSpans?(attributes: AttributeList | null, spans: readonly number[]): void;
  declaration(declaration: XMLDeclaration): void;
  doctype(doctype: Doctype, span: Span | null): void;
  /**
   * The sink may keep `attributes`. The end of `span` is filled in before `endElement`. `start`
   * is the offset of the tag or, inside an entity, of the reference.
   */
  startElement(
    name: Name,
    attributes: AttributeList | null,
    span: Span | null,
    start: number,
  ): void;
  /** Under `recover`, the element about to end has no end tag. `isCutOff` if the input has ended. */
  unclosed?(isCutOff: boolean): void;
  /** Called for every element, empty ones too. */
  endElement(name: Name, span: Span | null): void;
  /** All the text between two other nodes. Only under `recover` does any come outside the root. */
  text(data: string, span: Span | null): void;
  cdata(data: string, span: Span | null): void;
  comment(data: string, span: Span | null): void;
  processingInstruction(target: string, data: string, span: Span | null): void;
  /** The input has ended, and every element is closed. */
  endDocument?(): void;
  /** A `write` or `end` is about to return or throw. */
  flush?(): void;
}
