import { NodeType } from '../base/node-type.js';
import type { Document } from './document.js';
import { Node } from './node.js';

export class DocumentType extends Node {
  readonly name: string;
  readonly publicId: string;
  readonly systemId: string;
  /** The text between the brackets of an XML doctype, or null. */
  readonly internalSubset: string | null;

  /** @internal */
  constructor(
    document: Document,
    name: string,
    publicId: string,
    systemId: string,
    internalSubset: string | null = null,
  ) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
    this.internalSubset = internalSubset;
  }

  get nodeType(): number {
    return NodeType.DocumentType;
  }
}
