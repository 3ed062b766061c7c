import type { AttributeList } from '../../base/name.js';
import type { SourceText } from '../../base/source-text.js';
import {
  CDATASection,
  Comment,
  ProcessingInstruction,
  Text,
} from '../../dom/nodes/character-data.js';
import { DocumentType } from '../../dom/nodes/document-type.js';
import type { Document, XMLDeclaration } from '../../dom/nodes/document.js';
import type { Node } from '../../dom/nodes/node.js';
import { LocatedText, LocationWriter } from '../location-writer.js';
import type { Doctype, Span } from './sink.js';

/** What the two builders of trees share: making the nodes that are not elements. */
export abstract class NodeBuilder {
  readonly keepsAll: boolean = true;
  protected source: SourceText | null = null;
  protected locations: LocationWriter | null = null;
  /** The attributes as the start tag has them, and their spans. */
  protected given: AttributeList | null = null;
  protected spans: readonly number[] = [];

  /** @param document The document of the next node. */
  constructor(protected document: Document) {}

  protected abstract append(node: Node, span: Span | null): void;

  protected textNode(data: string, span: Span | null): Text {
    return new (span ? LocatedText : Text)(data, this.document);
  }

  locateIn(source: SourceText): void {
    this.source = source;
    this.locations = new LocationWriter(source);
  }

  attributeSpans(attributes: AttributeList | null, spans: readonly number[]): void {
    this.given = attributes;
    this.spans = spans;
  }

  declaration(declaration: XMLDeclaration): void {
    this.document._xmlDeclaration = declaration;
  }

  doctype(doctype: Doctype, span: Span | null): void {
    const { name, publicId, systemId, internalSubset } = doctype;
    this.document._idAttributes = doctype.idAttributes;
    const node = new DocumentType(this.document, name, publicId, systemId, internalSubset);
    node._attributeRules = doctype.attributeRules;
    this.append(node, span);
  }

  cdata(data: string, span: Span | null): void {
    this.append(new CDATASection(data, this.document), span);
  }

  comment(data: string, span: Span | null): void {
    this.append(new Comment(data, this.document), span);
  }

  processingInstruction(target: string, data: string, span: Span | null): void {
    this.append(new ProcessingInstruction(this.document, target, data), span);
  }
}
