export { LimitError, ParseError, QueryError } from './base/errors.js';
export type { Limits } from './base/limits.js';
export type { HTMLOptions, ParseOptions, XMLOptions } from './parser/options.js';
export { DOMParser, type DOMParserSupportedType } from './parser/dom-parser.js';
export type { Input } from './parser/input.js';
export { parseHTML, parseHTMLFragment, type HTMLFragmentOptions } from './parser/parse-html.js';
export { parseXML } from './parser/parse-xml.js';
export { serialize, XMLSerializer, type SerializeOptions } from './dom/serialize/index.js';
export * from './dom/html/interfaces/index.js';
export { Attr } from './dom/attr.js';
export {
  CDATASection,
  CharacterData,
  Comment,
  ProcessingInstruction,
  Text,
} from './dom/character-data.js';
export type { ChildNode } from './dom/child-node.js';
export { DOMTokenList } from './dom/collections/dom-token-list.js';
export { HTMLCollection, type HTMLCollectionOf } from './dom/collections/html-collection.js';
export { NamedNodeMap } from './dom/collections/named-node-map.js';
export { NodeList, type NodeListOf } from './dom/collections/node-list.js';
export { DocumentFragment } from './dom/document-fragment.js';
export { DocumentType } from './dom/document-type.js';
export { Document, XMLDocument } from './dom/document.js';
export { DOMImplementation } from './dom/dom-implementation.js';
export { Element } from './dom/element.js';
export type { SourceLocation } from './dom/location.js';
export type { InsertPosition } from './dom/markup-insertion.js';
export { Node } from './dom/node.js';
export type { ParentNode } from './dom/parent-node.js';
export { NodeFilter } from './dom/traversal/node-filter.js';
export { NodeIterator } from './dom/traversal/node-iterator.js';
export { TreeWalker } from './dom/traversal/tree-walker.js';
export { XPathEvaluator, XPathExpression, XPathResult } from './dom/query/index.js';
export type { QueryOptions, XPathNSResolver } from './dom/query/index.js';
