import type { Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import type { Attr } from './attr.js';
import { clone } from '../algorithms/clone.js';
import type { Follower } from '../collections/follower.js';
import { defaults } from './defaults.js';
import { DocumentFactory } from './document-factory.js';
import type { DocumentFragment } from './document-fragment.js';
import type { DocumentType } from './document-type.js';
import { DOMImplementation } from './dom-implementation.js';
import type { Element } from './element.js';
import { DOCUMENT_MEMBERS, type HTMLDocumentMembers } from '../html/index.js';
import { elementById } from '../algorithms/ids.js';
import { adopt } from '../algorithms/mutation.js';
import type { Node } from './node.js';
import type { DocumentIndex } from '../query/document-index.js';
import { XPathExpression, type XPathNSResolver, type XPathResult } from '../query/index.js';
import type { IteratorRegistry } from '../traversal/iterator-registry.js';
import { firstElement } from '../algorithms/walk.js';
import { defineInterface, domError, requireArguments, toDOMString, toNode } from './webidl.js';

/** @internal Parses markup as the content of `context`: as HTML in an HTML document, else as XML. */
export type FragmentParser = (markup: string, context: Element) => DocumentFragment;

/** @internal */
export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks';

/** @internal */
export interface DocumentSettings {
  /** `text/html` makes an HTML document, anything else an XML one. */
  contentType: string;
  parseFragment: FragmentParser;
  url?: string;
  characterSet?: string;
  scripting?: boolean;
}

/** @internal */
export interface XMLDeclaration {
  version: string;
  encoding: string | null;
  standalone: boolean | null;
}

/** @internal Hears of each change to the nodes of a window's document. */
export interface Watcher {
  focused?: Element | null;
  didInsert(node: Node): void;
  willRemove(node: Node): void;
  /** `oldValue` is null for a new attribute. */
  didChangeAttribute(element: Element, name: Name, oldValue: string | null): void;
}

function settingsFor(contentType: string): DocumentSettings {
  return {
    contentType,
    parseFragment: (markup, context) => defaults.parseFragment(markup, context),
  };
}

function toMovable<T extends Node>(node: T): T {
  if (toNode(node).nodeType !== NodeType.Document) return node;
  throw domError(
    'NotSupportedError',
    'A document cannot go into another: pass its documentElement',
  );
}

/** The members that HTML adds. */
export interface Document extends HTMLDocumentMembers {}

/** An HTML or XML document. */
export class Document extends DocumentFactory {
  /** @internal */
  _isHTML: boolean;
  /** @internal */
  _contentType: string;
  /** @internal */
  _url: string;
  /** @internal */
  _characterSet: string;
  /** @internal */
  _scripting: boolean;
  /** @internal */
  _parseFragment: FragmentParser;
  /** @internal */
  _mode: DocumentMode = 'no-quirks';
  /** @internal */
  _xmlDeclaration: XMLDeclaration | null = null;
  /** @internal The attributes that the DTD gives the type ID, by their element's qualified name. */
  _idAttributes: Map<string, string[]> | null = null;
  /** @internal Grows whenever a node that this document owns is inserted or removed. */
  _treeVersion = 0;
  /** @internal Grows whenever an attribute of an element that this document owns changes. */
  _attributeVersion = 0;
  /** @internal Grows whenever a control that this document owns is checked or selected. */
  _stateVersion = 0;
  /** @internal Grows whenever the data of a node that this document owns changes. */
  _dataVersion = 0;
  /** @internal A parser has tied a control to a form that does not hold it. */
  _hasFormTies = false;
  /** @internal Told before a node's data, attributes or children change; `child` comes or goes. */
  _willChange: ((node: Node, child?: Node) => void) | null = null;
  /** @internal The inert document that owns the content of this one's templates. */
  _templateOwner: Document | null = null;
  /** @internal */
  _index: DocumentIndex | null = null;
  /** @internal The live lists and indexes that changes patch, the one read last at the end. */
  _followers: Follower[] = [];
  /** @internal */
  _iterators: IteratorRegistry | null = null;
  /** @internal */
  _watcher: Watcher | null = null;
  /** @internal */
  _implementation: DOMImplementation | null = null;

  /** Makes an empty XML document. */
  constructor();
  /** @internal */
  constructor(settings: DocumentSettings);
  constructor(settings = settingsFor('application/xml')) {
    super();
    this._document = this;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._first = null;
    this._last = null;
    this._extras = null;
    this._isHTML = settings.contentType === 'text/html';
    this._contentType = settings.contentType;
    this._url = settings.url ?? 'about:blank';
    this._characterSet = settings.characterSet ?? 'UTF-8';
    this._scripting = settings.scripting ?? false;
    this._parseFragment = settings.parseFragment;
  }

  /** @internal An empty document that parses markup as this one does. */
  _spawn(contentType: string): Document {
    return new Document({ contentType, parseFragment: this._parseFragment });
  }

  /** @internal */
  _templateDocument(): Document {
    if (this._templateOwner === null) {
      const owner = this._spawn(this._isHTML ? 'text/html' : 'application/xml');
      this._templateOwner = owner._templateOwner = owner;
    }
    return this._templateOwner;
  }

  /** @internal */
  _copy(): Document {
    const copy = this._spawn(this._contentType);
    copy._url = this._url;
    copy._characterSet = this._characterSet;
    copy._scripting = this._scripting;
    copy._mode = this._mode;
    copy._xmlDeclaration = this._xmlDeclaration;
    copy._idAttributes = this._idAttributes;
    return copy;
  }

  /** `Node.DOCUMENT_NODE`. */
  override get nodeType(): number {
    return NodeType.Document;
  }

  /** `#document`. */
  override get nodeName(): string {
    return '#document';
  }

  /** The root element. As in lib.dom, the type leaves out the null of a document that has none. */
  get documentElement(): Element {
    return firstElement(this)!;
  }

  /** The document itself, so that `const { document } = parseHTML(html)` works as in linkedom. */
  get document(): this {
    return this;
  }

  /** The doctype, or null. */
  get doctype(): DocumentType | null {
    let node = this._first;
    while (node !== null && node.nodeType !== NodeType.DocumentType) node = node._next;
    return node as DocumentType | null;
  }

  /** The media type: `text/html`, or one of XML's. */
  get contentType(): string {
    return this._contentType;
  }

  /** `BackCompat` in quirks mode, else `CSS1Compat`. */
  get compatMode(): string {
    return this._mode === 'quirks' ? 'BackCompat' : 'CSS1Compat';
  }

  /** The encoding that the source was read in. */
  get characterSet(): string {
    return this._characterSet;
  }

  /** An old name for `characterSet`. */
  get charset(): string {
    return this._characterSet;
  }

  /** An old name for `characterSet`. */
  get inputEncoding(): string {
    return this._characterSet;
  }

  /** Makes other documents, and doctypes. */
  get implementation(): DOMImplementation {
    return (this._implementation ??= new DOMImplementation(this));
  }

  /** The first element with this id, or null. */
  getElementById(id: string): Element | null {
    requireArguments(arguments.length, 1);
    return elementById(this, toDOMString(id));
  }

  /** A copy of any document's node for this one. It has children only if asked for. */
  importNode<T extends Node>(node: T, deep: boolean | { selfOnly?: boolean } = false): T {
    return clone(toMovable(node), this, typeof deep === 'object' ? !deep?.selfOnly : deep);
  }

  /** Takes a node from its place, and makes it and all inside it this document's. */
  adoptNode<T extends Node>(node: T): T {
    const attribute = toMovable(node) as Node as Attr;
    attribute._owner?.removeAttributeNode(attribute);
    adopt(node, this);
    return node;
  }

  /** Runs an XPath expression, as in a browser. `type` is one of XPathResult's constants. */
  evaluate(
    expression: string,
    contextNode: Node,
    resolver?: XPathNSResolver | null,
    type?: number,
    result?: XPathResult | null,
  ): XPathResult {
    return new XPathExpression(expression, resolver).evaluate(contextNode, type, result);
  }

  /** Compiles an XPath expression, to run it many times. */
  createExpression(expression: string, resolver?: XPathNSResolver | null): XPathExpression {
    requireArguments(arguments.length, 1);
    return new XPathExpression(expression, resolver);
  }

  /** A resolver of the prefixes that are in scope at a node: the node itself. */
  createNSResolver(node: Node): Node {
    return toNode(node);
  }

  static {
    defineInterface(this.prototype, 'Document', ...DOCUMENT_MEMBERS);
    let blank: Document | undefined;
    defaults.document = () => (blank ??= new Document(settingsFor('text/html')));
  }
}

/** What every document that is not HTML is an instance of. */
export abstract class XMLDocument extends Document {
  /** All documents have one class at run time, which keeps the code that reads them fast. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Document && !value._isHTML;
  }
}
