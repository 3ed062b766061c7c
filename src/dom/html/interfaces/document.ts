import type { DOMTokenList } from '../../collections/dom-token-list.js';
import type { HTMLCollection } from '../../collections/html-collection.js';
import type { NodeList } from '../../collections/node-list.js';
import type { DocumentFragment } from '../../nodes/document-fragment.js';
import { elementInterface, type HTMLElement } from './element.js';
import type { HTMLEmbedElement, HTMLImageElement } from './embedded.js';
import type { HTMLFormElement } from './forms.js';
import type { HTMLAnchorElement, HTMLAreaElement } from './text.js';

/** What HTML adds to every document. */
export interface HTMLDocumentMembers {
  /** The `url` option, or `about:blank`. */
  readonly URL: string;
  /** The same as `URL`. */
  readonly documentURI: string;
  /** The text of the first `title` element, with its white space collapsed. */
  title: string;
  /** The `dir` of the `html` element. */
  dir: string;
  /** The `head` element. Null at run time if there is none, as in XML. */
  readonly head: HTMLHeadElement;
  /** The `body` or `frameset` element. Null at run time if there is none, as in XML. */
  body: HTMLElement;
  /** The `a` and `area` elements that have an `href`. */
  readonly links: HTMLCollection<HTMLAnchorElement | HTMLAreaElement>;
  /** The `a` elements that have a `name`. */
  readonly anchors: HTMLCollection<HTMLAnchorElement>;
  /** The `img` elements. */
  readonly images: HTMLCollection<HTMLImageElement>;
  /** The `embed` elements. */
  readonly embeds: HTMLCollection<HTMLEmbedElement>;
  /** The `form` elements. */
  readonly forms: HTMLCollection<HTMLFormElement>;
  /** The `script` elements. */
  readonly scripts: HTMLCollection<HTMLScriptElement>;
  /** A live list of the HTML elements with this `name` attribute. */
  getElementsByName(name: string): NodeList<HTMLElement>;
}

/** The `base` element. */
export interface HTMLBaseElement extends HTMLElement {
  /** The `href` attribute as an absolute URL. */
  href: string;
  /** The `target` attribute. */
  target: string;
}
/** For `instanceof`. */
export const HTMLBaseElement = elementInterface<HTMLBaseElement>('HTMLBaseElement');

/** The `body` element. */
export interface HTMLBodyElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLBodyElement = elementInterface<HTMLBodyElement>('HTMLBodyElement');

/** The `head` element. */
export interface HTMLHeadElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLHeadElement = elementInterface<HTMLHeadElement>('HTMLHeadElement');

/** The `html` element. */
export interface HTMLHtmlElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLHtmlElement = elementInterface<HTMLHtmlElement>('HTMLHtmlElement');

/** The `link` element. */
export interface HTMLLinkElement extends HTMLElement {
  /** The `href` attribute as an absolute URL. */
  href: string;
  /** The `target` attribute. */
  target: string;
  /** The `hreflang` attribute. */
  hreflang: string;
  /** The `charset` attribute. */
  charset: string;
  /** The `type` attribute. */
  type: string;
  /** The `media` attribute. */
  media: string;
  /** The `integrity` attribute. */
  integrity: string;
  /** The `rel` attribute. */
  rel: string;
  /** The tokens of the `rel` attribute. */
  readonly relList: DOMTokenList;
  /** The tokens of the `sizes` attribute. */
  readonly sizes: DOMTokenList;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
  /** `anonymous`, `use-credentials`, or null without the attribute. */
  crossOrigin: string | null;
}
/** For `instanceof`. */
export const HTMLLinkElement = elementInterface<HTMLLinkElement>('HTMLLinkElement');

/** The `meta` element. */
export interface HTMLMetaElement extends HTMLElement {
  /** The `name` attribute. */
  name: string;
  /** The `content` attribute. */
  content: string;
  /** The `http-equiv` attribute. */
  httpEquiv: string;
  /** The `media` attribute. */
  media: string;
}
/** For `instanceof`. */
export const HTMLMetaElement = elementInterface<HTMLMetaElement>('HTMLMetaElement');

/** The `script` element. */
export interface HTMLScriptElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The source of the script, which is never run. */
  text: string;
  /** The `type` attribute. */
  type: string;
  /** The `charset` attribute. */
  charset: string;
  /** The `integrity` attribute. */
  integrity: string;
  /** Whether the `async` attribute is present. */
  async: boolean;
  /** Whether the `defer` attribute is present. */
  defer: boolean;
  /** Whether the `nomodule` attribute is present. */
  noModule: boolean;
  /** `anonymous`, `use-credentials`, or null without the attribute. */
  crossOrigin: string | null;
}
/** For `instanceof`. */
export const HTMLScriptElement = elementInterface<HTMLScriptElement>('HTMLScriptElement');

/** The `slot` element. */
export interface HTMLSlotElement extends HTMLElement {
  /** The `name` attribute. */
  name: string;
}
/** For `instanceof`. */
export const HTMLSlotElement = elementInterface<HTMLSlotElement>('HTMLSlotElement');

/** The `style` element. */
export interface HTMLStyleElement extends HTMLElement {
  /** The `media` attribute. */
  media: string;
  /** The `type` attribute. */
  type: string;
}
/** For `instanceof`. */
export const HTMLStyleElement = elementInterface<HTMLStyleElement>('HTMLStyleElement');

/** The `template` element. */
export interface HTMLTemplateElement extends HTMLElement {
  /** What is written inside the template. */
  readonly content: DocumentFragment;
}
/** For `instanceof`. */
export const HTMLTemplateElement = elementInterface<HTMLTemplateElement>('HTMLTemplateElement');

/** The `title` element. */
export interface HTMLTitleElement extends HTMLElement {
  /** The text of the title, as written. */
  text: string;
}
/** For `instanceof`. */
export const HTMLTitleElement = elementInterface<HTMLTitleElement>('HTMLTitleElement');
