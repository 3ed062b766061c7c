export { LimitError, ParseError, QueryError } from './base/errors.js';
export type { Limits } from './base/limits.js';
export type { HTMLOptions, ParseOptions, XMLOptions } from './parser/options.js';
export { DOMParser, type DOMParserSupportedType } from './parser/dom-parser.js';
export type { Input } from './parser/input.js';
export { parseHTML, parseHTMLFragment, type HTMLFragmentOptions } from './parser/parse-html.js';
export { parseXML } from './parser/parse-xml.js';
export { serialize, XMLSerializer, type SerializeOptions } from './dom/serialize/index.js';
export * from './dom/html/interfaces/index.js';
export { Attr } from './dom/nodes/attr.js';
export {
  CDATASection,
  CharacterData,
  Comment,
  ProcessingInstruction,
  Text,
} from './dom/nodes/character-data.js';
export type { ChildNode } from './dom/nodes/child-node.js';
export { DOMTokenList } from './dom/collections/dom-token-list.js';
export { HTMLCollection, type HTMLCollectionOf } from './dom/collections/html-collection.js';
export { NamedNodeMap } from './dom/collections/named-node-map.js';
export { NodeList, type NodeListOf } from './dom/collections/node-list.js';
export { DocumentFragment } from './dom/nodes/document-fragment.js';
export { DocumentType } from './dom/nodes/document-type.js';
export { Document, XMLDocument } from './dom/nodes/document.js';
export { DOMImplementation } from './dom/nodes/dom-implementation.js';
export { Element } from './dom/nodes/element.js';
export type { SourceLocation } from './dom/nodes/location.js';
export type { InsertPosition } from './dom/algorithms/markup-insertion.js';
export { Node } from './dom/nodes/node.js';
export type { ParentNode } from './dom/nodes/parent-node.js';
export { NodeFilter } from './dom/traversal/node-filter.js';
export { NodeIterator } from './dom/traversal/node-iterator.js';
export { TreeWalker } from './dom/traversal/tree-walker.js';
export { XPathEvaluator, XPathExpression, XPathResult } from './dom/query/index.js';
export type { QueryOptions, XPathNSResolver } from './dom/query/index.js';
