// A user's program with lib.dom, which types.test.ts checks against the built package.
import { Readability } from '@mozilla/readability';
import { getByRole } from '@testing-library/dom';
import createDOMPurify from 'dompurify';
import * as ryoba from 'ryoba';
import jsdom, { JSDOM, parseHTML, VirtualConsole, type DOMWindow } from 'ryoba/jsdom';

const virtualConsole = new VirtualConsole().on('jsdomError', (error: Error) => error.message);
const dom = new jsdom.JSDOM('', { virtualConsole, beforeParse: (early) => early.name });
const { window } = dom;
const { document } = window;
const link = document.querySelector('a')!;

// Where lib.dom's are wanted.
new Readability(document).parse();
createDOMPurify(window).sanitize(document.body, { IN_PLACE: true });
getByRole(document.body, 'link');
window satisfies Window & typeof globalThis;
parseHTML('').document satisfies Document;
JSDOM.fragment('') satisfies DocumentFragment;
link satisfies HTMLAnchorElement;
link.ownerDocument.defaultView satisfies Window | null;
link.closest('td, th')!.parentElement!.firstChild satisfies ChildNode | null;
link.parentNode satisfies ParentNode | null;
link.cloneNode() satisfies Node;
link.attributes[0] satisfies Attr;
link.getAttributeNode('href') satisfies Attr | null;
const [any, svg, byId] = [
  document.querySelector('.any'),
  document.querySelector('svg'),
  document.getElementById('a'),
];
[any, byId] satisfies (HTMLElement | null)[];
svg satisfies SVGSVGElement | null;
(document.querySelector('.any') as HTMLInputElement).select();
(document.getElementById('a') as HTMLInputElement).select();
if (any instanceof window.HTMLInputElement) any.select();
document.createElement('br') satisfies HTMLBRElement;
document.createElement('select').options.selectedIndex = 1;
document.evaluate('.', document).singleNodeValue satisfies Node | null;
document.querySelector<HTMLInputElement>('.any')!.focus();
document.querySelector<ryoba.HTMLInputElement>('.any') satisfies HTMLInputElement | null;
document.querySelectorAll('img') satisfies NodeListOf<HTMLImageElement>;
document.querySelectorAll('p')[0] satisfies HTMLParagraphElement;
document.querySelectorAll('p').forEach((each) => each satisfies HTMLElement);
Array.from(document.querySelectorAll('p')) satisfies HTMLElement[];
[...document.querySelectorAll('p')] satisfies HTMLElement[];
for (const each of document.body.childNodes) each satisfies Node;
for (const each of document.links) each satisfies HTMLElement;
document.getElementsByTagName('p') satisfies HTMLCollectionOf<HTMLParagraphElement>;
document.getElementsByName('a')[0] satisfies HTMLElement;
document.body.children satisfies HTMLCollection;
document.body.appendChild(document.createElement('table')).rows[0] satisfies HTMLTableRowElement;
document.createElement('table').insertRow() satisfies HTMLTableRowElement;
document.createElement('template').content.querySelectorAll('p')[0] satisfies HTMLElement;
document.createTextNode('') satisfies Text;
document.createTreeWalker(document.body).nextNode() satisfies Node | null;
document.implementation.createHTMLDocument('') satisfies Document;
document.css('p') satisfies HTMLParagraphElement[];
new window.DOMParser().parseFromString('', 'text/html') satisfies Document;
new window.Text('') satisfies Text;
new window.FormData(document.forms[0]) satisfies FormData;
new window.XMLSerializer().serializeToString(link);
window.getComputedStyle(link).display satisfies string;
link.addEventListener('click', (event) => event.clientX);
link.dispatchEvent(new window.CustomEvent('x', { detail: 1 }));
link.style.color = document.cookie = window.location.hash = '';
dom.nodeLocation(link)?.startTag?.endCol satisfies number | undefined;

// Where Ryoba's are wanted.
document satisfies ryoba.Document;
ryoba.serialize(link);
link.xpath('..')[0].path satisfies string;
document.querySelector('p')!.atCss('a')?.cssPath satisfies string | undefined;
document.body.append(ryoba.parseHTML('').body);
const plain: DOMWindow = window;
createDOMPurify(plain).sanitize(plain.document.body.children[0].atCss('p')!);
plain satisfies Window;

// @ts-expect-error A paragraph has no address.
export const missing = document.querySelector('p')!.href;
// @ts-expect-error Nor is any element an svg.
export const box = any!.viewBox;
// @ts-expect-error A document of the core has no events.
ryoba.parseHTML('') satisfies Document;
