import { internName } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { Text } from '../../dom/nodes/character-data.js';
import type { Document } from '../../dom/nodes/document.js';
import { Element } from '../../dom/nodes/element.js';
import { linkBefore, linkLast, unlink } from '../../dom/algorithms/links.js';
import { forgetLocation } from '../../dom/nodes/location.js';
import type { Node } from '../../dom/nodes/node.js';
import { isFeed, isStrayHTML } from '../../lexer/xml/stray-html.js';

const WRAPPER_NAME = 'document';

/**
 * Recovery can leave text, several elements or none at the top of a document, which the DOM does
 * not allow. Text and a server's HTML go into the one root; several roots, or none, get a new
 * root around them.
 */
export function ensureSingleRoot(document: Document): void {
  const content: Node[] = [];
  for (let node = document._first; node !== null; node = node._next) {
    if (node instanceof Element || node instanceof Text) content.push(node);
  }
  const roots = likelyRoots(content.filter((node) => node instanceof Element));
  if (roots.length === 0) return wrap(document, content[0] ?? null, null);
  if (roots.length > 1) return wrap(document, content[0], content.at(-1)!._next);
  if (content.length === 1) return;

  const [root] = roots;
  let reference = root._first;
  for (const node of content) {
    if (node === root) {
      reference = null;
    } else {
      unlink(node);
      linkBefore(root, node, reference);
    }
  }
  joinAdjacentText(root);
}

/** The elements that are least like what a server adds. */
function likelyRoots(elements: Element[]): Element[] {
  const rank = ({ _name: { qualifiedName: name } }: Element): number =>
    isFeed(name) ? 4 : !isStrayHTML(name) ? 3 : name === 'html' ? 2 : name === 'script' ? 0 : 1;
  const best = elements.reduce((most, element) => Math.max(most, rank(element)), 0);
  return elements.filter((element) => rank(element) === best);
}

/** Puts a new root around the nodes from `first` up to `after`, but for a doctype. */
function wrap(document: Document, first: Node | null, after: Node | null): void {
  const wrapper = new Element(document, internName(null, null, WRAPPER_NAME), null);
  for (let node = first; node !== after;) {
    const next = node!._next;
    if (node!.nodeType !== NodeType.DocumentType) {
      unlink(node!);
      linkLast(wrapper, node!);
    }
    node = next;
  }
  linkBefore(document, wrapper, after);
  joinAdjacentText(wrapper);
}

function joinAdjacentText(parent: Element): void {
  for (let node = parent._first; node !== null; node = node._next) {
    while (node.nodeType === NodeType.Text && node._next?.nodeType === NodeType.Text) {
      (node as Text)._data += (node._next as Text)._data;
      unlink(node._next);
      // The joined text has no one place in the source.
      forgetLocation(node);
    }
  }
}
