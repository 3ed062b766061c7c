import type { ParseError } from '../base/errors.js';
import type { SourceLocation } from '../dom/nodes/location.js';
import type { Notation } from '../parser/xml/sink.js';

/** The name of an element or attribute. */
export interface EventName {
  /** The qualified name, such as `dc:title`. HTML names are in lower case. */
  readonly name: string;
  /** The name without its prefix. */
  readonly localName: string;
  /** The prefix, or null. */
  readonly prefix: string | null;
  /** The namespace URI, or null. */
  readonly namespace: string | null;
}

/** What every event but an error has. */
export interface Located {
  /** Where it stands in the source, with the option `locations`; else null. */
  readonly location: SourceLocation | null;
}

/** An attribute of a start tag. */
export interface EventAttribute extends EventName {
  /** The value, with references replaced. */
  readonly value: string;
}

/** An element begins. */
export interface StartElementEvent extends EventName, Located {
  /** Tells the kinds of event apart. */
  readonly type: 'startElement';
  /** The attributes in source order, namespace declarations included. */
  readonly attributes: readonly EventAttribute[];
  /** The value of the attribute with this qualified name, or null. */
  getAttribute(name: string): string | null;
}

/** An element ends. Every start has one, also that of an empty or void element. */
export interface EndElementEvent extends EventName, Located {
  /** Tells the kinds of event apart. */
  readonly type: 'endElement';
}

/** All the text between two pieces of markup. */
export interface TextEvent extends Located {
  /** Tells the kinds of event apart. */
  readonly type: 'text';
  /** The text, with references replaced. */
  readonly data: string;
}

/** A CDATA section in XML. */
export interface CDATAEvent extends Located {
  /** Tells the kinds of event apart. */
  readonly type: 'cdata';
  /** The text between the brackets. */
  readonly data: string;
}

/** A comment. */
export interface CommentEvent extends Located {
  /** Tells the kinds of event apart. */
  readonly type: 'comment';
  /** The text between the dashes. */
  readonly data: string;
}

/** A processing instruction. The XML declaration is not one. */
export interface ProcessingInstructionEvent extends Located {
  /** Tells the kinds of event apart. */
  readonly type: 'processingInstruction';
  /** The name after `<?`. */
  readonly target: string;
  /** The text after the target. */
  readonly data: string;
}

/** A document type declaration. */
export interface DoctypeEvent extends Located {
  /** Tells the kinds of event apart. */
  readonly type: 'doctype';
  /** The name of the root element. */
  readonly name: string;
  /** The public identifier, or an empty string. */
  readonly publicId: string;
  /** The system identifier, or an empty string. */
  readonly systemId: string;
  /** The text between the brackets of an XML doctype, or null. */
  readonly internalSubset: string | null;
  /** The notations that the internal subset declares. */
  readonly notations: readonly Notation[];
}

/** A fault that does not stop the parse. One that does is thrown. */
export interface ErrorEvent {
  /** Tells the kinds of event apart. */
  readonly type: 'error';
  /** What is wrong, and where. */
  readonly error: ParseError;
}

/** Any event. It narrows on `type`. */
export type StreamEvent =
  | StartElementEvent
  | EndElementEvent
  | TextEvent
  | CDATAEvent
  | CommentEvent
  | ProcessingInstructionEvent
  | DoctypeEvent
  | ErrorEvent;

/** A callback for each type of event that is of interest, under that type's name. */
export type StreamHandler = { [Event in StreamEvent as Event['type']]?: (event: Event) => void };
