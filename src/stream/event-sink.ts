import type { AttributeList, Name } from '../base/name.js';
import type { SourceText } from '../base/source-text.js';
import { detach } from '../base/strings.js';
import type { SourceLocation } from '../dom/nodes/location.js';
import { detachText } from '../lexer/xml/fast/text.js';
import type { Notation, Span, XMLSink } from '../parser/xml/sink.js';
import type {
  DoctypeEvent,
  EventAttribute,
  StartElementEvent,
  StreamHandler,
} from './event-types.js';

type Location = SourceLocation | null;
type DoctypeFields = Omit<DoctypeEvent, 'type' | 'location' | 'notations'> & {
  notations?: Notation[];
};

const NO_ATTRIBUTES: readonly EventAttribute[] = Object.freeze([]);

function eventAttribute(list: AttributeList, index: number): EventAttribute {
  const { qualifiedName: name, localName, prefix, namespace } = list[index] as Name;
  return { name, localName, prefix, namespace, value: detach(list[index + 1] as string) };
}

function eventAttributes(list: AttributeList | null): readonly EventAttribute[] {
  if (list === null) return NO_ATTRIBUTES;
  // An array that is pushed to reserves room for seventeen.
  const attributes = new Array<EventAttribute>(list.length >> 1);
  for (let i = 0; i < attributes.length; i++) attributes[i] = eventAttribute(list, 2 * i);
  return attributes;
}

class StartElement implements StartElementEvent {
  readonly type = 'startElement';
  readonly name: string;
  readonly localName: string;
  readonly prefix: string | null;
  readonly namespace: string | null;
  readonly attributes: readonly EventAttribute[];
  readonly location: Location;

  constructor(name: Name, attributes: AttributeList | null, location: Location) {
    this.name = name.qualifiedName;
    this.localName = name.localName;
    this.prefix = name.prefix;
    this.namespace = name.namespace;
    this.attributes = eventAttributes(attributes);
    this.location = location && startTagLocation(location);
  }

  getAttribute(name: string): string | null {
    return this.attributes.find((attribute) => attribute.name === name)?.value ?? null;
  }
}

/** The element's own location changes until it ends, so its start gets one of its own. */
function startTagLocation({ line, column, start, end, contentStart }: SourceLocation) {
  return { line, column, start, end: contentStart ?? end };
}

/** Calls a handler with events. It makes no event for a callback that the handler lacks. */
export class EventSink implements XMLSink {
  private source: SourceText | null = null;
  /** Of the open elements, whose source may be gone by the time they end. */
  private readonly starts: SourceLocation[] = [];

  constructor(private readonly handler: StreamHandler) {}

  locateIn(source: SourceText): void {
    this.source = source;
  }

  /** The HTML parser's spans come with their lines and columns. */
  private locate(span: Span | null): Location {
    if (span === null || this.source === null) return span as Location;
    const { line, column } = this.source.locate(span.start);
    return { line, column, start: span.start, end: span.end };
  }

  declaration(): void {}

  doctype(doctype: DoctypeFields, span: Span | null): void {
    const { name, publicId, systemId, internalSubset, notations = [] } = doctype;
    this.handler.doctype?.({
      type: 'doctype',
      name,
      publicId,
      systemId,
      internalSubset,
      notations,
      location: this.locate(span),
    });
  }

  startElement(name: Name, attributes: AttributeList | null, span: Span | null): void {
    const location = this.locate(span);
    if (location !== null) this.starts.push(location);
    this.handler.startElement?.(new StartElement(name, attributes, location));
  }

  endElement({ qualifiedName: name, localName, prefix, namespace }: Name, span: Span | null): void {
    // Not every HTML element has a span, but one that ends with a span began with one.
    const location = span && { ...this.starts.pop()!, ...span };
    this.handler.endElement?.({ type: 'endElement', name, localName, prefix, namespace, location });
  }

  text(data: string, span: Span | null): void {
    this.handler.text?.({ type: 'text', data: detachText(data), location: this.locate(span) });
  }

  cdata(data: string, span: Span | null): void {
    this.handler.cdata?.({ type: 'cdata', data: detach(data), location: this.locate(span) });
  }

  comment(data: string, span: Span | null): void {
    this.handler.comment?.({ type: 'comment', data: detach(data), location: this.locate(span) });
  }

  processingInstruction(target: string, data: string, span: Span | null): void {
    this.handler.processingInstruction?.({
      type: 'processingInstruction',
      target: detach(target),
      data: detach(data),
      location: this.locate(span),
    });
  }
}
