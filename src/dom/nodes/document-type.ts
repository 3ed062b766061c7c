import type { AttributeRules } from '../../base/attribute-rules.js';
import { NodeType } from '../../base/node-type.js';
import { detach } from '../../base/strings.js';
import { ChildNode } from './child-node.js';
import type { Document } from './document.js';
import { defineInterface } from './webidl.js';

/** The narrower types of inherited members. */
export interface DocumentType {
  /** The document that the doctype belongs to. */
  get ownerDocument(): Document;
}

/** A `<!DOCTYPE>`. */
export class DocumentType extends ChildNode {
  /** @internal */
  declare _parts: [name: string, publicId: string, systemId: string, subset: string | null];
  /** @internal What the internal subset says about attributes, by their element's qualified name. */
  _attributeRules: Map<string, AttributeRules> | null = null;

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
    const subset = internalSubset && detach(internalSubset);
    this._parts = [detach(name), detach(publicId), detach(systemId), subset];
  }

  /** @internal */
  _copy(document: Document): DocumentType {
    const copy = new DocumentType(document, ...this._parts);
    copy._attributeRules = this._attributeRules;
    return copy;
  }

  /** `Node.DOCUMENT_TYPE_NODE`. */
  override get nodeType(): number {
    return NodeType.DocumentType;
  }

  /** The same as `name`. */
  override get nodeName(): string {
    return this.name;
  }

  /** The name after `<!DOCTYPE`. */
  get name(): string {
    return this._parts[0];
  }

  /** The public identifier, or the empty string. */
  get publicId(): string {
    return this._parts[1];
  }

  /** The system identifier, or the empty string. */
  get systemId(): string {
    return this._parts[2];
  }

  /** The text between the brackets of an XML doctype, or null. */
  get internalSubset(): string | null {
    return this._parts[3];
  }

  static {
    defineInterface(this.prototype, 'DocumentType');
  }
}
