import { NodeType } from '../base/node-type.js';
import type { DocumentFragment } from './document-fragment.js';
import type { Element } from './element.js';
import { Node } from './node.js';

/** Parses markup as the content of `context`: as HTML in an HTML document, else as XML. */
export type FragmentParser = (markup: string, context: Element) => DocumentFragment;

export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks';

export interface DocumentSettings {
  /** `text/html` makes an HTML document, anything else an XML one. */
  contentType: string;
  parseFragment: FragmentParser;
  url?: string;
  characterSet?: string;
  scripting?: boolean;
}

export interface XMLDeclaration {
  version: string;
  encoding: string | null;
  standalone: boolean | null;
}

export class Document extends Node {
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
  /** @internal The inert document that owns the content of this one's templates. */
  _templateOwner: Document | null = null;

  /** @internal */
  constructor(settings: DocumentSettings) {
    super();
    this._document = this;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._first = null;
    this._last = null;
    this._isHTML = settings.contentType === 'text/html';
    this._contentType = settings.contentType;
    this._url = settings.url ?? 'about:blank';
    this._characterSet = settings.characterSet ?? 'UTF-8';
    this._scripting = settings.scripting ?? false;
    this._parseFragment = settings.parseFragment;
  }

  /** @internal */
  _templateDocument(): Document {
    if (this._templateOwner === null) {
      const owner = new Document({
        contentType: this._isHTML ? 'text/html' : 'application/xml',
        parseFragment: this._parseFragment,
      });
      this._templateOwner = owner._templateOwner = owner;
    }
    return this._templateOwner;
  }

  get nodeType(): number {
    return NodeType.Document;
  }
}
