import { Element } from '../../nodes/element.js';
import type { DOMStringMap } from '../dataset.js';
import { interfaceName } from '../interface-name.js';
import type { CSSStyleDeclaration } from '../style.js';

/** Stands where a browser has a class: it serves `instanceof`, and cannot be constructed. */
export type ElementInterface<T> = (abstract new () => T) & { readonly prototype: T };

/** @internal All elements are of one class, so `instanceof` goes by the element's name. */
/* @__NO_SIDE_EFFECTS__ */
export function elementInterface<T>(name: string): ElementInterface<T> {
  const covers = FAMILIES[name];
  function constructor(): never {
    throw new TypeError('Illegal constructor: use document.createElement()');
  }
  function hasInstance(value: unknown): boolean {
    if (!(value instanceof Element)) return false;
    return covers ? covers.test(interfaceName(value)) : interfaceName(value) === name;
  }
  return Object.defineProperties(constructor, {
    name: { value: name },
    prototype: { value: Element.prototype },
    [Symbol.hasInstance]: { value: hasInstance },
  }) as unknown as ElementInterface<T>;
}

/** The interfaces that others inherit from, each with a test for the names of its heirs. */
const FAMILIES: Record<string, RegExp | undefined> = {
  HTMLElement: /^HTML/,
  HTMLMediaElement: /Audio|Video/,
  SVGElement: /^SVG/,
};

/** What all HTML elements have. In other XML these are undefined at run time. */
export interface HTMLElementMembers {
  /** The `data-*` attributes, under their names in camel case. */
  readonly dataset: DOMStringMap;
  /** The declarations in the `style` attribute. */
  get style(): CSSStyleDeclaration;
  /** Assigning text sets `style.cssText`. */
  set style(declarations: string | CSSStyleDeclaration);
  /** The text as a browser would show it, going by each tag's default display and inline style. */
  innerText: string;
  /** The `title` attribute. */
  title: string;
  /** The `lang` attribute. */
  lang: string;
  /** The `accesskey` attribute. */
  accessKey: string;
  /** `ltr`, `rtl`, `auto` or the empty string. */
  dir: string;
  /** Whether the `hidden` attribute is present, or its one keyword. */
  hidden: boolean | 'until-found';
  /** Whether the `inert` attribute is present. */
  inert: boolean;
  /** Whether the `autofocus` attribute is present. */
  autofocus: boolean;
  /** The `tabindex` attribute; without it, 0 for what takes the focus and -1 for the rest. */
  tabIndex: number;
  /** The `role` attribute. */
  role: string | null;
  /** The `aria-label` attribute. */
  ariaLabel: string | null;
  /** The `aria-hidden` attribute. */
  ariaHidden: string | null;
}

/** An element in the HTML namespace. */
export interface HTMLElement extends Element {}
/** For `instanceof`. */
export const HTMLElement = elementInterface<HTMLElement>('HTMLElement');

/** An element in the HTML namespace whose tag is neither standard nor custom. */
export interface HTMLUnknownElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLUnknownElement = elementInterface<HTMLUnknownElement>('HTMLUnknownElement');

/** An element in the SVG namespace. */
export interface SVGElement extends Element {}
/** For `instanceof`. */
export const SVGElement = elementInterface<SVGElement>('SVGElement');

/** The `svg` element. */
export interface SVGSVGElement extends SVGElement {}
/** For `instanceof`. */
export const SVGSVGElement = elementInterface<SVGSVGElement>('SVGSVGElement');

/** An element in the MathML namespace. */
export interface MathMLElement extends Element {}
/** For `instanceof`. */
export const MathMLElement = elementInterface<MathMLElement>('MathMLElement');
