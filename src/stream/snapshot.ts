// Selected elements are copies, each in a small document of its own. So the parser and the user
// cannot disturb each other, and a kept element keeps nothing else alive.
import { NodeType } from '../base/node-type.js';
import { detach } from '../base/strings.js';
import { Text, type CharacterData } from '../dom/nodes/character-data.js';
import type { Document } from '../dom/nodes/document.js';
import type { Element } from '../dom/nodes/element.js';
import { linkLast } from '../dom/algorithms/links.js';
import type { Node } from '../dom/nodes/node.js';
import { templateContent } from '../dom/algorithms/template.js';
import { contentOf, isElement } from '../dom/algorithms/walk.js';
import { detachText } from '../lexer/xml/fast/text.js';
import { copyLocation } from './copy-location.js';

/** Copying more for each match would make very deep documents take quadratic time. */
const MOST_ANCESTORS = 128;

function detachValues({ _attributes: attributes }: Element): void {
  for (let i = 1; attributes !== null && i < attributes.length; i += 2) {
    attributes[i] = detach(attributes[i] as string);
  }
}

function detachedCopy(node: Node, document: Document): Node {
  const { nodeType } = node;
  if (nodeType === NodeType.Text) return new Text(detachText((node as Text)._data), document);
  const copy = node._copy(document);
  if (nodeType === NodeType.Element) detachValues(copy as Element);
  else (copy as CharacterData)._data = detach((copy as CharacterData)._data);
  return copy;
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
    const ancestors: Element[] = [];
    for (let node = element._parent; isElement(node); node = node._parent) {
      if (ancestors.length < MOST_ANCESTORS) ancestors.push(node);
      else node = ancestors[MOST_ANCESTORS - 1] = root;
    }
    for (const ancestor of ancestors) {
      if (this.detachedAncestors.has(ancestor)) continue;
      this.detachedAncestors.add(ancestor);
      detachValues(ancestor);
    }
    return ancestors.reduceRight<Node>(
      (parent, ancestor) => this.append(parent, ancestor, ancestor._copy(document)),
      document,
    );
  }

  private copySubtree(element: Element, parent: Node, copies: Map<Node, Node | null>): void {
    const top = this.append(parent, element, detachedCopy(element, parent._document));
    copies.set(element, top);
    const pending: Node[] = [element, top];
    while (pending.length > 0) {
      const copy = pending.pop()!;
      const original = pending.pop()!;
      const content = contentOf(original);
      if (content !== undefined) pending.push(content, templateContent(copy as Element));
      const document = copy._document;
      for (let child = original._first; child !== null; child = child._next) {
        const childCopy = this.append(copy, child, detachedCopy(child, document));
        if (!isElement(child)) continue;
        if (copies.size > 1 && copies.has(child)) copies.set(child, childCopy);
        pending.push(child, childCopy);
      }
    }
  }

  private append(parent: Node, node: Node, copy: Node): Node {
    if (this.locations) copyLocation(node, copy);
    linkLast(parent, copy);
    return copy;
  }
}
