// The public names of HTML's part of the DOM.
export {
  HTMLBaseElement,
  HTMLBodyElement,
  HTMLHeadElement,
  HTMLHtmlElement,
  HTMLLinkElement,
  HTMLMetaElement,
  HTMLScriptElement,
  HTMLSlotElement,
  HTMLStyleElement,
  HTMLTemplateElement,
  HTMLTitleElement,
} from './document.js';
export {
  HTMLElement,
  HTMLUnknownElement,
  MathMLElement,
  SVGElement,
  SVGSVGElement,
} from './element.js';
export {
  HTMLAudioElement,
  HTMLCanvasElement,
  HTMLEmbedElement,
  HTMLFrameElement,
  HTMLFrameSetElement,
  HTMLIFrameElement,
  HTMLImageElement,
  HTMLMapElement,
  HTMLMediaElement,
  HTMLObjectElement,
  HTMLParamElement,
  HTMLPictureElement,
  HTMLSourceElement,
  HTMLTrackElement,
  HTMLVideoElement,
} from './embedded.js';
export {
  HTMLButtonElement,
  HTMLDataListElement,
  HTMLFieldSetElement,
  HTMLFormElement,
  HTMLInputElement,
  HTMLLabelElement,
  HTMLLegendElement,
  HTMLMeterElement,
  HTMLOptGroupElement,
  HTMLOptionElement,
  HTMLOutputElement,
  HTMLProgressElement,
  HTMLSelectElement,
  HTMLSelectedContentElement,
  HTMLTextAreaElement,
} from './forms.js';
export {
  HTMLTableCaptionElement,
  HTMLTableCellElement,
  HTMLTableColElement,
  HTMLTableElement,
  HTMLTableRowElement,
  HTMLTableSectionElement,
} from './tables.js';
export {
  HTMLAnchorElement,
  HTMLAreaElement,
  HTMLBRElement,
  HTMLDListElement,
  HTMLDataElement,
  HTMLDetailsElement,
  HTMLDialogElement,
  HTMLDirectoryElement,
  HTMLDivElement,
  HTMLFontElement,
  HTMLHRElement,
  HTMLHeadingElement,
  HTMLLIElement,
  HTMLMarqueeElement,
  HTMLMenuElement,
  HTMLModElement,
  HTMLOListElement,
  HTMLParagraphElement,
  HTMLPreElement,
  HTMLQuoteElement,
  HTMLSpanElement,
  HTMLTimeElement,
  HTMLUListElement,
} from './text.js';
export type { HTMLFormControlsCollection } from './forms.js';
export type { HTMLElementTagNameMap } from './tag-map.js';
export type { DOMStringMap } from '../dataset.js';
export { RadioNodeList } from '../forms/form-controls.js';
export { HTMLOptionsCollection } from '../forms/select.js';
export type { CSSStyleDeclaration } from '../style.js';
