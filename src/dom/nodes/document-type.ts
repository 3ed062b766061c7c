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
  /** The name after `<!DOCTYPE`. */
  readonly name: string;
  /** The public identifier, or the empty string. */
  readonly publicId: string;
  /** The system identifier, or the empty string. */
  readonly systemId: string;
  /** The text between the brackets of an XML doctype, or null. */
  readonly internalSubset: string | null;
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
    this.name = detach(name);
    this.publicId = detach(publicId);
    this.systemId = detach(systemId);
    this.internalSubset = internalSubset && detach(internalSubset);
  }

  /** @internal */
  _copy(document: Document): DocumentType {
    const { name, publicId, systemId, internalSubset } = this;
    const copy = new DocumentType(document, name, publicId, systemId, internalSubset);
    copy._attributeRules = this._attributeRules;
    return copy;
  }

  /** `Node.DOCUMENT_TYPE_NODE`. */
  get nodeType(): number {
    return NodeType.DocumentType;
  }

  /** The same as `name`. */
  get nodeName(): string {
    return this.name;
  }

  static {
    defineInterface(this.prototype, 'DocumentType');
  }
}
