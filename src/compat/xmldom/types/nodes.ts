// The nodes as xmldom's users see them. At run time each is an instance of a class of the core.
import { CharacterData as CoreCharacterData } from '../../../dom/nodes/character-data.js';
import * as parents from '../nodes/element.js';
import * as leaves from '../nodes/leaves.js';
import { Node as CoreNode } from '../../../dom/nodes/node.js';
import type { QueryOptions } from '../../../dom/query/index.js';
import type { Document } from './document.js';
import type { LiveNodeList, NamedNodeMap, NodeList } from './lists.js';
import type { NodeFilter, XMLSerializerOptions } from './options.js';

/** A class whose instances only a document makes. */
export type Class<T> = abstract new () => T;

/** The constants of `Node`, which every node has too. */
export type NodeConstants = Pick<
  typeof CoreNode,
  keyof typeof CoreNode & (`${string}_NODE` | `DOCUMENT_POSITION_${string}`)
>;

/** A node of a document tree. */
export interface Node extends NodeConstants {
  /** The kind of node, such as `Node.ELEMENT_NODE`. */
  readonly nodeType: number;
  /** The qualified name, or a word such as `#text`. */
  readonly nodeName: string;
  /** The data of a leaf, or an attribute's value. */
  nodeValue: string | null;
  /** All the text inside. */
  textContent: string | null;
  /** The prefix, or null. */
  prefix: string | null;
  /** The name of an element or attribute, without its prefix. */
  readonly localName: string | null;
  /** The namespace, or null. */
  readonly namespaceURI: string | null;
  /** The document that the node belongs to. */
  readonly ownerDocument: Document | null;
  /** The address against which relative ones resolve. */
  readonly baseURI: string;
  /** Whether the root of the node's tree is a document. */
  readonly isConnected: boolean;
  /** The parent, or null. */
  readonly parentNode: Node | null;
  /** The parent if it is an element, or null. */
  readonly parentElement: Element | null;
  /** The live list of children. */
  readonly childNodes: NodeList;
  /** The first child, or null. */
  readonly firstChild: Node | null;
  /** The last child, or null. */
  readonly lastChild: Node | null;
  /** The sibling just before, or null. */
  readonly previousSibling: Node | null;
  /** The sibling just after, or null. */
  readonly nextSibling: Node | null;
  /** The line of the source where the node starts, from 1. */
  lineNumber?: number;
  /** The column of the source where the node starts, from 1. */
  columnNumber?: number;
  /** Makes `node` the last child. */
  appendChild<T extends Node>(node: T): T;
  /** Puts `node` before `child`, or at the end. */
  insertBefore<T extends Node>(node: T, child?: Node | null): T;
  /** Puts `node` in the place of `child`. */
  replaceChild(node: Node, child: Node): Node;
  /** Removes a child and returns it. */
  removeChild<T extends Node>(child: T): T;
  /** Whether the node has a child. */
  hasChildNodes(): boolean;
  /** A copy with no parent. It has children only if `deep` is true. */
  cloneNode(deep?: boolean): this;
  /** Joins the adjacent Text nodes inside. */
  normalize(): void;
  /** Whether `other` is this node or lies inside it. */
  contains(other: Node | null): boolean;
  /** The topmost ancestor, or the node itself. */
  getRootNode(options?: { composed?: boolean }): Node;
  /** Where `other` stands: a sum of the `DOCUMENT_POSITION_` constants. */
  compareDocumentPosition(other: Node): number;
  /** Whether `other` has the same names, attributes, data and children. */
  isEqualNode(other: Node | null): boolean;
  /** Whether `other` is this very node. */
  isSameNode(other: Node | null): boolean;
  /** Always true. */
  isSupported(feature: string, version?: string): boolean;
  /** The namespace that a prefix stands for here. */
  lookupNamespaceURI(prefix: string | null): string | null;
  /** A prefix that stands for the namespace here. */
  lookupPrefix(namespace: string | null): string | null;
  /** Whether the namespace is the default one here. */
  isDefaultNamespace(namespace: string | null): boolean;
  /** The markup of the node and all inside it. */
  toString(options?: NodeFilter | XMLSerializerOptions): string;
}

/** For `instanceof`, and its constants. */
export const Node = CoreNode as unknown as Class<Node> & NodeConstants;

/** A node that can have children. */
export interface ParentNode extends Node {
  /** The children that are elements. */
  readonly children: LiveNodeList<Element>;
  /** The descendants with this qualified name, or all for `*`. */
  getElementsByTagName(name: string): LiveNodeList<Element>;
  /** The descendants with this namespace and local name. Either may be `*`. */
  getElementsByTagNameNS(namespace: string | null, localName: string): LiveNodeList<Element>;
  /** The descendants that have all these classes. */
  getElementsByClassName(classNames: string): LiveNodeList<Element>;
  /** Ryoba's own: the elements that match a selector. */
  css(selector: string, options?: QueryOptions): Element[];
  /** Ryoba's own: the nodes that an XPath expression selects. */
  xpath<N extends Node = Node>(path: string, options?: QueryOptions): N[];
}

