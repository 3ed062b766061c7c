import { Document as DocumentClass } from '../nodes/document.js';
import { DOMImplementation as Implementation } from '../nodes/implementation.js';
import type {
  Attr,
  CDATASection,
  Class,
  Comment,
  DocumentFragment,
  DocumentType,
  Element,
  EntityReference,
  Node,
  ParentNode,
  ProcessingInstruction,
  Text,
} from './nodes.js';

/** A document. Its children may include white space and the XML declaration. */
export interface Document extends ParentNode {
  /** Whether the names given to its methods are folded to lower case, as in HTML. */
  readonly type: 'html' | 'xml';
  /** The media type. */
  readonly contentType: string;
  /** The doctype, or null. */
  readonly doctype: DocumentType | null;
  /** The root element, or null. */
  readonly documentElement: Element | null;
  /** Makes other documents. */
  readonly implementation: DOMImplementation;
  /** The first element with this id, or null. */
  getElementById(id: string): Element | null;
  /** A copy for this document of a node of any document or library. */
  importNode<T extends Node>(node: T, deep?: boolean): T;
  /** A new element. */
  createElement(tagName: string): Element;
  /** A new element in a namespace. */
  createElementNS(namespace: string | null, qualifiedName: string): Element;
  /** A new attribute. */
  createAttribute(name: string): Attr;
  /** A new attribute in a namespace. */
  createAttributeNS(namespace: string | null, qualifiedName: string): Attr;
  /** A new text node. */
  createTextNode(data: string): Text;
  /** A new CDATA section. */
  createCDATASection(data: string): CDATASection;
  /** A new comment. */
  createComment(data: string): Comment;
  /** A new processing instruction. */
  createProcessingInstruction(target: string, data: string): ProcessingInstruction;
  /** A new entity reference. */
  createEntityReference(name: string): EntityReference;
  /** A new, empty fragment. */
  createDocumentFragment(): DocumentFragment;
}

/** For `instanceof`. */
export const Document = DocumentClass as unknown as Class<Document>;

/** Makes documents and doctypes. */
export interface DOMImplementation {
  /** A new document, with a root element unless the name is empty. */
  createDocument(
    namespace: string | null,
    qualifiedName: string | null,
    doctype?: DocumentType | null,
  ): Document;
  /** A new doctype. Its identifiers are written as given, so they need their quotes. */
  createDocumentType(
    name: string,
    publicId?: string,
    systemId?: string,
    internalSubset?: string,
  ): DocumentType;
  /** A new HTML document, with a head and a body unless given false. */
  createHTMLDocument(title?: string | false): Document;
  /** Always true. */
  hasFeature(feature: string, version?: string): boolean;
}

/** Makes documents and doctypes. */
export const DOMImplementation = Implementation as unknown as new () => DOMImplementation;
