import { NodeType } from '../../base/node-type.js';
import { defaults } from './defaults.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import { elementById } from '../algorithms/ids.js';
import { ParentNode } from './parent-node.js';
import { defineInterface, requireArguments, toDOMString } from './webidl.js';

/** The narrower types of inherited members. */
export interface DocumentFragment {
  /** The document that the fragment belongs to. */
  get ownerDocument(): Document;
  /** All the text inside. Setting it replaces the children. */
  get textContent(): string;
  set textContent(value: string | null);
}

/** A parent with no name. Inserting one inserts its children. */
export class DocumentFragment extends ParentNode {
  /** @internal The template whose content this is. */
  declare _host: Element | null;

  /** Makes an empty fragment. */
  constructor();
  /** @internal */
  constructor(document: Document);
  constructor(document = defaults.document()) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._first = null;
    this._last = null;
    this._host = null;
    this._extras = null;
  }

  /** @internal */
  _copy(document: Document): DocumentFragment {
    return new DocumentFragment(document);
  }

  /** `Node.DOCUMENT_FRAGMENT_NODE`. */
  override get nodeType(): number {
    return NodeType.DocumentFragment;
  }

  /** `#document-fragment`. */
  override get nodeName(): string {
    return '#document-fragment';
  }

  /** The first descendant with this id, or null. */
  getElementById(id: string): Element | null {
    requireArguments(arguments.length, 1);
    return elementById(this, toDOMString(id));
  }

  static {
    defineInterface(this.prototype, 'DocumentFragment');
  }
}
