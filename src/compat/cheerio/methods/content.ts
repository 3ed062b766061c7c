import { NodeType } from '../../../base/node-type.js';
import { hierarchyError } from '../../../dom/algorithms/hierarchy.js';
import { firstElement, isElement, nextElement } from '../../../dom/algorithms/walk.js';
import { Text } from '../../../dom/nodes/character-data.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { AcceptedElems, Cheerio } from '../cheerio.js';
import { isMarkup, parseFragment } from '../markup/parse.js';
import { innerMarkup, render } from '../markup/render.js';
import { childrenOf, containerOf, isParent, put, putUnchecked } from '../nodes/edit.js';
import { replaceChildren, takeOut } from '../nodes/edit.js';
import type { RawNode } from '../views/shapes.js';
import { childListOf } from '../nodes/slots.js';
import { textContent } from '../nodes/text.js';
import { nodeOf, viewOf, type AnyNode } from '../views/index.js';
import { Insertion } from './insertion.js';
import { isCheerio, nodesOf } from './selection.js';

/** The text of each raw node in turn. */
export function textOf(items: ArrayLike<unknown>): string {
  let text = '';
  for (let i = 0; i < items.length; i++) {
    const node = nodeOf(items[i]);
    if (node === undefined) continue;
    // XPath may have selected an attribute.
    text += node.nodeType === NodeType.Attribute ? node.nodeValue : textContent(node);
  }
  return text;
}

function innermost(wrapper: Node, enters: (element: Node) => boolean = () => true): Node {
  for (let child = firstElement(wrapper); child !== null;) {
    if (enters(child)) child = firstElement((wrapper = child));
    else child = nextElement(child);
  }
  return containerOf(wrapper);
}

function refill(parent: Node, nodes: Node[]): void {
  childListOf(parent)?.release();
  replaceChildren(containerOf(parent), nodes);
}

function fill(wrapper: Node, nodes: Node[]): void {
  childrenOf(wrapper).forEach(takeOut);
  putUnchecked(wrapper, nodes, null);
}

/** The methods that read and replace what is inside the items, or put something around them. */
export abstract class Contents<T> extends Insertion<T> {
  /** The markup inside the first item, or null. */
  html(): string | null;
  /** Replaces the children of each item. */
  html(content: string | Cheerio<RawNode>): this;
  html(content?: string | Cheerio<RawNode>): string | null | this {
    if (content === undefined) {
      const first = this[0] as AnyNode | undefined;
      const node = nodeOf(first);
      if (node && isParent(node)) return innerMarkup(node, this.options);
      return node && first?.type === 'cdata' ? render(first.children, this.options) : null;
    }
    if (content === null) throw new TypeError('html() takes markup or a selection, but got null');
    for (const node of nodesOf(this).filter(isParent)) {
      const children = isCheerio(content)
        ? this._content(content, node)
        : childrenOf(parseFragment(`${content}`, this.options, node._document, node));
      refill(node, children);
    }
    return this;
  }

  /** All the text in all the items. */
  text(): string;
  /** Replaces the children of each item with text, which a function may give from the old text. */
  text(text: string | ((this: T, index: number, text: string) => string)): this;
  text(text?: string | ((this: T, index: number, text: string) => string)): string | this {
    if (text === undefined) return textOf(this);
    for (const [index, item] of this.toArray().entries()) {
      const node = nodeOf(item);
      const given = typeof text === 'function' ? text.call(item, index, textOf([item])) : text;
      if (node === undefined || given === undefined) continue;
      if (isParent(node)) refill(node, [new Text(`${given}`, node._document)]);
      else if ((item as AnyNode).type === 'cdata') node.nodeValue = `${given}`;
    }
    return this;
  }

  /** The markup of all the items. */
  override toString(): string {
    return render(this, this.options);
  }

  /** Puts a structure around each item, which replaces what its innermost element held. */
  wrap(wrapper: AcceptedElems<T>): this {
    return this._wrap(wrapper, (node, outer, inner) => {
      if (node._parent === null) return;
      if (outer === node) throw hierarchyError(`${node.nodeName} cannot contain itself`);
      put(node._parent, [outer], node);
      fill(inner, [node]);
    });
  }

  /** Puts a structure around the children of each item. */
  wrapInner(wrapper: AcceptedElems<T>): this {
    return this._wrap(wrapper, (node, outer, inner) => {
      if (!isParent(node)) return;
      childListOf(node)?.release();
      const container = containerOf(node);
      put(container, [outer], null);
      fill(inner, childrenOf(container).slice(0, -1));
    });
  }

  /** Puts one structure in the place of the first item, and all the items inside it. */
  wrapAll(wrapper: AcceptedElems<T>): this {
    const [first] = this;
    if (!first) return this;
    const given = typeof wrapper === 'function' ? wrapper.call(first, 0, first) : wrapper;
    const placed = this._make(given as RawNode).insertBefore(first as unknown as RawNode);
    const isTag = (node: Node) => viewOf(node).type === 'tag';
    const outer = nodesOf(placed).findLast(isTag);
    if (outer !== undefined) put(innermost(outer, isTag), this._content(this, outer), null);
    return this;
  }

  /** Replaces the parent of each item with its children, unless it is the body or does not match. */
  unwrap(selector?: string): this {
    this.parent(selector)
      .not('body')
      .replaceWith((_, parent) => childrenOf(parent.domNode).map((child) => viewOf(child)));
    return this;
  }

  /** @internal */
  _wrap(wrapper: AcceptedElems<T>, place: (node: Node, outer: Node, inner: Node) => void): this {
    const isSelector = typeof wrapper === 'string' && !isMarkup(wrapper);
    const top = isSelector ? this.parents().last() : null;
    let model: Cheerio<RawNode> | undefined;
    for (const [index, item] of this.toArray().entries()) {
      const node = nodeOf(item);
      if (node === undefined) continue;
      let given = typeof wrapper === 'function' ? wrapper.call(item, index, item) : wrapper;
      if (top)
        given = model ??= top
          .find(wrapper as string)
          .first()
          .clone();
      const [outer] = this._content(given, node, index < this.length - 1);
      if (outer !== undefined && isElement(outer)) place(node, outer, innermost(outer));
    }
    return this;
  }
}
