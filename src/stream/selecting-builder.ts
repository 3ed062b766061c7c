import type { AttributeList, Name } from '../base/name.js';
import type { Document } from '../dom/nodes/document.js';
import type { Element } from '../dom/nodes/element.js';
import type { Node } from '../dom/nodes/node.js';
import { DOMBuilder } from '../parser/xml/dom-builder.js';
import type { Span } from '../parser/xml/sink.js';
import type { Selection } from './selection.js';

/** Builds an XML tree for a selection to prune, and makes no text outside a possible match. */
export class SelectingBuilder extends DOMBuilder {
  override readonly keepsAll = false;

  constructor(
    document: Document,
    private readonly selection: Selection,
  ) {
    super(document);
  }

  override startElement(name: Name, attributes: AttributeList | null, span: Span | null): Element {
    const element = super.startElement(name, attributes, span);
    this.selection.opened(element);
    return element;
  }

  /** The selection has been told of the tree as it stands, so nothing may be moved. */
  override unclosed(): void {}

  override endElement(name: Name, span: Span | null): Element {
    const element = super.endElement(name, span);
    this.selection.closed(element);
    return element;
  }

  override text(data: string, span: Span | null): void {
    if (this.selection.isHolding) super.text(data, span);
  }

  protected override append(node: Node, span: Span | null): void {
    if (this.selection.isHolding) super.append(node, span);
  }
}
