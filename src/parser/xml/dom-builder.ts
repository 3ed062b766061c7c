import type { AttributeList, Name } from '../../base/name.js';
import { Tag } from '../../base/tags.js';
import { didParse } from '../../dom/algorithms/changes.js';
import type { DocumentFragment } from '../../dom/nodes/document-fragment.js';
import type { Document } from '../../dom/nodes/document.js';
import { Element } from '../../dom/nodes/element.js';
import { linkLast } from '../../dom/algorithms/links.js';
import { setEnd } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import { templateContent } from '../../dom/algorithms/template.js';
import { LocatedElement } from '../location-writer.js';
import { NodeBuilder } from './node-builder.js';
import { ensureSingleRoot } from './single-root.js';
import type { Span, XMLSink } from './sink.js';
import { endUnclosed, type Unclosed } from './unclosed.js';

/** Makes each node as it is parsed: for small inputs, and for trees that are read as they grow. */
export class DOMBuilder extends NodeBuilder implements XMLSink {
  /** Where the next node goes: the root, the open element, or an open template's content. */
  private parent: Node;
  private readonly unclosedElements: Unclosed[] = [];

  constructor(private readonly root: Document | DocumentFragment) {
    super(root._document);
    this.parent = root;
  }

  startElement(name: Name, attributes: AttributeList | null, span: Span | null): Element {
    const element = new (span ? LocatedElement : Element)(this.document, name, attributes);
    linkLast(this.parent, element);
    if (span) this.locations!.element(element, span.start, span.end, this.given, this.spans);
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
    this.parent = element._parent!;
    if (span) setEnd(element, span.contentEnd!, span.end);
    return element;
  }

  text(data: string, span: Span | null): void {
    this.append(this.textNode(data, span), span);
  }

  endDocument(): void {
    if (this.unclosedElements.length > 0) endUnclosed(this.root, this.unclosedElements);
    if (this.root === this.document) ensureSingleRoot(this.document);
  }

  flush(): void {
    didParse(this.root._document);
  }

  protected append(node: Node, span: Span | null): void {
    linkLast(this.parent, node);
    if (span !== null) this.locations!.leaf(node, span.start, span.end);
  }
}
