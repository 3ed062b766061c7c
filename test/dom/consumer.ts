// Type-checked against the built package, never run.
import {
  Comment,
  Document,
  DocumentFragment,
  Node,
  NodeFilter,
  parseHTML,
  Text,
  type Attr,
  type ChildNode,
  type Element,
  type HTMLAnchorElement,
  type NodeListOf,
  type ParentNode,
} from 'ryoba';

export const document = parseHTML('');
const { body } = document;

body.firstChild?.remove();
body.parentNode?.querySelector('p')?.before('text', new Text(), new Comment('c'));
body.classList.forEach((token) => token.toUpperCase());
body.textContent = null;

export const text: string = body.textContent;
export const owner: Document = body.ownerDocument;
export const parents: ParentNode[] = [body, new Document(), new DocumentFragment()];
export const children: ChildNode[] = [body, new Text(), ...body.childNodes];
export const attributes: Attr[] = Array.from(body.attributes);
export const elements: NodeListOf<Element> = body.querySelectorAll('a');
export const link: HTMLAnchorElement = body.appendChild(document.createElement('a')).cloneNode();
export const href: string = document.getElementsByTagName('a')[0].href;
export const isText: boolean = body.nodeType === Node.TEXT_NODE || body.nodeType === body.TEXT_NODE;
export const next: Node | null = document
  .createTreeWalker(body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_COMMENT, () => 1)
  .nextNode();

// @ts-expect-error A string is no node.
body.appendChild('text');
// @ts-expect-error The storage is not part of the types.
export const parent = body._parent;
// @ts-expect-error A list is read-only.
body.children[0] = body;
