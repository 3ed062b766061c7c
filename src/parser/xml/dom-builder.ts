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
import { setEnd, type SourceLocation } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import { templateContent } from '../../dom/algorithms/template.js';
import { LocatedElement, LocatedText, LocationWriter } from '../location-writer.js';
import { indexOf } from '../../dom/query/document-index.js';
import { ElementList } from '../../dom/query/element-list.js';
import type { TreeObserver } from '../tree-observer.js';
import { ensureSingleRoot } from './single-root.js';
import type { Doctype, XMLSink } from './sink.js';
import { endUnclosed, type Unclosed } from './unclosed.js';

/** Builds a tree from the XML parser's events. */
export class DOMBuilder implements XMLSink {
  readonly keepsAll: boolean;
  private readonly root: Document | DocumentFragment;
  private readonly observer: TreeObserver | undefined;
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

  constructor(root: Document | DocumentFragment, observer?: TreeObserver) {
    this.root = root;
    this.observer = observer;
    this.keepsAll = observer === undefined;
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

  doctype(doctype: Doctype, location: SourceLocation | null): void {
    const { name, publicId, systemId, internalSubset } = doctype;
    this.document._idAttributes = doctype.idAttributes;
    const node = new DocumentType(this.document, name, publicId, systemId, internalSubset);
    node._attributeRules = doctype.attributeRules;
    this.leaf(node, location);
  }

  startElement(
    name: Name,
    attributes: AttributeList | null,
    location: SourceLocation | null,
  ): void {
    const element = new (location ? LocatedElement : Element)(this.document, name, attributes);
    linkLast(this.parent, element);
    if (location)
      this.locations!.element(element, location.start, location.end, this.given, this.spans);
    if (this.document === this.root) this.list?.open(element);
    this.parent = element;
    if (name.tag === Tag.Template) {
      this.parent = templateContent(element);
      this.document = this.parent._document;
    }
    this.observer?.opened(element);
  }

  unclosed(isCutOff: boolean): void {
    // An observer has been told of the tree as it stands.
    if (this.observer || !(this.parent instanceof Element)) return;
    this.unclosedElements.push([this.parent, isCutOff]);
  }

  endElement(name: Name, location: SourceLocation | null): void {
    let element = this.parent as Element;
    if (name.tag === Tag.Template) {
      element = (this.parent as DocumentFragment)._host!;
      this.document = element._document;
    }
    if (this.document === this.root) this.list?.close(element);
    this.parent = element._parent!;
    if (location) setEnd(element, location.contentEnd!, location.end);
    this.observer?.closed(element);
  }

  text(data: string, location: SourceLocation | null): void {
    if (this.observer?.ignoresText) return;
    const node = new (location ? LocatedText : Text)(data, this.document);
    this.append(node, location);
    this.observer?.text(node, data);
  }

  cdata(data: string, location: SourceLocation | null): void {
    if (this.observer?.ignoresText) return;
    const node = new CDATASection(data, this.document);
    this.append(node, location);
    this.observer?.text(node, data);
  }

  comment(data: string, location: SourceLocation | null): void {
    this.leaf(new Comment(data, this.document), location);
  }

  processingInstruction(target: string, data: string, location: SourceLocation | null): void {
    this.leaf(new ProcessingInstruction(this.document, target, data), location);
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

  private leaf(node: Node, location: SourceLocation | null): void {
    this.append(node, location);
    this.observer?.leaf(node);
  }

  private append(node: Node, location: SourceLocation | null): void {
    linkLast(this.parent, node);
    if (location !== null) this.locations!.leaf(node, location.start, location.end);
  }
}
