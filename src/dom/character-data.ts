import { NodeType } from '../base/node-type.js';
import type { Document } from './document.js';
import { Node } from './node.js';

export abstract class CharacterData extends Node {
  /** @internal */
  declare _data: string;
}

export class Text extends CharacterData {
  constructor(data: string, document: Document) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._data = data;
  }

  get nodeType(): number {
    return NodeType.Text;
  }
}

export class Comment extends CharacterData {
  constructor(data: string, document: Document) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._data = data;
  }

  get nodeType(): number {
    return NodeType.Comment;
  }
}

export class CDATASection extends Text {
  override get nodeType(): number {
    return NodeType.CDATASection;
  }
}

export class ProcessingInstruction extends CharacterData {
  /** @internal */
  declare _target: string;

  /** @internal */
  constructor(document: Document, target: string, data: string) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._data = data;
    this._target = target;
  }

  get nodeType(): number {
    return NodeType.ProcessingInstruction;
  }
}
