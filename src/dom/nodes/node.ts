import { NodeType } from '../../base/node-type.js';
import type { ChildNode } from './child-node.js';
import { clone } from '../algorithms/clone.js';
import { childNodesOf } from '../collections/lookups.js';
import { liveNodeList, type NodeList } from '../collections/node-list.js';
import { areEqual, Position, positionOf } from '../algorithms/compare.js';
import type { Deferral } from './deferral.js';
import { describe, INSPECT } from './describe.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import { ensureChild } from '../algorithms/hierarchy.js';
import { baseURL } from '../html/urls.js';
import { locationOf, type SourceLocation } from './location.js';
import { preInsert, remove, replace } from '../algorithms/mutation.js';
import { locateNamespace, locatePrefix } from '../algorithms/namespace-lookup.js';
import type { ParentNode } from './parent-node.js';
import { path } from '../query/index.js';
import { descendantText, normalize, replaceWithText } from '../algorithms/text-content.js';
import { contains, isElement, rootOf } from '../algorithms/walk.js';
import {
  defineInterface,
  emptyToNull,
  requireArguments,
  toNode,
  toNodeOrNull,
  toText,
} from './webidl.js';

// Fields that start with an underscore are the tree's storage, shared within the package. This class
// has no constructor: each concrete class assigns all its own fields, which keeps those stores
// monomorphic and leaves the child pointers off leaves.

/** The names of Node's constants. */
type ConstantName = keyof typeof Node & (`${string}_NODE` | `DOCUMENT_POSITION_${string}`);

let noChildren: NodeList<ChildNode> | undefined;

// Libraries borrow Node's accessors for nodes of any kind, so each must answer for all of them. Where
// a class has one of its own, that is only a quicker way to the same answer.

type Valued = Node & Record<'value' | 'data', string>;

/** The member that `nodeValue` stands for, by node type. */
const VALUE_KEYS: Record<number, 'value' | 'data' | undefined> = {
  [NodeType.Attribute]: 'value',
  [NodeType.Text]: 'data',
  [NodeType.CDATASection]: 'data',
  [NodeType.ProcessingInstruction]: 'data',
  [NodeType.Comment]: 'data',
};

const holdsText = ({ nodeType: type }: Node): boolean =>
  type === NodeType.Element || type === NodeType.DocumentFragment;

/** Undefined for a prototype, whose members tools do read. */
function ofOwnClass<Key extends keyof Node>(node: Node, key: Key): Node[Key] {
  return node._document && Reflect.get(Object.getPrototypeOf(node), key, node);
}

/** Every node has the constants of its class. */
export interface Node extends Readonly<Record<ConstantName, number>> {
  // Declared here so that the XML parser's elements may have accessors for them.
  /** @internal */
  _previous: Node | null;
  /** @internal */
  _next: Node | null;
  /** @internal */
  _first: Node | null;
  /** @internal */
  _last: Node | null;
  /** @internal What makes the children when `_first` or `_last` is read, if they are not made yet. */
  _deferred?: Deferral | null;
}

/** A node of a document tree. */
export abstract class Node {
  /** The `nodeType` of an element. */
  static readonly ELEMENT_NODE = 1;
  /** The `nodeType` of an attribute. */
  static readonly ATTRIBUTE_NODE = 2;
  /** The `nodeType` of text. */
  static readonly TEXT_NODE = 3;
  /** The `nodeType` of a CDATA section. */
  static readonly CDATA_SECTION_NODE = 4;
  /** Historical: no node has this type. */
  static readonly ENTITY_REFERENCE_NODE = 5;
  /** Historical: no node has this type. */
  static readonly ENTITY_NODE = 6;
  /** The `nodeType` of a processing instruction. */
  static readonly PROCESSING_INSTRUCTION_NODE = 7;
  /** The `nodeType` of a comment. */
  static readonly COMMENT_NODE = 8;
  /** The `nodeType` of a document. */
  static readonly DOCUMENT_NODE = 9;
  /** The `nodeType` of a doctype. */
  static readonly DOCUMENT_TYPE_NODE = 10;
  /** The `nodeType` of a fragment. */
  static readonly DOCUMENT_FRAGMENT_NODE = 11;
  /** Historical: no node has this type. */
  static readonly NOTATION_NODE = 12;
  /** The other node is in another tree. */
  static readonly DOCUMENT_POSITION_DISCONNECTED: number = Position.Disconnected;
  /** The other node comes first. */
  static readonly DOCUMENT_POSITION_PRECEDING: number = Position.Preceding;
  /** The other node comes later. */
  static readonly DOCUMENT_POSITION_FOLLOWING: number = Position.Following;
  /** The other node is an ancestor. */
  static readonly DOCUMENT_POSITION_CONTAINS: number = Position.Contains;
  /** The other node is a descendant. */
  static readonly DOCUMENT_POSITION_CONTAINED_BY: number = Position.ContainedBy;
  /** The order is arbitrary, though it stays the same. */
  static readonly DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: number =
    Position.ImplementationSpecific;

  /** @internal A document is its own. */
  declare _document: Document;
  /** @internal */
  declare _parent: Node | null;
  /** @internal An element's preorder number, which the query index assigns when it needs one. */
  declare _order: number;

  /** @internal A copy with no children. */
  abstract _copy(document: Document): Node;

  /** The kind of node, such as `Node.ELEMENT_NODE`. */
  get nodeType(): number {
    return ofOwnClass(this, 'nodeType');
  }

  /** An element's tag name, an attribute's name, or a word such as `#text`. */
  get nodeName(): string {
    return ofOwnClass(this, 'nodeName');
  }

