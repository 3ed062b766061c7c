import type { Element } from '../../../dom/nodes/element.js';
import { render } from '../markup/render.js';
import { attributeKeys, readAttribute, writeAttribute } from '../nodes/attributes.js';
import { innerText } from '../nodes/text.js';
import { nodeOf, type AnyNode, type ElementView } from '../views/index.js';
import type { FlatOptions } from '../options.js';
import { attributeOf, isBoolean } from './attributes.js';
import { textOf } from './content.js';
import { eachElement, elementOf } from './selection.js';
import { declarationsOf, Styles } from './style.js';

/** What `prop('style')` gives: each value by its name, and each name by its index. */
export interface StyleProp {
  /** The number of declarations. */
  length: number;
  [key: string]: string | number;
  [index: number]: string;
}

/** What `prop` may set. */
export type PropValue = string | number | boolean | null | undefined | object;

type Bag = Record<string, unknown>;

const HOLDS_URL = { href: /^(?:a|link)$/, src: /^(?:img|iframe|audio|video|source)$/ };

function urlOf(
  element: Element,
  name: 'href' | 'src',
  { baseURI }: FlatOptions,
): string | undefined {
  const value = readAttribute(element, name);
  const resolves =
    value !== undefined && baseURI && HOLDS_URL[name].test(element._name.qualifiedName);
  return resolves ? new URL(value, baseURI as string).href : value;
}

function styleOf(element: Element): StyleProp {
  const declarations = declarationsOf(element);
  const names = Object.keys(declarations);
  return { ...declarations, ...(names as object), length: names.length };
}

/** A property of the raw node comes before an attribute of the same name. */
function plainProperty(
  element: Element,
  view: Bag,
  name: string,
  { xmlMode }: FlatOptions,
): unknown {
  if (name in view) return view[name];
  const value = attributeOf(element, name, xmlMode);
  return !xmlMode && isBoolean(name) ? value !== undefined : value;
}

function setProperty(element: Element, view: Bag, name: string, value: unknown, isXML = false) {
  if (name in view) view[name] = value;
  else writeAttribute(element, name, !isXML && isBoolean(name) ? (value ? '' : null) : `${value}`);
}

const DATA_PREFIX = 'data-';

/** The values that `data` has read or been given. As in cheerio, the raw node holds them. */
const dataOf = (view: unknown): Bag => ((view as { data?: Bag }).data ??= {});

function parseData(text: string): unknown {
  if (String(Number(text)) === text) return Number(text);
  if (!/^(?:null|true|false|\{[^]*\}|\[[^]*\])$/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Takes the attribute in under `name`, unless a value is there already. */
function takeData(element: Element, data: Bag, name: string, key: string): void {
  const text = Object.hasOwn(data, name) ? undefined : readAttribute(element, key);
  if (text !== undefined) data[name] = parseData(text);
}

/** The methods for properties and data. */
export abstract class Properties<T> extends Styles<T> {
  /** The name of the first item, in capitals. */
  prop(name: 'tagName' | 'nodeName'): string | undefined;
  /** The markup or the text of the first item. */
  prop(name: 'innerHTML' | 'outerHTML' | 'innerText' | 'textContent'): string | null;
  /** The declarations in the style attribute of the first item. */
  prop(name: 'style'): StyleProp | undefined;
  /** The address in an attribute of the first item, resolved against the option `baseURI`. */
  prop(name: 'href' | 'src'): string | undefined;
  /** A property of the first item's raw node. */
  prop<K extends keyof ElementView>(name: K): ElementView[K];
  /** Sets a property of each element to what a function gives from the old value. */
  prop(name: string, value: (this: T, index: number, old: string) => PropValue): this;
  /** Sets a property of each element's raw node, or else an attribute. */
  prop(name: string, value: PropValue): this;
  /** Sets several properties of each element. */
  prop(values: Record<string, PropValue>): this;
  /** An attribute of the first item. In HTML, a boolean one gives true or false. */
  prop(name: string): string;
  prop(name: string | Bag, value?: unknown): unknown {
    const { options } = this;
    if (typeof name !== 'object' && value === undefined) {
      return typeof name === 'string' ? this._property(name) : undefined;
    }
    if (typeof value === 'function' && typeof name === 'object') {
      throw new TypeError('Bad combination of arguments.');
    }
    return eachElement(this, (element, index, item) => {
      const view = item as Bag;
      for (const [key, each] of typeof name === 'object'
        ? Object.entries(name)
        : [[name, value] as const]) {
        const given =
          typeof value === 'function'
            ? value.call(item, index, plainProperty(element, view, key, options))
            : each;
        setProperty(element, view, key, given, options.xmlMode);
      }
    });
  }

  /** One value of the first item: set earlier, or read from its `data-` attribute, as JSON if it is. */
  data(name: string): unknown;
  /** All the values of the first item, by their names in camel case. */
  data(): Record<string, unknown>;
  /** Keeps a value with each element. No attribute changes. */
  data(name: string, value: unknown): this;
  /** Keeps several values with each element. */
  data(values: Record<string, unknown>): this;
  data(name?: string | Bag | null, value?: unknown): unknown {
    const first = elementOf(this[0]);
    if (first === undefined) return undefined;
    const data = dataOf(this[0]);
    if (name === undefined || name === null) {
      for (const key of attributeKeys(first).filter((each) => each.startsWith(DATA_PREFIX))) {
        const camel = key
          .slice(DATA_PREFIX.length)
          .replace(/[._-](\w|$)/g, (_, c) => c.toUpperCase());
        takeData(first, data, camel, key);
      }
      return data;
    }
    if (typeof name === 'object' || value !== undefined) {
      const values =
        typeof name === 'object' ? name : typeof name === 'string' && { [name]: value };
      return eachElement(this, (_, __, item) => Object.assign(dataOf(item), values));
    }
    takeData(first, data, name, DATA_PREFIX + name.replace(/[A-Z]/g, '-$&').toLowerCase());
    return Object.hasOwn(data, name) ? data[name] : undefined;
  }

  /** @internal */
  _property(name: string): unknown {
    const view = this[0] as AnyNode;
    const node = nodeOf(view);
    const element = elementOf(view);
    if (node === undefined) return undefined;
    switch (name) {
      case 'innerHTML':
        return this.html();
      case 'outerHTML':
        return render([view], this.options);
      case 'innerText':
        return innerText(node);
      case 'textContent':
        return textOf([view]);
      case 'tagName':
      case 'nodeName':
        return element?._name.qualifiedName.toUpperCase();
      case 'style':
        return element && styleOf(element);
      case 'href':
      case 'src':
        return element && urlOf(element, name, this.options);
      default:
        return element && plainProperty(element, view as object as Bag, name, this.options);
    }
  }
}
