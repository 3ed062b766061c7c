import type { Element } from './element.js';
import { NodeType } from '../base/node-type.js';
import type { Document } from './document.js';
import { Node } from './node.js';

export class DocumentFragment extends Node {
  /** @internal The template whose content this is. */
  declare _host: Element | null;

  constructor(document: Document) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._first = null;
    this._last = null;
    this._host = null;
  }

  get nodeType(): number {
    return NodeType.DocumentFragment;
  }
}
