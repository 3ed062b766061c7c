import type * as Page from './document.js';
import type * as Embedded from './embedded.js';
import type * as Forms from './forms.js';
import type * as Tables from './tables.js';
import type * as Text from './text.js';
import type { HTMLElement, MathMLElement, SVGSVGElement } from './element.js';

// prettier-ignore
type PlainTag =
  | 'abbr' | 'acronym' | 'address' | 'article' | 'aside' | 'b' | 'basefont' | 'bdi'
  | 'bdo' | 'big' | 'center' | 'cite' | 'code' | 'dd' | 'dfn' | 'dt'
  | 'em' | 'figcaption' | 'figure' | 'footer' | 'header' | 'hgroup' | 'i' | 'kbd'
  | 'main' | 'mark' | 'nav' | 'nobr' | 'noembed' | 'noframes' | 'noscript' | 'plaintext'
  | 'rb' | 'rp' | 'rt' | 'rtc' | 'ruby' | 's' | 'samp' | 'search'
  | 'section' | 'small' | 'strike' | 'strong' | 'sub' | 'summary' | 'sup' | 'tt'
  | 'u' | 'var' | 'wbr';

/** The type of the element for each HTML tag. */
export type HTMLElementTagNameMap = Record<PlainTag, HTMLElement> & {
  a: Text.HTMLAnchorElement;
  area: Text.HTMLAreaElement;
  audio: Embedded.HTMLAudioElement;
  base: Page.HTMLBaseElement;
  blockquote: Text.HTMLQuoteElement;
  body: Page.HTMLBodyElement;
  br: Text.HTMLBRElement;
  button: Forms.HTMLButtonElement;
  canvas: Embedded.HTMLCanvasElement;
  caption: Tables.HTMLTableCaptionElement;
  col: Tables.HTMLTableColElement;
  colgroup: Tables.HTMLTableColElement;
  data: Text.HTMLDataElement;
  datalist: Forms.HTMLDataListElement;
  del: Text.HTMLModElement;
  details: Text.HTMLDetailsElement;
  dialog: Text.HTMLDialogElement;
  dir: Text.HTMLDirectoryElement;
  div: Text.HTMLDivElement;
  dl: Text.HTMLDListElement;
  embed: Embedded.HTMLEmbedElement;
  fieldset: Forms.HTMLFieldSetElement;
  font: Text.HTMLFontElement;
  form: Forms.HTMLFormElement;
  frame: Embedded.HTMLFrameElement;
  frameset: Embedded.HTMLFrameSetElement;
  h1: Text.HTMLHeadingElement;
  h2: Text.HTMLHeadingElement;
  h3: Text.HTMLHeadingElement;
  h4: Text.HTMLHeadingElement;
  h5: Text.HTMLHeadingElement;
  h6: Text.HTMLHeadingElement;
  head: Page.HTMLHeadElement;
  hr: Text.HTMLHRElement;
  html: Page.HTMLHtmlElement;
  iframe: Embedded.HTMLIFrameElement;
  img: Embedded.HTMLImageElement;
  input: Forms.HTMLInputElement;
  ins: Text.HTMLModElement;
  label: Forms.HTMLLabelElement;
  legend: Forms.HTMLLegendElement;
  li: Text.HTMLLIElement;
  link: Page.HTMLLinkElement;
  listing: Text.HTMLPreElement;
  map: Embedded.HTMLMapElement;
  marquee: Text.HTMLMarqueeElement;
  menu: Text.HTMLMenuElement;
  meta: Page.HTMLMetaElement;
  meter: Forms.HTMLMeterElement;
  object: Embedded.HTMLObjectElement;
  ol: Text.HTMLOListElement;
  optgroup: Forms.HTMLOptGroupElement;
  option: Forms.HTMLOptionElement;
  output: Forms.HTMLOutputElement;
  p: Text.HTMLParagraphElement;
  param: Embedded.HTMLParamElement;
  picture: Embedded.HTMLPictureElement;
  pre: Text.HTMLPreElement;
  progress: Forms.HTMLProgressElement;
  q: Text.HTMLQuoteElement;
  script: Page.HTMLScriptElement;
  select: Forms.HTMLSelectElement;
  selectedcontent: Forms.HTMLSelectedContentElement;
  slot: Page.HTMLSlotElement;
  source: Embedded.HTMLSourceElement;
  span: Text.HTMLSpanElement;
  style: Page.HTMLStyleElement;
  table: Tables.HTMLTableElement;
  tbody: Tables.HTMLTableSectionElement;
  td: Tables.HTMLTableCellElement;
  template: Page.HTMLTemplateElement;
  textarea: Forms.HTMLTextAreaElement;
  tfoot: Tables.HTMLTableSectionElement;
  th: Tables.HTMLTableCellElement;
  thead: Tables.HTMLTableSectionElement;
  time: Text.HTMLTimeElement;
  title: Page.HTMLTitleElement;
  tr: Tables.HTMLTableRowElement;
  track: Embedded.HTMLTrackElement;
  ul: Text.HTMLUListElement;
  video: Embedded.HTMLVideoElement;
  xmp: Text.HTMLPreElement;
};

type TagMap = HTMLElementTagNameMap & { math: MathMLElement; svg: SVGSVGElement };

/** The selector with what stands in each pair of brackets taken out. */
type Unbracketed<S> = S extends `${infer Before}[${string}]${infer After}`
  ? Unbracketed<`${Before}.${After}`>
  : S extends `${infer Before}(${string})${infer After}`
    ? Unbracketed<`${Before}${After}`>
    : S;

type Trimmed<S> = S extends `${infer Start} ` ? Trimmed<Start> : S;
type AfterLast<S, Mark extends string> = S extends `${string}${Mark}${infer Rest}`
  ? AfterLast<Rest, Mark>
  : S;
type BeforeFirst<S, Mark extends string> = S extends `${infer Start}${Mark}${string}` ? Start : S;
type LastCompound<S> = AfterLast<AfterLast<AfterLast<AfterLast<Trimmed<S>, ' '>, '>'>, '+'>, '~'>;
type TagOf<S> = BeforeFirst<BeforeFirst<BeforeFirst<LastCompound<S>, '.'>, '#'>, ':'>;

type ForList<S, Fallback> = S extends `${infer First},${infer Rest}`
  ? ForList<First, Fallback> | ForList<Rest, Fallback>
  : TagOf<S> extends keyof TagMap
    ? TagMap[TagOf<S>]
    : Fallback;

/** The type of what a tag name or a selector finds: `nav > a[href]` gives `HTMLAnchorElement`. */
export type ElementFor<Selector extends string, Fallback> =
  // A bracket that is left over was nested or quoted, and the rest cannot be trusted.
  Unbracketed<Selector> extends `${string}${')' | ']'}${string}`
    ? Fallback
    : ForList<Unbracketed<Selector>, Fallback>;
