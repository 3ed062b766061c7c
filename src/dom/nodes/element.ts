import type { AttributeList, Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { Tag } from '../../base/tags.js';
import { Attr } from './attr.js';
import { foldsCase, slotOf, storedList } from '../algorithms/attributes.js';
import { ChildNode, NonDocumentTypeChildNode } from './child-node.js';
import type { DOMTokenList } from '../collections/dom-token-list.js';
import type { CollectionExtras } from '../collections/lookups.js';
import type { NamedNodeMap } from '../collections/named-node-map.js';
import type { DocumentFragment } from './document-fragment.js';
import { DocumentOrElement } from './document-or-element.js';
import type { Document } from './document.js';
import { ElementAttributes } from './element-attributes.js';
import {
  copyControlState,
  ELEMENT_MEMBERS,
  type ElementFor,
  type HTMLElementMembers,
  type HTMLState,
} from '../html/index.js';
import {
  insertAdjacent,
  insertAdjacentMarkup,
  setInnerMarkup,
  setOuterMarkup,
  type InsertPosition,
} from '../algorithms/markup-insertion.js';
import type { ElementLike } from './parent-node.js';
import { compileNearest, compileTest, cssPath } from '../query/index.js';
import { innerMarkup, outerMarkup } from '../serialize/index.js';
import { templateContent } from '../algorithms/template.js';
import type { Thinning } from '../algorithms/thinning.js';
import { descendantText, replaceWithText } from '../algorithms/text-content.js';
import {
  defineInterface,
  nullToEmpty,
  requireArguments,
  toDOMString,
  toNodeOfType,
  toText,
} from './webidl.js';

/** @internal What few elements have, made when first needed. */
export interface ElementExtras extends CollectionExtras {
  /** A template's content. */
  content?: DocumentFragment;
  /** The parser made this html, head or body element with no tag for it in the source. */
  implied?: boolean;
  /** The Attrs made so far, each at its attribute's position. */
  attributeNodes?: (Attr | undefined)[];
  thinning?: Thinning;
  attributes?: NamedNodeMap;
  classList?: DOMTokenList;
  html?: HTMLState;
}

/** The members that are mixed in. */
export interface Element
  extends
    Pick<
      NonDocumentTypeChildNode,
      Exclude<keyof NonDocumentTypeChildNode, keyof DocumentOrElement>
    >,
    ElementAttributes,
    HTMLElementMembers {
  /** The document that the element belongs to. */
  get ownerDocument(): Document;
}

/** An element, of any name and namespace. */
export class Element extends DocumentOrElement {
  /** @internal */
  declare _name: Name;
  /** @internal Owned by this element alone. */
  declare _attributes: AttributeList | null;
  /** @internal */
  declare _extras: ElementExtras | null;

  /** @internal */
  constructor(document: Document, name: Name, attributes: AttributeList | null) {
    super();
    this._document = document;
    this._parent = null;
    this._previous = null;
    this._next = null;
    this._order = 0;
    this._first = null;
    this._last = null;
    this._name = name;
    this._attributes = attributes;
    this._extras = null;
  }

  /** @internal */
  _copy(document: Document): Element {
    const copy = new Element(document, this._name, this._attributes?.slice() ?? null);
    if (this._extras?.implied) copy._extras = { implied: true };
    copyControlState(this, copy);
    return copy;
  }

  /** @internal What holds the children that markup gives this element. */
  _container(): Element | DocumentFragment {
    return this._name.tag === Tag.Template ? templateContent(this) : this;
  }

  /** @internal The one Attr for the attribute whose name is at `index` in `_attributes`. */
  _attributeNode(index: number): Attr {
    const list = storedList(this);
    const slot = slotOf(this, index);
    // An empty array would grow to hold seventeen.
    const nodes = ((this._extras ??= {}).attributeNodes ??= new Array(list.length / 2));
    return (nodes[slot / 2] ??= new Attr(
      this._document,
      list[slot] as Name,
      list[slot + 1] as string,
      this,
    ));
  }

  /** `Node.ELEMENT_NODE`. */
  override get nodeType(): number {
    return NodeType.Element;
  }

  /** The same as `tagName`. */
  override get nodeName(): string {
    return this.tagName;
  }

  /** The qualified name, in capitals for an HTML element in an HTML document. */
  get tagName(): string {
    return foldsCase(this) ? this._name.upperCaseName : this._name.qualifiedName;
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

  /** All the text inside. Setting it replaces the children. */
  override get textContent(): string {
    return descendantText(this);
  }

  override set textContent(value: string | null) {
    replaceWithText(this, toText(value));
  }

  /** The markup of the children: XML in an XML document. Setting it replaces them. */
  get innerHTML(): string {
    return innerMarkup(this);
  }

  set innerHTML(markup: string) {
    setInnerMarkup(this, nullToEmpty(markup));
  }

  /** The markup of the element and its children. Setting it replaces the element. */
  get outerHTML(): string {
    return outerMarkup(this);
  }

  set outerHTML(markup: string) {
    setOuterMarkup(this, nullToEmpty(markup));
  }

  /** A selector that finds exactly this element. */
  get cssPath(): string {
    return cssPath(this);
  }

  /** Whether the element matches a selector. */
  matches(selectors: string): boolean {
    requireArguments(arguments.length, 1);
    return compileTest(selectors).test(this);
  }

  /** An old name for `matches`. */
  webkitMatchesSelector(selectors: string): boolean {
    requireArguments(arguments.length, 1);
    return compileTest(selectors).test(this);
  }

  /** The nearest of this element and its ancestors that matches a selector, or null. */
  closest<S extends string>(selectors: S): ElementFor<S, Element> | null;
  /** The nearest match among this element and its ancestors, taken to be of the given type. */
  closest<E extends ElementLike>(selectors: string): E | null;
  closest(selectors: string): unknown {
    requireArguments(arguments.length, 1);
    return compileNearest(selectors).first(this) as Element | null;
  }

  /** Puts an element in or beside this one. Gives null if the place does not exist. */
  insertAdjacentElement<E extends Element>(position: InsertPosition, element: E): E | null {
    return insertAdjacent(this, position, toNodeOfType(element, NodeType.Element, 'an Element'));
  }

  /** Puts text in or beside this element. */
  insertAdjacentText(position: InsertPosition, text: string): void {
    requireArguments(arguments.length, 2);
    insertAdjacent(this, position, this._document.createTextNode(text));
  }

  /** Parses markup, and puts it in or beside this element. */
  insertAdjacentHTML(position: InsertPosition, markup: string): void {
    requireArguments(arguments.length, 2);
    insertAdjacentMarkup(this, position, toDOMString(markup));
  }

  static {
    const mixins = [ChildNode, NonDocumentTypeChildNode, ElementAttributes];
    const prototypes = mixins.map((mixin) => mixin.prototype);
    defineInterface(this.prototype, 'Element', ...prototypes, ...ELEMENT_MEMBERS);
  }
}
