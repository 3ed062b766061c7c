import type { DOMTokenList } from '../../collections/dom-token-list.js';
import { elementInterface, type HTMLElement } from './element.js';
import type { HTMLFormElement } from './forms.js';

/** What `audio` and `video` share. */
export interface HTMLMediaElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** Whether the `autoplay` attribute is present. */
  autoplay: boolean;
  /** Whether the `controls` attribute is present. */
  controls: boolean;
  /** Whether the `loop` attribute is present. */
  loop: boolean;
  /** Whether the `muted` attribute is present. */
  defaultMuted: boolean;
  /** `anonymous`, `use-credentials`, or null without the attribute. */
  crossOrigin: string | null;
}
/** For `instanceof`. */
export const HTMLMediaElement = elementInterface<HTMLMediaElement>('HTMLMediaElement');

/** The `audio` element. */
export interface HTMLAudioElement extends HTMLMediaElement {}
/** For `instanceof`. */
export const HTMLAudioElement = elementInterface<HTMLAudioElement>('HTMLAudioElement');

/** The `video` element. */
export interface HTMLVideoElement extends HTMLMediaElement {
  /** The `poster` attribute as an absolute URL. */
  poster: string;
  /** The `width` attribute as a number, or 0. */
  width: number;
  /** The `height` attribute as a number, or 0. */
  height: number;
}
/** For `instanceof`. */
export const HTMLVideoElement = elementInterface<HTMLVideoElement>('HTMLVideoElement');

/** The `canvas` element. */
export interface HTMLCanvasElement extends HTMLElement {
  /** The `width` attribute as a number, or 300. */
  width: number;
  /** The `height` attribute as a number, or 150. */
  height: number;
}
/** For `instanceof`. */
export const HTMLCanvasElement = elementInterface<HTMLCanvasElement>('HTMLCanvasElement');

/** The `embed` element. */
export interface HTMLEmbedElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `name` attribute. */
  name: string;
  /** The `type` attribute. */
  type: string;
  /** The `width` attribute. */
  width: string;
  /** The `height` attribute. */
  height: string;
}
/** For `instanceof`. */
export const HTMLEmbedElement = elementInterface<HTMLEmbedElement>('HTMLEmbedElement');

/** The `frame` element. */
export interface HTMLFrameElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `longdesc` attribute as an absolute URL. */
  longDesc: string;
  /** The `name` attribute. */
  name: string;
}
/** For `instanceof`. */
export const HTMLFrameElement = elementInterface<HTMLFrameElement>('HTMLFrameElement');

/** The `frameset` element. */
export interface HTMLFrameSetElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLFrameSetElement = elementInterface<HTMLFrameSetElement>('HTMLFrameSetElement');

/** The `iframe` element. */
export interface HTMLIFrameElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `longdesc` attribute as an absolute URL. */
  longDesc: string;
  /** The `name` attribute. */
  name: string;
  /** The `srcdoc` attribute. */
  srcdoc: string;
  /** The `allow` attribute. */
  allow: string;
  /** The `align` attribute. */
  align: string;
  /** The `width` attribute. */
  width: string;
  /** The `height` attribute. */
  height: string;
  /** Whether the `allowfullscreen` attribute is present. */
  allowFullscreen: boolean;
  /** The tokens of the `sandbox` attribute. */
  readonly sandbox: DOMTokenList;
  /** `lazy` or `eager`. */
  loading: string;
}
/** For `instanceof`. */
export const HTMLIFrameElement = elementInterface<HTMLIFrameElement>('HTMLIFrameElement');

/** The `img` element. */
export interface HTMLImageElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `longdesc` attribute as an absolute URL. */
  longDesc: string;
  /** The `alt` attribute. */
  alt: string;
  /** The `srcset` attribute. */
  srcset: string;
  /** The `sizes` attribute. */
  sizes: string;
  /** The `name` attribute. */
  name: string;
  /** The `usemap` attribute. */
  useMap: string;
  /** The `align` attribute. */
  align: string;
  /** The `width` attribute as a number, or 0. */
  width: number;
  /** The `height` attribute as a number, or 0. */
  height: number;
  /** Whether the `ismap` attribute is present. */
  isMap: boolean;
  /** `lazy` or `eager`. */
  loading: string;
  /** `anonymous`, `use-credentials`, or null without the attribute. */
  crossOrigin: string | null;
}
/** For `instanceof`. */
export const HTMLImageElement = elementInterface<HTMLImageElement>('HTMLImageElement');

/** The `map` element. */
export interface HTMLMapElement extends HTMLElement {
  /** The `name` attribute. */
  name: string;
}
/** For `instanceof`. */
export const HTMLMapElement = elementInterface<HTMLMapElement>('HTMLMapElement');

/** The `object` element. */
export interface HTMLObjectElement extends HTMLElement {
  /** The `data` attribute as an absolute URL. */
  data: string;
  /** The `name` attribute. */
  name: string;
  /** The `type` attribute. */
  type: string;
  /** The `width` attribute. */
  width: string;
  /** The `height` attribute. */
  height: string;
  /** The form that it belongs to. */
  readonly form: HTMLFormElement | null;
}
/** For `instanceof`. */
export const HTMLObjectElement = elementInterface<HTMLObjectElement>('HTMLObjectElement');

/** The `param` element. */
export interface HTMLParamElement extends HTMLElement {
  /** The `name` attribute. */
  name: string;
  /** The `value` attribute. */
  value: string;
}
/** For `instanceof`. */
export const HTMLParamElement = elementInterface<HTMLParamElement>('HTMLParamElement');

/** The `picture` element. */
export interface HTMLPictureElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLPictureElement = elementInterface<HTMLPictureElement>('HTMLPictureElement');

/** The `source` element. */
export interface HTMLSourceElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `srcset` attribute. */
  srcset: string;
  /** The `sizes` attribute. */
  sizes: string;
  /** The `media` attribute. */
  media: string;
  /** The `type` attribute. */
  type: string;
  /** The `width` attribute as a number, or 0. */
  width: number;
  /** The `height` attribute as a number, or 0. */
  height: number;
}
/** For `instanceof`. */
export const HTMLSourceElement = elementInterface<HTMLSourceElement>('HTMLSourceElement');

/** The `track` element. */
export interface HTMLTrackElement extends HTMLElement {
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `label` attribute. */
  label: string;
  /** The `srclang` attribute. */
  srclang: string;
  /** `subtitles`, `captions`, `descriptions`, `chapters` or `metadata`. */
  kind: string;
  /** Whether the `default` attribute is present. */
  default: boolean;
}
/** For `instanceof`. */
export const HTMLTrackElement = elementInterface<HTMLTrackElement>('HTMLTrackElement');
