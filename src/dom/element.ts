import type { AttributeList, Name } from '../base/name.js';
import type { DocumentFragment } from './document-fragment.js';
import { NodeType } from '../base/node-type.js';
import type { Document } from './document.js';
import { Node } from './node.js';

/** What few elements have, made when first needed. */
export interface ElementExtras {
  /** A template's content. */
  content?: DocumentFragment;
  /** The parser made this html, head or body element with no tag for it in the source. */
  implied?: boolean;
}

export class Element extends Node {
  /** @internal */
  declare _name: Name;
  /** @internal Owned by this element alone. */
  declare _attributes: AttributeList | null;
  /** @internal */
  declare _extras: ElementExtras | null;

  /** @internal */
  constructor(document: Document, name: Name, attributes: AttributeList | null) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._first = null;
    this._last = null;
    this._name = name;
    this._attributes = attributes;
    this._extras = null;
  }

  get nodeType(): number {
    return NodeType.Element;
  }
}
