import { NodeType } from '../../../base/node-type.js';
import { Attr as CoreAttr } from '../../../dom/nodes/attr.js';
import {
  Comment as CoreComment,
  ProcessingInstruction as CoreInstruction,
  Text as CoreText,
} from '../../../dom/nodes/character-data.js';
import { DocumentType as CoreDocumentType } from '../../../dom/nodes/document-type.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { LocationPage } from '../../../dom/nodes/location.js';
import { Node } from '../../../dom/nodes/node.js';
import { isLegacy } from './dialect.js';
import { defineNode, NAMELESS, placedAs } from './members.js';
import { nameMembers } from './renaming.js';

export class Attr extends CoreAttr {
  override _copy(document: Document): Attr {
    return new Attr(document, this._name, this._value);
  }

  static {
    defineNode(this.prototype, nameMembers('name'));
  }
}

export class Text extends CoreText {
  _locations: LocationPage | undefined = undefined;
  _record = 0;

  override _copy(document: Document): Text {
    return placedAs(this, new Text(this._data, document));
  }

  static {
    defineNode(this.prototype, NAMELESS);
  }
}

export class CDATASection extends Text {
  override _copy(document: Document): Text {
    return placedAs(this, new CDATASection(this._data, document));
  }

  override get nodeType(): number {
    return NodeType.CDATASection;
  }

  override get nodeName(): string {
    return '#cdata-section';
  }
}

export class Comment extends CoreComment {
  override _copy(document: Document): Comment {
    return placedAs(this, new Comment(this._data, document));
  }

  static {
    defineNode(this.prototype, NAMELESS);
  }
}

export class ProcessingInstruction extends CoreInstruction {
  override _copy(document: Document): ProcessingInstruction {
    return placedAs(this, new ProcessingInstruction(document, this._target, this._data));
  }

  get tagName(): string | undefined {
    return isLegacy(this) ? this._target : undefined;
  }

  static {
    defineNode(this.prototype, NAMELESS);
  }
}

/** As in xmldom, the identifiers keep their quotes. */
export class DocumentType extends CoreDocumentType {
  override _copy(document: Document): DocumentType {
    return placedAs(this, new DocumentType(document, ...this._parts));
  }

  static {
    defineNode(this.prototype, NAMELESS);
  }
}

/** Written as `&name;`. Only `createEntityReference` makes one. */
export class EntityReference extends Node {
  constructor(
    document: Document,
    private readonly _entity: string,
  ) {
    super();
    this._document = document;
    this._parent = this._previous = this._next = null;
  }

  _copy(document: Document): EntityReference {
    return new EntityReference(document, this._entity);
  }

  override get nodeType(): number {
    return Node.ENTITY_REFERENCE_NODE;
  }

  override get nodeName(): string {
    return this._entity;
  }

  static {
    defineNode(this.prototype, NAMELESS);
  }
}

// xmldom exports these two classes, and never makes a node of either.
export abstract class Entity extends Node {}
export abstract class Notation extends Node {}