/** An element. */
export interface Element extends ParentNode {
  /** The qualified name. */
  readonly tagName: string;
  /** The live list of attributes. */
  readonly attributes: NamedNodeMap;
  /** Whether the element has any attribute. */
  hasAttributes(): boolean;
  /** Whether there is an attribute with this qualified name. */
  hasAttribute(name: string): boolean;
  /** Whether there is an attribute with this namespace and local name. */
  hasAttributeNS(namespace: string | null, localName: string): boolean;
  /** An attribute's value. For a missing one, null; under 0.8, the empty string. */
  getAttribute(name: string): string | null;
  /** As `getAttribute`, by namespace and local name. */
  getAttributeNS(namespace: string | null, localName: string): string | null;
  /** Sets an attribute. A new one has no namespace. */
  setAttribute(name: string, value: string): void;
  /** Sets an attribute in a namespace. */
  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void;
  /** Removes an attribute, if it is there. */
  removeAttribute(name: string): void;
  /** Removes an attribute in a namespace, if it is there. */
  removeAttributeNS(namespace: string | null, localName: string): void;
  /** The attribute with this qualified name, or null. */
  getAttributeNode(name: string): Attr | null;
  /** The attribute with this namespace and local name, or null. */
  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null;
  /** Adds an attribute, and returns the one that it replaces. */
  setAttributeNode(attribute: Attr): Attr | null;
  /** The same as `setAttributeNode`. */
  setAttributeNodeNS(attribute: Attr): Attr | null;
  /** Removes one of this element's attributes, and returns it. */
  removeAttributeNode(attribute: Attr): Attr;
}

/** For `instanceof`. */
export const Element = parents.Element as unknown as Class<Element>;

/** An attribute. */
export interface Attr extends Node {
  /** The qualified name. */
  readonly name: string;
  /** The value. */
  value: string;
  /** The element that has the attribute, or null. */
  readonly ownerElement: Element | null;
  /** Always true. */
  readonly specified: true;
}

/** For `instanceof`. */
export const Attr = leaves.Attr as unknown as Class<Attr>;

/** A node that holds a string. */
export interface CharacterData extends Node {
  /** The string. */
  data: string;
  /** The length of `data`. */
  readonly length: number;
  /** A part of the data. */
  substringData(offset: number, count: number): string;
  /** Adds to the end of the data. */
  appendData(data: string): void;
  /** Adds to the data at an offset. */
  insertData(offset: number, data: string): void;
  /** Removes a part of the data. */
  deleteData(offset: number, count: number): void;
  /** Replaces a part of the data. */
  replaceData(offset: number, count: number, data: string): void;
}

/** For `instanceof`. */
export const CharacterData = CoreCharacterData as unknown as Class<CharacterData>;

/** A run of text. */
export interface Text extends CharacterData {
  /** Moves the data from an offset on into a new next sibling, and returns that. */
  splitText(offset: number): Text;
}

/** For `instanceof`. */
export const Text = leaves.Text as unknown as Class<Text>;

/** An instruction, `<?target data?>`. The XML declaration is one too. */
export interface ProcessingInstruction extends CharacterData {
  /** The name after `<?`. */
  readonly target: string;
}

/** For `instanceof`. */
export const ProcessingInstruction =
  leaves.ProcessingInstruction as unknown as Class<ProcessingInstruction>;

/** A `<!DOCTYPE>`. */
export interface DocumentType extends Node {
  /** The name after `<!DOCTYPE`. */
  readonly name: string;
  /** The public identifier in its quotes, or the empty string. */
  readonly publicId: string;
  /** The system identifier in its quotes, or the empty string. */
  readonly systemId: string;
  /** The text between the brackets. */
  readonly internalSubset: string;
}

/** For `instanceof`. */
export const DocumentType = leaves.DocumentType as unknown as Class<DocumentType>;

/** Text between `<![CDATA[` and `]]>`. */
export interface CDATASection extends Text {}

/** For `instanceof`. */
export const CDATASection = leaves.CDATASection as unknown as Class<CDATASection>;

/** A comment. */
export interface Comment extends CharacterData {}

/** For `instanceof`. */
export const Comment = leaves.Comment as unknown as Class<Comment>;

/** A parent with no name. Inserting one inserts its children. */
export interface DocumentFragment extends ParentNode {}

/** For `instanceof`. */
export const DocumentFragment = parents.DocumentFragment as unknown as Class<DocumentFragment>;

/** A reference that is written as `&name;`. */
export interface EntityReference extends Node {}

/** For `instanceof`. */
export const EntityReference = leaves.EntityReference as unknown as Class<EntityReference>;

/** For `instanceof`. As in xmldom, no node is one. */
export const Entity = leaves.Entity as unknown as Class<Node>;

/** For `instanceof`. As in xmldom, no node is one. */
export const Notation = leaves.Notation as unknown as Class<Node>;
