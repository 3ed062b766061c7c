import { asciiLowerCase, detach } from '../../base/strings.js';
import type { Element } from '../nodes/element.js';
import { hyphenate } from './dataset.js';
import {
  parseDeclarations,
  parseValue,
  propertyName,
  serializeDeclarations,
  type Declarations,
} from './declarations.js';
import { attribute } from './elements.js';

/** The declarations in an element's `style` attribute, as written: shorthands are not expanded. */
export type CSSStyleDeclaration = StyleMethods & {
  /** Any property, as `style.fontSize` or `style['font-size']`; empty if it is not declared. */
  [property: string]: string;
};

/** The members of a `CSSStyleDeclaration` that are not CSS properties. */
export interface StyleMethods extends Iterable<string> {
  /** All the declarations. */
  cssText: string;
  /** How many properties are declared. */
  readonly length: number;
  /** The name of the property at an index, or the empty string. */
  item(index: number): string;
  /** The value of a property, or the empty string. */
  getPropertyValue(property: string): string;
  /** `important` or the empty string. */
  getPropertyPriority(property: string): string;
  /** Declares a property; an empty value removes it. */
  setProperty(property: string, value: string | null, priority?: string): void;
  /** Removes a property, and returns the value it had. */
  removeProperty(property: string): string;
}

class InlineStyle implements StyleMethods {
  private _source = '';
  private _parsed: Declarations = new Map();

  constructor(private readonly _element: Element) {}

  get cssText(): string {
    return detach(serializeDeclarations(this._read()));
  }

  set cssText(text: string | null) {
    this._write(parseDeclarations(`${text ?? ''}`));
  }

  get length(): number {
    return this._read().size;
  }

  item(index: number): string {
    return [...this][index >>> 0] ?? '';
  }

  getPropertyValue(property: string): string {
    return detach(this._read().get(propertyName(`${property}`))?.value ?? '');
  }

  getPropertyPriority(property: string): string {
    return this._read().get(propertyName(`${property}`))?.important ? 'important' : '';
  }

  setProperty(property: string, text: string | null, priority = ''): void {
    if (text === null || text === '') return void this.removeProperty(property);
    const name = propertyName(`${property}`);
    const value = text === undefined ? null : parseValue(name, `${text}`);
    const important = asciiLowerCase(`${priority}`) === 'important';
    if (value === null || (priority && !important)) return;
    this._write(new Map(this._read()).set(name, { value, important }));
  }

  removeProperty(property: string): string {
    const value = this.getPropertyValue(property);
    const declarations = new Map(this._read());
    if (declarations.delete(propertyName(`${property}`))) this._write(declarations);
    return value;
  }

  [Symbol.iterator](): Iterator<string> {
    return Array.from(this._read().keys(), detach).values();
  }

  private _read(): Declarations {
    const source = attribute(this._element, 'style') ?? '';
    if (source !== this._source) this._parsed = parseDeclarations((this._source = source));
    return this._parsed;
  }

  private _write(declarations: Declarations): void {
    this._element.setAttribute('style', serializeDeclarations(declarations));
  }
}

/** The CSS property that a key such as `fontSize` stands for, if any. */
function propertyFor(style: StyleMethods, key: string | symbol): string | null {
  if (typeof key === 'symbol' || key in style || !/^-?[a-z][a-z\d-]*$/i.test(key)) return null;
  return key === 'cssFloat' ? 'float' : hyphenate(key).replace(/^webkit-/, '-$&');
}

/** @internal Gives a style its CSS properties and its indices. */
export const STYLE_HANDLER: ProxyHandler<StyleMethods> = {
  get(style, key) {
    const property = propertyFor(style, key);
    if (property) return style.getPropertyValue(property);
    const isIndex = typeof key === 'string' && /^\d+$/.test(key);
    return isIndex ? [...style][+key] : Reflect.get(style, key);
  },
  set(style, key, value) {
    const property = propertyFor(style, key);
    if (property === null) return Reflect.set(style, key, value);
    style.setProperty(property, value);
    return true;
  },
};

/** @internal */
export function createStyle(element: Element): CSSStyleDeclaration {
  return new Proxy(new InlineStyle(element), STYLE_HANDLER) as CSSStyleDeclaration;
}
