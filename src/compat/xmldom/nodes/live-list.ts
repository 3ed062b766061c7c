import { attributeValue } from '../../../base/name.js';
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { sideTable } from '../../../base/side-table.js';
import { splitTokens } from '../../../base/strings.js';
import { markupVersionOf } from '../../../dom/algorithms/changes.js';
import { firstElement, followingElement, nextElement } from '../../../dom/algorithms/walk.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { emptyToNull } from '../../../dom/nodes/webidl.js';
import { isInHTML } from './dialect.js';
import { NodeList, truncate, type Counted } from './lists.js';

type Filter = (element: Element) => boolean;

/** A loop over a list that sets each item's text does not make the list again. */
const treeVersionOf = (document: Counted): number =>
  document._treeVersion - (document._leafChanges ?? 0);

/**
 * Catches up with the tree when its `length` or `item` is read. An index alone does not make it, so
 * a loop to a length that was read beforehand may remove the items.
 */
export class LiveNodeList extends NodeList<Element> {
  readonly #root: Node;
  /** Null for all the children. */
  readonly #filter: Filter | null;
  readonly #versionOf: typeof treeVersionOf;
  #document: Document | null = null;
  #version = 0;
  #length = 0;

  constructor(root: Node, filter: Filter | null, versionOf = treeVersionOf) {
    super();
    this.#root = root;
    this.#filter = filter;
    this.#versionOf = versionOf;
    this.#refresh();
  }

  get _isCurrent(): boolean {
    const document = this.#root._document;
    return this.#document === document && this.#version === this.#versionOf(document);
  }

  #refresh(): number {
    if (this._isCurrent) return this.#length;
    const root = this.#root;
    const filter = this.#filter;
    let length = 0;
    for (
      let at = firstElement(root);
      at;
      at = filter ? followingElement(at, root) : nextElement(at)
    ) {
      if (filter === null || filter(at)) this[length++] = at;
    }
    truncate(this, length);
    this.#document = root._document;
    this.#version = this.#versionOf(root._document);
    return (this.#length = length);
  }

  static {
    Object.defineProperty(this.prototype, 'length', {
      get(this: LiveNodeList) {
        return this.#refresh();
      },
    });
  }
}

const childLists = sideTable<Node, LiveNodeList>();

/** The members that find the elements in a document, an element or a fragment. */
export const LOOKUPS = {
  get children(): LiveNodeList {
    const node = this as unknown as Node;
    const list = childLists.get(node);
    return list?._isCurrent ? list : childLists.set(node, new LiveNodeList(node, null));
  },

  /** Programs written for 0.8, which lacks it, may keep their own. */
  set children(value: unknown) {
    const plain = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(this, 'children', { value, ...plain });
  },

  getElementsByTagName(this: Node, qualifiedName: string): LiveNodeList {
    const wanted = `${qualifiedName}`;
    const inHTML = isInHTML(this) ? wanted.toLowerCase() : wanted;
    return new LiveNodeList(
      this,
      ({ _name: name }) =>
        wanted === '*' ||
        name.qualifiedName === (name.namespace === HTML_NAMESPACE ? inHTML : wanted),
    );
  },

  getElementsByTagNameNS(this: Node, uri: string | null, localName: string): LiveNodeList {
    const namespace = emptyToNull(uri);
    return new LiveNodeList(
      this,
      ({ _name: name }) =>
        (localName === '*' || name.localName === localName) &&
        (namespace === '*' || name.namespace === namespace),
    );
  },

  getElementsByClassName(this: Node, classNames: string): LiveNodeList {
    const wanted = splitTokens(`${classNames}`);
    const filter = (element: Element): boolean => {
      const classes = splitTokens(attributeValue(element._attributes, 'class') ?? '');
      return wanted.length > 0 && wanted.every((name) => classes.includes(name));
    };
    return new LiveNodeList(this, filter, markupVersionOf);
  },
};
