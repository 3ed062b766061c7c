import { internName, type Name } from '../../../base/name.js';
import { splitTokens } from '../../../base/strings.js';
import {
  appendAttribute,
  indexByName,
  putAttribute,
  setValueAt,
  valueAt,
} from '../../../dom/algorithms/attributes.js';
import { ELEMENT_MEMBERS } from '../../../dom/html/index.js';
import type { Attr as CoreAttr } from '../../../dom/nodes/attr.js';
import { DocumentFragment as CoreFragment } from '../../../dom/nodes/document-fragment.js';
import type { Document } from '../../../dom/nodes/document.js';
import { Element as CoreElement } from '../../../dom/nodes/element.js';
import type { LocationPage } from '../../../dom/nodes/location.js';
import { foldedFor, isLegacy } from './dialect.js';
import { Attr } from './leaves.js';
import { LIST_WATCHER, type NodeList } from './lists.js';
import { LOOKUPS } from './live-list.js';
import { defineNode, keysOf, NAMELESS, placedAs } from './members.js';
import { NamedNodeMap } from './named-node-map.js';
import { nameIn } from './names.js';
import { nameMembers } from './renaming.js';

/** What stands for the value of a missing attribute. */
const missing = (element: Element): string | null => (isLegacy(element) ? '' : null);

const ATTRIBUTES = {
  get attributes(): NamedNodeMap {
    const element = this as unknown as Element;
    // In a document of the core, nothing would keep the map in step.
    if (element._document._watcher !== LIST_WATCHER) element._attributeMap = null;
    return (element._attributeMap ??= new NamedNodeMap(element));
  },
};

/**
 * The core's prototype without what reflects attributes or markup. Libraries tell text from elements
 * by `'data' in node`, and keep their own `id` or `value` on an element.
 */
function plainElementPrototype(): object {
  const members = Object.getOwnPropertyDescriptors(CoreElement.prototype);
  const reflecting = splitTokens('id className classList innerHTML outerHTML insertAdjacentHTML');
  for (const key of [...keysOf(ELEMENT_MEMBERS), ...reflecting])
    Reflect.deleteProperty(members, key);
  return Object.create(Object.getPrototypeOf(CoreElement.prototype), members);
}

export class Element extends CoreElement {
  _locations: LocationPage | undefined = undefined;
  _record = 0;
  _children: NodeList | null = null;
  _attributeMap: NamedNodeMap | null = null;

  override _copy(document: Document): Element {
    return placedAs(this, new Element(document, this._name, this._attributes?.slice() ?? null));
  }

  override _attributeNode(index: number): CoreAttr {
    const nodes = ((this._extras ??= {}).attributeNodes ??= []);
    const list = this._attributes!;
    return (nodes[index / 2] ??= new Attr(
      this._document,
      list[index] as Name,
      list[index + 1] as string,
      this,
    ));
  }

  override getAttribute(name: string): string | null {
    return valueAt(this, indexByName(this, foldedFor(this, name))) ?? missing(this);
  }

  override getAttributeNS(namespace: string | null, localName: string): string | null {
    return super.getAttributeNS(namespace, localName) ?? missing(this);
  }

  override getAttributeNode(name: string): CoreAttr | null {
    return super.getAttributeNode(foldedFor(this, name));
  }

  override hasAttribute(name: string): boolean {
    return super.hasAttribute(foldedFor(this, name));
  }

  override removeAttribute(name: string): void {
    super.removeAttribute(foldedFor(this, name));
  }

  override setAttribute(name: string, value: string): void {
    const folded = foldedFor(this, name);
    const index = indexByName(this, folded);
    if (index < 0) appendAttribute(this, internName(null, null, folded), `${value}`);
    else setValueAt(this, index, `${value}`);
  }

  override setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    const name = nameIn(this, namespace, qualifiedName);
    // Two attributes of one name could not be written.
    const index = indexByName(this, name.qualifiedName);
    if (index < 0) return putAttribute(this, name, `${value}`);
    setValueAt(this, index, `${value}`);
    if ((this._attributes![index] as Name).namespace === name.namespace) return;
    const { qualifiedName: nodeName, namespace: namespaceURI } = name;
    Object.assign(this._attributeNode(index), { nodeName, namespaceURI });
  }

  static {
    Object.setPrototypeOf(this.prototype, plainElementPrototype());
    defineNode(this.prototype, LOOKUPS, ATTRIBUTES, nameMembers('tagName'));
  }
}

export class DocumentFragment extends CoreFragment {
  _children: NodeList | null = null;

  override _copy(document: Document): DocumentFragment {
    return new DocumentFragment(document);
  }

  static {
    defineNode(this.prototype, NAMELESS, LOOKUPS);
  }
}
