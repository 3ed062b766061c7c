import { asciiLowerCase } from '../../base/strings.js';
import type { Attr } from '../nodes/attr.js';
import { attributeCount, foldsCase } from '../algorithms/attributes.js';
import type { Element } from '../nodes/element.js';
import { defineInterface, domError, requireArguments } from '../nodes/webidl.js';
import { Collection, type Items } from './collection.js';
import { withLiveProperties } from './live-properties.js';

class AttributeNodes implements Items<Attr> {
  constructor(readonly element: Element) {}

  get length(): number {
    return attributeCount(this.element);
  }

  at(index: number): Attr | undefined {
    return index < this.length ? this.element._attributeNode(index * 2) : undefined;
  }
}

/** The live list of an element's attributes, which also gives them by name. */
export class NamedNodeMap extends Collection<Attr> {
  /** @internal */
  constructor(element: Element) {
    super(new AttributeNodes(element));
    return withLiveProperties(this);
  }

  /** @internal */
  private get _element(): Element {
    return (this._items as AttributeNodes).element;
  }

  /** The attribute with this qualified name, or null. */
  getNamedItem(qualifiedName: string): Attr | null {
    requireArguments(arguments.length, 1);
    return this._element.getAttributeNode(qualifiedName);
  }

  /** The attribute with this namespace and local name, or null. */
  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    requireArguments(arguments.length, 2);
    return this._element.getAttributeNodeNS(namespace, localName);
  }

  /** Adds an attribute, and returns the one that it replaces. */
  setNamedItem(attribute: Attr): Attr | null {
    return this._element.setAttributeNode(attribute);
  }

  /** The same as `setNamedItem`. */
  setNamedItemNS(attribute: Attr): Attr | null {
    return this._element.setAttributeNode(attribute);
  }

  /** Removes and returns the attribute with this qualified name, which must exist. */
  removeNamedItem(qualifiedName: string): Attr {
    requireArguments(arguments.length, 1);
    return this._remove(this.getNamedItem(qualifiedName), qualifiedName);
  }

  /** Removes and returns the attribute with this namespace and local name, which must exist. */
  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    requireArguments(arguments.length, 2);
    return this._remove(this.getNamedItemNS(namespace, localName), localName);
  }

  /** @internal */
  private _remove(attribute: Attr | null, name: string): Attr {
    if (attribute === null) throw domError('NotFoundError', `There is no attribute "${name}"`);
    return this._element.removeAttributeNode(attribute);
  }

  /** @internal Where names are folded to lower case, one with a capital is no property. */
  private _canName(name: string): boolean {
    return !foldsCase(this._element) || name === asciiLowerCase(name);
  }

  /** @internal */
  _named(name: string): Attr | null {
    return this._canName(name) ? this.getNamedItem(name) : null;
  }

  /** @internal */
  _names(): Set<string> {
    return new Set(this._element.getAttributeNames().filter((name) => this._canName(name)));
  }

  static {
    defineInterface(this.prototype, 'NamedNodeMap');
  }
}
