import type { AttributeList, Name } from '../../base/name.js';
import type { SourceText } from '../../base/source-text.js';
import { Tag } from '../../base/tags.js';
import { didParse } from '../../dom/algorithms/changes.js';
import {
  CDATASection,
  Comment,
  ProcessingInstruction,
  Text,
} from '../../dom/nodes/character-data.js';
import type { DocumentFragment } from '../../dom/nodes/document-fragment.js';
import { DocumentType } from '../../dom/nodes/document-type.js';
import type { Document, XMLDeclaration } from '../../dom/nodes/document.js';
import { Element } from '../../dom/nodes/element.js';
import { linkLast } from '../../dom/algorithms/links.js';
import { setEnd } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import { templateContent } from '../../dom/algorithms/template.js';
import { LocatedElement, LocatedText, LocationWriter } from '../location-writer.js';
import { indexOf } from '../../dom/query/document-index.js';
import { ElementList } from '../../dom/query/element-list.js';
import { ensureSingleRoot } from './single-root.js';
import type { Doctype, Span, XMLSink } from './sink.js';
import { endUnclosed, type Unclosed } from './unclosed.js';

/** Builds a tree from the XML parser's events. */
export class DOMBuilder implements XMLSink {
  readonly keepsAll: boolean = true;
  /** Where the next node goes: the root, the open element, or an open template's content. */
  private parent: Node;
  /** The document of `parent`. */
  private document: Document;
  private readonly unclosedElements: Unclosed[] = [];
  private list: ElementList | null = null;
  private hasEnded = false;
  private locations: LocationWriter | null = null;
  private given: AttributeList | null = null;
  private spans: readonly number[] = [];

  constructor(private readonly root: Document | DocumentFragment) {
    this.parent = root;
    this.document = root._document;
  }

  locateIn(source: SourceText): void {
    this.locations = new LocationWriter(source);
  }

  attributeSpans(attributes: AttributeList | null, spans: readonly number[]): void {
    this.given = attributes;
    this.spans = spans;
  }

  /** Lists the elements, which spares the first query a walk. They must stay where they are put. */
  listElements(): this {
    this.list = new ElementList();
    return this;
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

  startElement(name: Name, attributes: AttributeList | null, span: Span | null): Element {
    const element = new (span ? LocatedElement : Element)(this.document, name, attributes);
    linkLast(this.parent, element);
    if (span) this.locations!.element(element, span.start, span.end, this.given, this.spans);
    if (this.document === this.root) this.list?.open(element);
    this.parent = element;
    if (name.tag === Tag.Template) {
      this.parent = templateContent(element);
      this.document = this.parent._document;
    }
    return element;
  }

  unclosed(isCutOff: boolean): void {
    if (this.parent instanceof Element) this.unclosedElements.push([this.parent, isCutOff]);
  }

  endElement(name: Name, span: Span | null): Element {
    let element = this.parent as Element;
    if (name.tag === Tag.Template) {
      element = (this.parent as DocumentFragment)._host!;
      this.document = element._document;
    }
    if (this.document === this.root) this.list?.close(element);
    this.parent = element._parent!;
    if (span) setEnd(element, span.contentEnd!, span.end);
    return element;
  }

  text(data: string, span: Span | null): void {
    this.append(new (span ? LocatedText : Text)(data, this.document), span);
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

  endDocument(): void {
    if (this.unclosedElements.length > 0) endUnclosed(this.root, this.unclosedElements);
    if (this.root === this.document) ensureSingleRoot(this.document);
    this.hasEnded = true;
  }

  flush(): void {
    didParse(this.root._document);
    // The repair of an unclosed element moves others.
    const isInPlace = this.hasEnded && this.unclosedElements.length === 0;
    if (isInPlace && this.list) indexOf(this.document).adopt(this.list);
  }

  protected append(node: Node, span: Span | null): void {
    linkLast(this.parent, node);
    if (span !== null) this.locations!.leaf(node, span.start, span.end);
  }
}
