// A user's program, which types.test.ts checks against the built package.
import {
  HTMLAnchorElement,
  parseHTML,
  type Element,
  type HTMLImageElement,
  type HTMLInputElement,
  type HTMLTableCellElement,
} from 'ryoba';
import { JSDOM } from 'ryoba/jsdom';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<T>(value: T): { is<U>(proof: Same<T, U>): void };
declare const anySelector: string;

const document = parseHTML('');

typeOf(document.querySelector('a')?.href).is<string | undefined>(true);
typeOf(document.querySelectorAll<HTMLInputElement>('.x')[0].checked).is<boolean>(true);
typeOf(document.querySelector('nav > a.next[title="b, i"]')).is<HTMLAnchorElement | null>(true);
typeOf(document.css('td, th')).is<HTMLTableCellElement[]>(true);
typeOf(document.querySelector('a .b')).is<Element | null>(true);
typeOf(document.querySelector('a:has(:not(b) img.c)')).is<Element | null>(true);
typeOf(document.querySelector(anySelector)).is<Element | null>(true);
typeOf(document.createElement('img')).is<HTMLImageElement>(true);
typeOf(document.querySelector('table')!.rows[0].cells[0].colSpan).is<number>(true);
typeOf(document.querySelector('select')!.options[0].selected).is<boolean>(true);
typeOf(document.body.style.fontSize).is<string>(true);
typeOf(document.body.style.getPropertyValue('top')).is<string>(true);
typeOf(document.body.dataset.id).is<string | undefined>(true);
typeOf(new JSDOM('').window.document.querySelector('meta')!.content).is<string>(true);
typeOf(new JSDOM('').window.Node.TEXT_NODE === document.nodeType).is<boolean>(true);

for (const node of document.body.childNodes) {
  if (node instanceof HTMLAnchorElement) typeOf(node.hostname).is<string>(true);
}

// @ts-expect-error A paragraph has no address.
export const missing = document.querySelector('p')!.href;