  /** The data of text, a comment or a processing instruction, or an attribute's value. */
  get nodeValue(): string | null {
    const key = VALUE_KEYS[this.nodeType];
    return key ? (this as Node as Valued)[key] : null;
  }

  set nodeValue(value: string | null) {
    const key = VALUE_KEYS[this.nodeType];
    if (key) (this as Node as Valued)[key] = toText(value);
  }

  /** All the text inside the node. Null for a document and a doctype. */
  get textContent(): string | null {
    return holdsText(this) ? descendantText(this) : this.nodeValue;
  }

  set textContent(value: string | null) {
    if (holdsText(this)) replaceWithText(this, toText(value));
    else this.nodeValue = value;
  }

  /** The document that the node belongs to. Null for a document. */
  get ownerDocument(): Document | null {
    return this._document === (this as Node) ? null : this._document;
  }

  /** The address against which the document's relative URLs resolve. */
  get baseURI(): string {
    return baseURL(this._document);
  }

  /** Whether the root of the node's tree is a document. */
  get isConnected(): boolean {
    return rootOf(this).nodeType === NodeType.Document;
  }

  /** Where the node stood in the source, if that was parsed with `locations: true`. */
  get location(): SourceLocation | null {
    return locationOf(this);
  }

  /** An XPath expression that finds exactly this node. */
  get path(): string {
    return path(this);
  }

  /** The parent, or null. */
  get parentNode(): ParentNode | null {
    return this._parent as ParentNode | null;
  }

  /** The parent if it is an element, or null. */
  get parentElement(): Element | null {
    return isElement(this._parent) ? this._parent : null;
  }

  /** The live list of children. */
  get childNodes(): NodeList<ChildNode> {
    if (holdsText(this) || this._document === (this as Node)) return childNodesOf(this as never);
    return (noChildren ??= liveNodeList<ChildNode>([]));
  }

  /** The first child, or null. */
  get firstChild(): ChildNode | null {
    return this._first as ChildNode | null;
  }

  /** The last child, or null. */
  get lastChild(): ChildNode | null {
    return this._last as ChildNode | null;
  }

  /** The sibling just before, or null. */
  get previousSibling(): ChildNode | null {
    return this._previous as ChildNode | null;
  }

  /** The sibling just after, or null. */
  get nextSibling(): ChildNode | null {
    return this._next as ChildNode | null;
  }

  /** The topmost ancestor, or the node itself. */
  getRootNode(_options?: { composed?: boolean }): Node {
    return rootOf(this);
  }

  /** Whether the node has a child. */
  hasChildNodes(): boolean {
    return this._first !== null;
  }

  /** Whether `other` is this node or lies inside it. */
  contains(other: Node | null): boolean {
    requireArguments(arguments.length, 1);
    return toNodeOrNull(other) !== null && contains(this, other!);
  }

  /** Where `other` stands: a sum of the `DOCUMENT_POSITION_` constants. */
  compareDocumentPosition(other: Node): number {
    return positionOf(toNode(other), this);
  }

  /** Whether `other` has the same names, attributes, data and children. */
  isEqualNode(other: Node | null): boolean {
    requireArguments(arguments.length, 1);
    return toNodeOrNull(other) !== null && areEqual(this, other!);
  }

  /** Whether `other` is this very node. */
  isSameNode(other: Node | null): boolean {
    requireArguments(arguments.length, 1);
    return toNodeOrNull(other) === this;
  }

  /** A copy with no parent. It has children only if `deep` is true. */
  cloneNode(deep = false): this {
    return clone(this, this._document, deep);
  }

  /** Drops the empty Text nodes inside, and joins adjacent ones. */
  normalize(): void {
    normalize(this);
  }

  /** The namespace that a prefix stands for here. Null asks for the default namespace. */
  lookupNamespaceURI(prefix: string | null): string | null {
    requireArguments(arguments.length, 1);
    return locateNamespace(this, emptyToNull(prefix));
  }

  /** A prefix that stands for the namespace here, or null. */
  lookupPrefix(namespace: string | null): string | null {
    requireArguments(arguments.length, 1);
    return locatePrefix(this, emptyToNull(namespace));
  }

  /** Whether the namespace is the default one here. */
  isDefaultNamespace(namespace: string | null): boolean {
    requireArguments(arguments.length, 1);
    return locateNamespace(this, null) === emptyToNull(namespace);
  }

  /** Makes `node` the last child, taking it from where it was. */
  appendChild<T extends Node>(node: T): T {
    return preInsert(this, toNode(node), null);
  }

  /** Puts `node` before `child`, or at the end if that is null. */
  insertBefore<T extends Node>(node: T, child: Node | null): T {
    requireArguments(arguments.length, 2);
    return preInsert(this, toNode(node), toNodeOrNull(child));
  }

  /** Puts `node` in the place of `child`, and returns `child`. */
  replaceChild<T extends Node>(node: Node, child: T): T {
    replace(this, toNode(node), toNode(child));
    return child;
  }

  /** Removes a child and returns it. */
  removeChild<T extends Node>(child: T): T {
    ensureChild(this, toNode(child));
    remove(child);
    return child;
  }

  /** @internal */
  [INSPECT](): string {
    return describe(this);
  }

  /** @internal Test runners print this in place of the pointers. */
  toJSON(): string {
    return describe(this);
  }

  static {
    // The constants are the class's enumerable properties, and every node has them too.
    Object.assign(this.prototype, this, { _first: null, _last: null, _order: 0 });
    defineInterface(this.prototype, 'Node');
  }
}
