// Selected elements are copies, each in a small document of its own. So the parser and the user
// cannot disturb each other, and a kept element keeps nothing else alive.
import { detach } from '../base/strings.js';
import { CharacterData } from '../dom/nodes/character-data.js';
import type { Document } from '../dom/nodes/document.js';
import { Element } from '../dom/nodes/element.js';
import { linkLast } from '../dom/algorithms/links.js';
import type { Node } from '../dom/nodes/node.js';
import { templateContent } from '../dom/algorithms/template.js';
import { contentOf } from '../dom/algorithms/walk.js';
import { copyLocation } from './copy-location.js';

/** Copying more for each match would make very deep documents take quadratic time. */
const MOST_ANCESTORS = 128;

function detachStrings(node: Node): void {
  if (node instanceof CharacterData) node._data = detach(node._data);
  const attributes = node instanceof Element ? node._attributes : null;
  for (let i = 1; attributes !== null && i < attributes.length; i += 2) {
    attributes[i] = detach(attributes[i] as string);
  }
}

export class Snapshots {
  /** An ancestor is copied for many matches, which share its strings. */
  private readonly detachedAncestors = new WeakSet<Node>();

  constructor(private readonly locations: boolean) {}

  /** Copies the elements, in order. One that lies inside an earlier one is part of that copy. */
  take(elements: Element[], root: Element, characterSet: string): Element[] {
    const copies = new Map<Node, Node | null>(elements.map((element) => [element, null]));
    return elements.map((element) => {
      if (copies.get(element) === null) {
        const document = root._document._copy();
        document._characterSet = characterSet;
        this.copySubtree(element, this.copyAncestors(element, root, document), copies);
      }
      return copies.get(element) as Element;
    });
  }

  private copyAncestors(element: Element, root: Element, document: Document): Node {
    const ancestors: Node[] = [];
    for (let node = element._parent; node instanceof Element; node = node._parent) {
      if (ancestors.length < MOST_ANCESTORS) ancestors.push(node);
      else node = ancestors[MOST_ANCESTORS - 1] = root;
    }
    for (const ancestor of ancestors) {
      if (this.detachedAncestors.has(ancestor)) continue;
      this.detachedAncestors.add(ancestor);
      detachStrings(ancestor);
    }
    return ancestors.reduceRight((parent, ancestor) => this.copyInto(parent, ancestor), document);
  }

  private copySubtree(element: Element, parent: Node, copies: Map<Node, Node | null>): void {
    const top = this.copyInto(parent, element);
    detachStrings(top);
    copies.set(element, top);
    const pending: Node[] = [element, top];
    while (pending.length > 0) {
      const copy = pending.pop()!;
      const original = pending.pop()!;
      const content = contentOf(original);
      if (content !== undefined) pending.push(content, templateContent(copy as Element));
      for (let child = original._first; child !== null; child = child._next) {
        const childCopy = this.copyInto(copy, child);
        detachStrings(childCopy);
        if (!(child instanceof Element)) continue;
        if (copies.size > 1 && copies.has(child)) copies.set(child, childCopy);
        pending.push(child, childCopy);
      }
    }
  }

  private copyInto(parent: Node, node: Node): Node {
    const copy = node._copy(parent._document);
    if (this.locations) copyLocation(node, copy);
    linkLast(parent, copy);
    return copy;
  }
}
