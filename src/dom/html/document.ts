import { SVG_NAMESPACE } from '../../base/namespaces.js';
import { detach } from '../../base/strings.js';
import { HTMLCollection } from '../collections/html-collection.js';
import { liveDescendants } from '../collections/live-list.js';
import { cachedCollection } from '../collections/lookups.js';
import { liveNodeList } from '../collections/node-list.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { domError, toDOMString } from '../nodes/webidl.js';
import {
  attribute,
  childText,
  collapseWhitespace,
  createHTMLElement,
  firstChildWhere,
  has,
  htmlName,
  tagged,
  type ElementTest,
} from './elements.js';
import type { HTMLDocumentMembers } from './interfaces/document.js';
import { descendantList } from './lists.js';

const isHead = tagged('head');
const isBody = tagged('body frameset');
const titles = descendantList(tagged('title'));

function isSVG(node: Node | null, localName: string): node is Element {
  const name = (node as Element | null)?._name;
  return name?.namespace === SVG_NAMESPACE && name.localName === localName;
}

function htmlElement({ documentElement: root }: Document): Element | null {
  return htmlName(root) === 'html' ? root : null;
}

function childOfHTML(document: Document, test: ElementTest): Element | null {
  const html = htmlElement(document);
  return html && firstChildWhere(html, test);
}

function titleElement(document: Document): Element | null {
  const root = document.documentElement;
  if (isSVG(root, 'svg')) return firstChildWhere(root, (child) => isSVG(child, 'title'));
  return titles(document).at(0) ?? null;
}

function addTitleElement(document: Document): Element | undefined {
  const root = document.documentElement;
  if (!isSVG(root, 'svg')) return document.head?.appendChild(createHTMLElement(document, 'title'));
  return root.insertBefore(document.createElementNS(SVG_NAMESPACE, 'title'), root._first);
}

/** The elements with one of some tags, and with the attribute `required` if one is named. */
function elementsOf(document: Document, tags: string, required?: string) {
  return cachedCollection(document, `${tags}[${required}]`, () => {
    const hasTag = tagged(tags);
    const filter = (element: Element) => hasTag(element) && (!required || has(element, required));
    return new HTMLCollection(liveDescendants(document, filter));
  });
}

/** @internal */
export const documentMembers: Record<keyof HTMLDocumentMembers, unknown> & ThisType<Document> = {
  get URL() {
    return this._url;
  },

  get documentURI() {
    return this._url;
  },

  get title() {
    const title = titleElement(this);
    return title ? detach(collapseWhitespace(childText(title))) : '';
  },

  set title(text) {
    const root = this.documentElement;
    if (!htmlName(root) && !isSVG(root, 'svg')) return;
    const title = titleElement(this) ?? addTitleElement(this);
    if (title) title.textContent = toDOMString(text);
  },

  get dir() {
    return htmlElement(this)?.dir ?? '';
  },

  set dir(direction) {
    htmlElement(this)?.setAttribute('dir', direction);
  },

  get head() {
    return childOfHTML(this, isHead);
  },

  get body() {
    return childOfHTML(this, isBody);
  },

  set body(body) {
    const { body: old, documentElement: root } = this;
    if (!isBody(body) || root === null) {
      throw domError(
        'HierarchyRequestError',
        'The body must be a body or frameset element, in a document with a root',
      );
    }
    if (old === null) root.appendChild(body);
    else if (old !== body) root.replaceChild(body, old);
  },

  get links() {
    return elementsOf(this, 'a area', 'href');
  },

  get anchors() {
    return elementsOf(this, 'a', 'name');
  },

  get images() {
    return elementsOf(this, 'img');
  },

  get embeds() {
    return elementsOf(this, 'embed');
  },

  get forms() {
    return elementsOf(this, 'form');
  },

  get scripts() {
    return elementsOf(this, 'script');
  },

  getElementsByName(name: string) {
    const wanted = toDOMString(name);
    const filter = (element: Element) =>
      htmlName(element) !== '' && attribute(element, 'name') === wanted;
    return cachedCollection(this, `name ${wanted}`, () =>
      liveNodeList(liveDescendants(this, filter)),
    );
  },
};
