import { NodeType } from '../base/node-type.js';
import type { Comment, ProcessingInstruction } from '../dom/nodes/character-data.js';
import type { DocumentType } from '../dom/nodes/document-type.js';
import type { Element } from '../dom/nodes/element.js';
import { forgetLocation, locationOf, type SourceLocation } from '../dom/nodes/location.js';
import type { Node } from '../dom/nodes/node.js';
import type { EventSink } from './event-sink.js';
import { TreeFollower } from './tree-follower.js';

/** Turns HTML tree construction into events. */
export class HTMLEvents extends TreeFollower {
  // Text arrives in pieces that depend on the chunks, so it waits for whatever follows it.
  private data = '';
  private textParent: Node | null = null;
  private firstText: Node | null = null;
  private lastText: Node | null = null;

  constructor(
    private readonly sink: EventSink,
    private readonly locations: boolean,
  ) {
    super();
  }

  text(node: Node, added: string): void {
    if (node._parent !== this.textParent) this.flushText();
    if (node !== this.lastText) this.discard(node);
    this.textParent = node._parent;
    this.firstText ??= node;
    this.lastText = node;
    this.data += added;
  }

  leaf(node: Node): void {
    this.flushText();
    this.discard(node);
    const location = this.locate(node);
    if (node.nodeType === NodeType.DocumentType) {
      this.sink.doctype(node as DocumentType, location);
    } else if (node.nodeType === NodeType.Comment) {
      this.sink.comment((node as Comment)._data, location);
    } else {
      const { _target: target, _data: data } = node as ProcessingInstruction;
      this.sink.processingInstruction(target, data, location);
    }
  }

  protected started(element: Element): void {
    this.flushText();
    this.sink.startElement(element._name, element._attributes, this.locate(element));
  }

  protected ended(element: Element): void {
    this.flushText();
    this.discardElement(element);
    this.sink.endElement(element._name, this.locate(element));
  }

  private flushText(): void {
    const { data, firstText, lastText } = this;
    if (firstText === null) return;
    this.data = '';
    this.firstText = this.lastText = this.textParent = null;
    const first = this.locate(firstText);
    const location = first && { ...first, end: (this.locate(lastText!) ?? first).end };
    // Text that joins this node later is an event, and so a place, of its own.
    if (location !== null) forgetLocation(lastText!);
    this.sink.text(data, location);
  }

  private locate(node: Node): SourceLocation | null {
    return this.locations ? locationOf(node) : null;
  }
}
