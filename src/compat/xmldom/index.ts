import {
  assign,
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  MIME_TYPE,
  NAMESPACE,
} from './constants.js';
import { DOMException, DOMExceptionName, ExceptionCode, ParseError } from './errors.js';
import { LegacyImplementation } from './nodes/implementation.js';
import {
  DOMParser,
  LegacyParser,
  normalizeLineEndings,
  onErrorStopParsing,
  onWarningStopParsing,
} from './parser/dom-parser.js';
import { XMLSerializer } from './serializer/xml-serializer.js';
import { Document, DOMImplementation } from './types/document.js';
import { LiveNodeList, NamedNodeMap, NodeList } from './types/lists.js';
import {
  Attr,
  CDATASection,
  CharacterData,
  Comment,
  DocumentFragment,
  DocumentType,
  Element,
  Entity,
  EntityReference,
  Node,
  Notation,
  ProcessingInstruction,
  Text,
} from './types/nodes.js';

export type {
  DOMParserOptions,
  ErrorHandlerFunction,
  XMLSerializerOptions,
} from './types/options.js';
export {
  assign,
  Attr,
  CDATASection,
  CharacterData,
  Comment,
  Document,
  DocumentFragment,
  DocumentType,
  DOMException,
  DOMExceptionName,
  DOMImplementation,
  DOMParser,
  Element,
  Entity,
  EntityReference,
  ExceptionCode,
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  LiveNodeList,
  MIME_TYPE,
  NamedNodeMap,
  NAMESPACE,
  Node,
  NodeList,
  normalizeLineEndings,
  Notation,
  onErrorStopParsing,
  onWarningStopParsing,
  ParseError,
  ProcessingInstruction,
  Text,
  XMLSerializer,
};

/** The exports of xmldom 0.8, whose documents behave as that version's however they are made. */
export const v08: {
  DOMParser: typeof DOMParser;
  DOMImplementation: typeof DOMImplementation;
  XMLSerializer: typeof XMLSerializer;
} = {
  DOMParser: LegacyParser,
  DOMImplementation: LegacyImplementation as never,
  XMLSerializer,
};

/** All of xmldom's exports, for `import xmldom from`, which Node allows of a CommonJS package. */
const xmldom = {
  assign,
  Attr,
  CDATASection,
  CharacterData,
  Comment,
  Document,
  DocumentFragment,
  DocumentType,
  DOMException,
  DOMExceptionName,
  DOMImplementation,
  DOMParser,
  Element,
  Entity,
  EntityReference,
  ExceptionCode,
  hasDefaultHTMLNamespace,
  isHTMLMimeType,
  isValidMimeType,
  LiveNodeList,
  MIME_TYPE,
  NamedNodeMap,
  NAMESPACE,
  Node,
  NodeList,
  normalizeLineEndings,
  Notation,
  onErrorStopParsing,
  onWarningStopParsing,
  ParseError,
  ProcessingInstruction,
  Text,
  XMLSerializer,
};

export default xmldom;
