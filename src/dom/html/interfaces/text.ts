import type { DOMTokenList } from '../../collections/dom-token-list.js';
import { elementInterface, type HTMLElement } from './element.js';

/** What `a` and `area` share. Setting a part of the address rewrites `href`. */
export interface Hyperlink extends HTMLElement {
  /** The `href` attribute as an absolute URL. */
  href: string;
  /** The scheme, host and port. */
  readonly origin: string;
  /** The scheme, with its colon. */
  protocol: string;
  /** The user name in the address. */
  username: string;
  /** The password in the address. */
  password: string;
  /** The host, with the port if there is one. */
  host: string;
  /** The host alone. */
  hostname: string;
  /** The port, unless it is the scheme's default. */
  port: string;
  /** The path. */
  pathname: string;
  /** The query, with its `?`. On a link this hides the query method: use `css` or `xpath`. */
  get search(): string & HTMLElement['search'];
  /** Replaces the query. */
  set search(query: string);
  /** The fragment, with its `#`. */
  hash: string;
  /** The `target` attribute. */
  target: string;
  /** The `download` attribute. */
  download: string;
  /** The `ping` attribute. */
  ping: string;
  /** The `coords` attribute. */
  coords: string;
  /** The `shape` attribute. */
  shape: string;
  /** The `rel` attribute. */
  rel: string;
  /** The tokens of the `rel` attribute. */
  readonly relList: DOMTokenList;
}

/** The `a` element. */
export interface HTMLAnchorElement extends Hyperlink {
  /** The `name` attribute. */
  name: string;
  /** The `hreflang` attribute. */
  hreflang: string;
  /** The `charset` attribute. */
  charset: string;
  /** The `type` attribute. */
  type: string;
  /** The same as `textContent`. */
  text: string;
}
/** For `instanceof`. */
export const HTMLAnchorElement = elementInterface<HTMLAnchorElement>('HTMLAnchorElement');

/** The `area` element. */
export interface HTMLAreaElement extends Hyperlink {
  /** The `alt` attribute. */
  alt: string;
}
/** For `instanceof`. */
export const HTMLAreaElement = elementInterface<HTMLAreaElement>('HTMLAreaElement');

/** The `br` element. */
export interface HTMLBRElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLBRElement = elementInterface<HTMLBRElement>('HTMLBRElement');

/** The `data` element. */
export interface HTMLDataElement extends HTMLElement {
  /** The `value` attribute. */
  value: string;
}
/** For `instanceof`. */
export const HTMLDataElement = elementInterface<HTMLDataElement>('HTMLDataElement');

/** The `details` element. */
export interface HTMLDetailsElement extends HTMLElement {
  /** The `name` attribute. */
  name: string;
  /** Whether the `open` attribute is present. */
  open: boolean;
}
/** For `instanceof`. */
export const HTMLDetailsElement = elementInterface<HTMLDetailsElement>('HTMLDetailsElement');

/** The `dialog` element. */
export interface HTMLDialogElement extends HTMLElement {
  /** Whether the `open` attribute is present. */
  open: boolean;
}
/** For `instanceof`. */
export const HTMLDialogElement = elementInterface<HTMLDialogElement>('HTMLDialogElement');

/** The `dir` element. */
export interface HTMLDirectoryElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLDirectoryElement = elementInterface<HTMLDirectoryElement>('HTMLDirectoryElement');

/** The `div` element. */
export interface HTMLDivElement extends HTMLElement {
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLDivElement = elementInterface<HTMLDivElement>('HTMLDivElement');

/** The `dl` element. */
export interface HTMLDListElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLDListElement = elementInterface<HTMLDListElement>('HTMLDListElement');

/** The `font` element. */
export interface HTMLFontElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLFontElement = elementInterface<HTMLFontElement>('HTMLFontElement');

/** The elements `h1` to `h6`. */
export interface HTMLHeadingElement extends HTMLElement {
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLHeadingElement = elementInterface<HTMLHeadingElement>('HTMLHeadingElement');

/** The `hr` element. */
export interface HTMLHRElement extends HTMLElement {
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLHRElement = elementInterface<HTMLHRElement>('HTMLHRElement');

/** The `li` element. */
export interface HTMLLIElement extends HTMLElement {
  /** The `type` attribute. */
  type: string;
  /** The `value` attribute as a number, or 0. */
  value: number;
}
/** For `instanceof`. */
export const HTMLLIElement = elementInterface<HTMLLIElement>('HTMLLIElement');

/** The `marquee` element. */
export interface HTMLMarqueeElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLMarqueeElement = elementInterface<HTMLMarqueeElement>('HTMLMarqueeElement');

/** The `menu` element. */
export interface HTMLMenuElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLMenuElement = elementInterface<HTMLMenuElement>('HTMLMenuElement');

/** The `del` and `ins` elements. */
export interface HTMLModElement extends HTMLElement {
  /** The `cite` attribute as an absolute URL. */
  cite: string;
  /** The `datetime` attribute. */
  dateTime: string;
}
/** For `instanceof`. */
export const HTMLModElement = elementInterface<HTMLModElement>('HTMLModElement');

/** The `ol` element. */
export interface HTMLOListElement extends HTMLElement {
  /** The `type` attribute. */
  type: string;
  /** The `start` attribute as a number, or 1. */
  start: number;
  /** Whether the `reversed` attribute is present. */
  reversed: boolean;
}
/** For `instanceof`. */
export const HTMLOListElement = elementInterface<HTMLOListElement>('HTMLOListElement');

/** The `p` element. */
export interface HTMLParagraphElement extends HTMLElement {
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLParagraphElement = elementInterface<HTMLParagraphElement>('HTMLParagraphElement');

/** The `pre`, `listing` and `xmp` elements. */
export interface HTMLPreElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLPreElement = elementInterface<HTMLPreElement>('HTMLPreElement');

/** The `blockquote` and `q` elements. */
export interface HTMLQuoteElement extends HTMLElement {
  /** The `cite` attribute as an absolute URL. */
  cite: string;
}
/** For `instanceof`. */
export const HTMLQuoteElement = elementInterface<HTMLQuoteElement>('HTMLQuoteElement');

/** The `span` element. */
export interface HTMLSpanElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLSpanElement = elementInterface<HTMLSpanElement>('HTMLSpanElement');

/** The `time` element. */
export interface HTMLTimeElement extends HTMLElement {
  /** The `datetime` attribute. */
  dateTime: string;
}
/** For `instanceof`. */
export const HTMLTimeElement = elementInterface<HTMLTimeElement>('HTMLTimeElement');

/** The `ul` element. */
export interface HTMLUListElement extends HTMLElement {
  /** The `type` attribute. */
  type: string;
}
/** For `instanceof`. */
export const HTMLUListElement = elementInterface<HTMLUListElement>('HTMLUListElement');
