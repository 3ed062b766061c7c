import { internName } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import type { Attr } from './attr.js';
import {
  appendAttribute,
  attributeCount,
  getAttributeValue,
  indexByName,
  indexByNamespace,
  indexOfNode,
  namesOf,
  putAttribute,
  putAttributeNode,
  removeAttributeAt,
  setAttributeValue,
  setValueAt,
  toAttributeName,
  toggleAttribute,
  valueAt,
} from '../algorithms/attributes.js';
import { DOMTokenList } from '../collections/dom-token-list.js';
import { NamedNodeMap } from '../collections/named-node-map.js';
import type { Element } from './element.js';
import { namespacedName, validName } from '../algorithms/names.js';
import { domError, emptyToNull, requireArguments, toDOMString, toNodeOfType } from './webidl.js';

function indexByPair(element: Element, namespace: unknown, localName: unknown): number {
  return indexByNamespace(element, emptyToNull(namespace), toDOMString(localName));
}

function nodeAt(element: Element, index: number): Attr | null {
  return index < 0 ? null : element._attributeNode(index);
}

const toAttr = (value: Attr) => toNodeOfType(value, NodeType.Attribute, 'an Attr');

/** The members of an element that read and write its attributes. */
export abstract class ElementAttributes {
  /** @internal Only elements have these members. */
  private get _element(): Element {
    return this as unknown as Element;
  }

  /** The `id` attribute, or the empty string. */
  get id(): string {
    return getAttributeValue(this._element, 'id') ?? '';
  }

  set id(value: string) {
    setAttributeValue(this._element, 'id', toDOMString(value));
  }

  /** The `class` attribute, or the empty string. */
  get className(): string {
    return getAttributeValue(this._element, 'class') ?? '';
  }

  set className(value: string) {
    setAttributeValue(this._element, 'class', toDOMString(value));
  }

  /** The classes, as a live set. */
  get classList(): DOMTokenList {
    return ((this._element._extras ??= {}).classList ??= new DOMTokenList(this._element, 'class'));
  }

  set classList(value: string) {
    this.className = value;
  }

  /** The live list of attributes. */
  get attributes(): NamedNodeMap {
    return ((this._element._extras ??= {}).attributes ??= new NamedNodeMap(this._element));
  }

  /** Whether the element has any attribute. */
  hasAttributes(): boolean {
    return attributeCount(this._element) > 0;
  }

  /** The qualified names of the attributes, in order. */
  getAttributeNames(): string[] {
    return namesOf(this._element).map((name) => name.qualifiedName);
  }

  /** The value of the attribute with this qualified name, or null. */
  getAttribute(qualifiedName: string): string | null {
    requireArguments(arguments.length, 1);
    return valueAt(this._element, indexByName(this._element, qualifiedName));
  }

  /** The value of the attribute with this namespace and local name, or null. */
  getAttributeNS(namespace: string | null, localName: string): string | null {
    requireArguments(arguments.length, 2);
    return valueAt(this._element, indexByPair(this._element, namespace, localName));
  }

  /** Whether there is an attribute with this qualified name. */
  hasAttribute(qualifiedName: string): boolean {
    requireArguments(arguments.length, 1);
    return indexByName(this._element, qualifiedName) >= 0;
  }

  /** Whether there is an attribute with this namespace and local name. */
  hasAttributeNS(namespace: string | null, localName: string): boolean {
    requireArguments(arguments.length, 2);
    return indexByPair(this._element, namespace, localName) >= 0;
  }

  /** Sets the attribute with this qualified name. A new one has no namespace. */
  setAttribute(qualifiedName: string, value: string): void {
    requireArguments(arguments.length, 2);
    const element = this._element;
    const name = toAttributeName(element, validName('attribute', qualifiedName));
    const index = indexByName(element, name);
    if (index < 0) appendAttribute(element, internName(null, null, name), toDOMString(value));
    else setValueAt(element, index, toDOMString(value));
  }

  /** Sets an attribute in a namespace. */
  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    requireArguments(arguments.length, 3);
    const name = namespacedName('attribute', namespace, qualifiedName);
    putAttribute(this._element, name, toDOMString(value));
  }

  /** Removes the attribute with this qualified name, if there is one. */
  removeAttribute(qualifiedName: string): void {
    requireArguments(arguments.length, 1);
    removeAttributeAt(this._element, indexByName(this._element, qualifiedName));
  }

  /** Removes the attribute with this namespace and local name, if there is one. */
  removeAttributeNS(namespace: string | null, localName: string): void {
    requireArguments(arguments.length, 2);
    removeAttributeAt(this._element, indexByPair(this._element, namespace, localName));
  }

  /** Adds or removes an attribute, as `force` says if given. Tells whether it is now present. */
  toggleAttribute(qualifiedName: string, force?: boolean): boolean {
    requireArguments(arguments.length, 1);
    return toggleAttribute(this, qualifiedName, force);
  }

  /** The attribute with this qualified name, or null. */
  getAttributeNode(qualifiedName: string): Attr | null {
    requireArguments(arguments.length, 1);
    return nodeAt(this._element, indexByName(this._element, qualifiedName));
  }

  /** The attribute with this namespace and local name, or null. */
  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    requireArguments(arguments.length, 2);
    return nodeAt(this._element, indexByPair(this._element, namespace, localName));
  }

  /** Adds an attribute, and returns the one that it replaces. */
  setAttributeNode(attribute: Attr): Attr | null {
    return putAttributeNode(this._element, toAttr(attribute));
  }

  /** The same as `setAttributeNode`. */
  setAttributeNodeNS(attribute: Attr): Attr | null {
    return this.setAttributeNode(attribute);
  }

  /** Removes one of this element's attributes, and returns it. */
  removeAttributeNode(attribute: Attr): Attr {
    if (toAttr(attribute)._owner !== this._element) {
      throw domError('NotFoundError', `The attribute "${attribute.name}" is not on this element`);
    }
    removeAttributeAt(this._element, indexOfNode(this._element, attribute));
    return attribute;
  }
}
