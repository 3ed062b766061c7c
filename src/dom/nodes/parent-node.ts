import type { HTMLCollection } from '../collections/html-collection.js';
import { childrenOf, type CollectionExtras } from '../collections/lookups.js';
import { staticNodeList, type NodeList } from '../collections/node-list.js';
import type { Element } from './element.js';
import { ensureInsertable } from '../algorithms/hierarchy.js';
import type { ElementFor } from '../html/index.js';
import { gather, move, preInsert, replaceAll } from '../algorithms/mutation.js';
import { Node } from './node.js';
import {
  compileCSS,
  compileEither,
  compileSelection,
  compileXPath,
  type QueryOptions,
} from '../query/index.js';
import { firstElement, lastElement } from '../algorithms/walk.js';
import { requireArguments, toNode, toNodeOrNull } from './webidl.js';

/** What the type argument of a query must have. Our element types fit, and so do lib.dom's. */
export interface ElementLike {
  /** The element's name. */
  readonly tagName: string;
}

/** A node that can have children: an element, a document or a fragment. */
export abstract class ParentNode extends Node {
  /** @internal */
  declare _extras: CollectionExtras | null;

  /** The live list of the children that are elements. */
  get children(): HTMLCollection {
    return childrenOf(this);
  }

  /** The first child that is an element, or null. */
  get firstElementChild(): Element | null {
    return firstElement(this);
  }

  /** The last child that is an element, or null. */
  get lastElementChild(): Element | null {
    return lastElement(this);
  }

  /** The number of children that are elements. */
  get childElementCount(): number {
    return this._first === null ? 0 : childrenOf(this).length;
  }

  /** Puts nodes and text before the first child. */
  prepend(...nodes: (Node | string)[]): void {
    preInsert(this, gather(this._document, nodes), this._first);
  }

  /** Puts nodes and text after the last child. */
  append(...nodes: (Node | string)[]): void {
    preInsert(this, gather(this._document, nodes), null);
  }

  /** Makes nodes and text the only children. */
  replaceChildren(...nodes: (Node | string)[]): void {
    const node = gather(this._document, nodes);
    ensureInsertable(this, node, null, () => true);
    replaceAll(this, node);
  }

  /** Moves a node of this tree before `child`, or to the end if that is null. */
  moveBefore(node: Node, child: Node | null): void {
    requireArguments(arguments.length, 2);
    move(this, toNode(node), toNodeOrNull(child));
  }

  /** The first descendant that matches a selector, or null. */
  querySelector<S extends string>(selectors: S): ElementFor<S, Element> | null;
  /** The first descendant that matches a selector, taken to be of the given type, or null. */
  querySelector<E extends ElementLike>(selectors: string): E | null;
  querySelector(selectors: string): unknown {
    requireArguments(arguments.length, 1);
    return compileSelection(selectors).first(this) as Element | null;
  }

  /** The descendants that match a selector now, in document order. */
  querySelectorAll<S extends string>(selectors: S): NodeList<ElementFor<S, Element>>;
  /** The descendants that match a selector now, taken to be of the given type. */
  querySelectorAll<E extends ElementLike>(selectors: string): NodeList<E>;
  querySelectorAll(selectors: string): unknown {
    requireArguments(arguments.length, 1);
    return staticNodeList(compileSelection(selectors).all(this) as Element[]);
  }

  /** An array of the elements that match a selector, which may use Ryoba's extensions. */
  css<S extends string>(selector: S, options?: QueryOptions): ElementFor<S, Element>[];
  /** An array of the elements that match a selector, taken to be of the given type. */
  css<E extends ElementLike>(selector: string, options?: QueryOptions): E[];
  css(selector: string, options?: QueryOptions): unknown {
    return compileCSS(this, selector, options).all(this) as Element[];
  }

  /** The first element that `css` would give, or null. */
  atCss<S extends string>(selector: S, options?: QueryOptions): ElementFor<S, Element> | null;
  /** The first element that `css` would give, taken to be of the given type, or null. */
  atCss<E extends ElementLike>(selector: string, options?: QueryOptions): E | null;
  atCss(selector: string, options?: QueryOptions): unknown {
    return compileCSS(this, selector, options).first(this) as Element | null;
  }

  /** The nodes that an XPath expression selects, in document order. */
  xpath<N extends Node = Node>(path: string, options?: QueryOptions): N[] {
    return compileXPath(this, path, options).all(this, options?.variables) as N[];
  }

  /** The first node that `xpath` would give, or null. */
  atXPath<N extends Node = Node>(path: string, options?: QueryOptions): N | null {
    return compileXPath(this, path, options).first(this, options?.variables) as N | null;
  }

  /** The value of an XPath expression, of whichever type it has. */
  xpathValue(expression: string, options?: QueryOptions): string | number | boolean | Node[] {
    return compileXPath(this, expression, options).value(this, options?.variables);
  }

  /** The nodes that a selector or an XPath expression finds, in document order. */
  search<N extends Node = Node>(text: string, options?: QueryOptions): N[] {
    return compileEither(this, text, options).all(this, options?.variables) as N[];
  }

  /** The first node that `search` would give, or null. */
  at<N extends Node = Node>(text: string, options?: QueryOptions): N | null {
    return compileEither(this, text, options).first(this, options?.variables) as N | null;
  }
}
