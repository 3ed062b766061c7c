import { NodeType } from '../../../base/node-type.js';
import { DocumentFragment } from '../../../dom/nodes/document-fragment.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { AcceptedElems, BasicAcceptedElems, Cheerio } from '../cheerio.js';
import { parseFragment } from '../markup/parse.js';
import { innerMarkup } from '../markup/render.js';
import { childrenOf, containerOf, copyOf, isParent, isRoot, put, takeOut } from '../nodes/edit.js';
import type { RawNode } from '../views/shapes.js';
import { contentFor, nodeOf } from '../views/index.js';
import { isCheerio, nodesOf } from './selection.js';
import { Traversing } from './traversing.js';

/** Markup, nodes, or a function that gives them from an item's index and inner markup. */
export type Content<T> =
  | BasicAcceptedElems<RawNode>[]
  | [(this: T, index: number, html: string) => BasicAcceptedElems<RawNode> | null | undefined];

type Target = BasicAcceptedElems<RawNode>;

const isList = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === 'object' && 'length' in value! && !('nodeType' in value);

/** Where content goes for a node: into which parent, and before which child. */
type Place = (node: Node) => [parent: Node | null, next: Node | null];

const AT_END: Place = (node) => [containerOf(node), null];
const AT_START: Place = (node) => [containerOf(node), containerOf(node)._first];
const BEFORE: Place = (node) => [node._parent, node];
const AFTER: Place = (node) => [node._parent, node._next];

/** The methods that put nodes in and take them out. With several targets, all but the last get copies. */
export abstract class Insertion<T> extends Traversing<T> {
  /** Puts content at the end of each item. */
  append(...content: Content<T>): this {
    return this._insert(content, AT_END);
  }

  /** Puts content at the start of each item. */
  prepend(...content: Content<T>): this {
    return this._insert(content, AT_START);
  }

  /** Puts content before each element. */
  before(...content: Content<T>): this {
    return this._insert(content, BEFORE);
  }

  /** Puts content after each element. */
  after(...content: Content<T>): this {
    return this._insert(content, AFTER);
  }

  /** Puts the items at the end of each target. */
  appendTo(target: Target): this {
    (isCheerio(target) ? target : this._make(target))._insert([this], AT_END);
    return this;
  }

  /** Puts the items at the start of each target. */
  prependTo(target: Target): this {
    (isCheerio(target) ? target : this._make(target))._insert([this], AT_START);
    return this;
  }

  /** Removes the items, puts copies of them before each target, and gives the copies. */
  insertBefore(target: Target): Cheerio<T> {
    return this._copyTo(target, BEFORE);
  }

  /** Removes the items, puts copies of them after each target, and gives the copies. */
  insertAfter(target: Target): Cheerio<T> {
    return this._copyTo(target, AFTER);
  }

  /** Puts content in the place of each item. Nodes are moved, and so end up at the last. */
  replaceWith(content: AcceptedElems<T>): this {
    for (const [index, item] of this.toArray().entries()) {
      const node = nodeOf(item);
      if (!node?._parent) continue;
      const given = typeof content === 'function' ? content.call(item, index, item) : content;
      const nodes = this._content(given, node);
      // The function may have moved the item.
      if (node._parent === null) continue;
      put(node._parent, nodes, node);
      if (!nodes.includes(node)) takeOut(node);
    }
    return this;
  }

  /** Takes the items, or those that match a selector, out of their trees. */
  remove(selector?: string): this {
    nodesOf(selector ? this.filter(selector) : this).forEach(takeOut);
    return this;
  }

  /** Removes the children of each item. */
  empty(): this {
    for (const node of nodesOf(this)) {
      if (isParent(node)) childrenOf(containerOf(node)).forEach(takeOut);
      else if (node.nodeType === NodeType.CDATASection) node.nodeValue = '';
    }
    return this;
  }

  /** Deep copies of the items, side by side under a new root. */
  clone(): Cheerio<T> {
    const copies = nodesOf(this).map(copyOf);
    const children = copies.filter((copy) => !isRoot(copy));
    if (children.length > 0) put(new DocumentFragment(children[0]._document), children, null);
    return this._select(copies);
  }

  /** @internal The nodes of markup, raw nodes and lists of either, for the document of `near`. */
  _content(source: unknown, near: Node, copies = false, nodes: Node[] = []): Node[] {
    if (source === null || source === undefined) return nodes;
    if (typeof source === 'string') {
      const fragment = parseFragment(source, this.options, near._document);
      for (let node = fragment._first; node !== null; node = node._next) nodes.push(node);
    } else if (isList(source)) {
      for (const each of Array.from<unknown>(source)) this._content(each, near, copies, nodes);
    } else {
      for (const node of contentFor(source)) nodes.push(copies ? copyOf(node) : node);
    }
    return nodes;
  }

  /** @internal */
  _insert(content: unknown[], place: Place): this {
    const [make] = content;
    for (const [index, item] of this.toArray().entries()) {
      const node = nodeOf(item);
      if (node === undefined || !isParent(node) || place(node)[0] === null) continue;
      const given =
        typeof make === 'function'
          ? make.call(item, index, innerMarkup(node, this.options))
          : content;
      const nodes = this._content(given, node, index < this.length - 1);
      const [parent, next] = place(node);
      if (parent !== null) put(parent, nodes, next);
    }
    return this;
  }

  /** @internal */
  _copyTo(target: Target, place: Place): Cheerio<T> {
    const given = [typeof target === 'string' ? this._make(target) : target].flat();
    const targets = given.flatMap((each) => {
      if (typeof each === 'string') return this._content(each, this._rootNode);
      return nodesOf(isList(each) ? each : [each]);
    });
    this.remove();
    const copies = targets.flatMap((node) => {
      const [parent, next] = place(node);
      const nodes = parent === null ? [] : this._content(this, node, true);
      if (parent !== null) put(parent, nodes, next);
      return nodes;
    });
    return this._select(copies);
  }
}
