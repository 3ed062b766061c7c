import type { Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { detach } from '../../base/strings.js';
import { indexOfNode, setValueAt } from '../algorithms/attributes.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import { attributeLocationOf, type SourceLocation } from './location.js';
import { Node } from './node.js';
import { defineInterface, toDOMString } from './webidl.js';

/** The narrower types of inherited members. */
export interface Attr {
  /** The document that the attribute belongs to. */
  get ownerDocument(): Document;
  /** The same as `value`. */
  get nodeValue(): string;
  set nodeValue(value: string | null);
  /** The same as `value`. */
  get textContent(): string;
  set textContent(value: string | null);
}

/** An attribute as a node, made when first asked for. */
export class Attr extends Node {
  /** @internal */
  declare _name: Name;
  /** @internal Kept equal to the value in the owner's list. */
  declare _value: string;
  /** @internal */
  declare _owner: Element | null;

  /** @internal */
  constructor(document: Document, name: Name, value: string, owner: Element | null = null) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._name = name;
    this._value = value;
    this._owner = owner;
  }

  /** @internal */
  _copy(document: Document): Attr {
    return new Attr(document, this._name, this._value);
  }

  /** `Node.ATTRIBUTE_NODE`. */
  override get nodeType(): number {
    return NodeType.Attribute;
  }

  /** The same as `name`. */
  override get nodeName(): string {
    return this._name.qualifiedName;
  }

  /** The qualified name: the prefix and a colon, if there is one, then the local name. */
  get name(): string {
    return this._name.qualifiedName;
  }

  /** The name without its prefix. */
  get localName(): string {
    return this._name.localName;
  }

  /** The prefix, or null. */
  get prefix(): string | null {
    return this._name.prefix;
  }

  /** The namespace, or null. */
  get namespaceURI(): string | null {
    return this._name.namespace;
  }

  /** The value. */
  get value(): string {
    return detach(this._value);
  }

  set value(value: string) {
    if (this._owner === null) this._value = toDOMString(value);
    else setValueAt(this._owner, indexOfNode(this._owner, this), toDOMString(value));
  }

  /** The element that has the attribute, or null. */
  get ownerElement(): Element | null {
    return this._owner;
  }

  /** Always true. */
  get specified(): boolean {
    return true;
  }

  /** Where the name and value stood in the source, if that was parsed with `locations: true`. */
  override get location(): SourceLocation | null {
    return this._owner && attributeLocationOf(this._owner, this.name);
  }

  static {
    defineInterface(this.prototype, 'Attr');
  }
}
