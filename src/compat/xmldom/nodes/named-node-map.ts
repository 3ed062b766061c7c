import type { Attr } from '../../../dom/nodes/attr.js';
import { domError } from '../../../dom/nodes/webidl.js';
import type { Element } from './element.js';
import { List, truncate } from './lists.js';

export class NamedNodeMap extends List<Attr> {
  readonly #element: Element;

  constructor(element: Element) {
    super();
    this.#element = element;
    this.#fillFrom(0);
  }

  /** Takes note that an attribute has been added, changed or removed. */
  _follow(isNew: boolean): void {
    this.#fillFrom(isNew ? this.length : 0);
  }

  #fillFrom(first: number): void {
    const element = this.#element;
    const length = (element._attributes?.length ?? 0) / 2;
    for (let index = first; index < length; index++)
      this[index] = element._attributeNode(2 * index);
    if (length < this.length) truncate(this, length);
    this.length = length;
  }

  getNamedItem(name: string): Attr | null {
    return this.#element.getAttributeNode(name);
  }

  getNamedItemNS(namespace: string | null, localName: string): Attr | null {
    return this.#element.getAttributeNodeNS(namespace, localName);
  }

  setNamedItem(attribute: Attr): Attr | null {
    return this.#element.setAttributeNode(attribute);
  }

  setNamedItemNS(attribute: Attr): Attr | null {
    return this.setNamedItem(attribute);
  }

  removeNamedItem(name: string): Attr {
    return this.#remove(this.getNamedItem(name), name);
  }

  removeNamedItemNS(namespace: string | null, localName: string): Attr {
    return this.#remove(this.getNamedItemNS(namespace, localName), localName);
  }

  #remove(attribute: Attr | null, name: string): Attr {
    if (attribute === null) throw domError('NotFoundError', `There is no attribute "${name}"`);
    return this.#element.removeAttributeNode(attribute);
  }
}
