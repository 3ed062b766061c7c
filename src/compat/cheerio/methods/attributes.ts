import { splitTokens } from '../../../base/strings.js';
import type { Element } from '../../../dom/nodes/element.js';
import { readAttribute, writeAttribute } from '../nodes/attributes.js';
import { textContent } from '../nodes/text.js';
import { viewOf } from '../views/index.js';
import { Contents } from './content.js';
import { eachElement, elementOf } from './selection.js';

const BOOLEAN = new Set(
  splitTokens(`async autofocus autoplay checked controls defer disabled hidden ismap loop multiple
  open readonly required scoped selected`),
);

export const isBoolean = (name: string): boolean => BOOLEAN.has(name.toLowerCase());

/** What `attr(name)` gives. */
export function attributeOf(element: Element, name: string, isXML = false): string | undefined {
  const value = readAttribute(element, name);
  if (value !== undefined) return !isXML && isBoolean(name) ? name : value;
  if (name !== 'value') return undefined;
  if (element._name.qualifiedName === 'option') return textContent(element);
  const type = element._name.qualifiedName === 'input' && readAttribute(element, 'type');
  return type === 'radio' || type === 'checkbox' ? 'on' : undefined;
}

const splitNames = (names: string | undefined): string[] =>
  names ? names.trim().split(/\s+/) : [];

const classesOf = (element: Element): string => readAttribute(element, 'class') ?? '';

const isSpace = (character = ' '): boolean => /\s/.test(character);

function addClasses(element: Element, names: string): void {
  const old = classesOf(element);
  let classes = ` ${old} `;
  for (const name of names.split(/\s+/)) {
    if (old === '' || !classes.includes(` ${name} `)) classes += `${name} `;
  }
  writeAttribute(element, 'class', classes.trim());
}

/** Class names with spaces between, or a function that gives them from an index and the old ones. */
export type ClassNames<T> =
  string | ((this: T, index: number, classes: string) => string | undefined);

/** The methods for attributes and classes. */
export abstract class Attributes<T> extends Contents<T> {
  /** An attribute of the first item. In HTML, a boolean one gives its name. */
  attr(name: string): string | undefined;
  /** The `attribs` of the first item. */
  attr(): Record<string, string> | undefined;
  /** Sets an attribute of each element. Null removes it. */
  attr(
    name: string,
    value?: string | null | ((this: T, index: number, old: string) => string | null),
  ): this;
  /** Sets several attributes of each element. Null removes one. */
  attr(values: Record<string, string | null>): this;
  attr(name?: string | Record<string, unknown>, value?: unknown): unknown {
    if (typeof name !== 'object' && value === undefined) {
      if (arguments.length > 1) return this;
      const first = elementOf(this[0]);
      return (
        first &&
        (name ? attributeOf(first, `${name}`, this.options.xmlMode) : viewOf(first).attribs)
      );
    }
    if (typeof value === 'function' && typeof name !== 'string') {
      throw new Error('Bad combination of arguments.');
    }
    return eachElement(this, (element, index, item) => {
      if (typeof name === 'object') {
        for (const key of Object.keys(name)) writeAttribute(element, key, name[key]);
      } else if (typeof value === 'function') {
        writeAttribute(element, name!, value.call(item, index, readAttribute(element, name!)));
      } else writeAttribute(element, `${name}`, value);
    });
  }

  /** Removes attributes, whose names have spaces between, from each element. */
  removeAttr(names: string): this {
    return eachElement(this, (element) => {
      for (const name of splitNames(names)) writeAttribute(element, name, null);
    });
  }

  /** Whether any element has the class. */
  hasClass(name: string): boolean {
    return this.toArray().some((item) => {
      const element = elementOf(item);
      const classes = element ? classesOf(element) : '';
      if (classes === '' || name.length === 0) return false;
      for (let at = classes.indexOf(name); at >= 0; at = classes.indexOf(name, at + 1)) {
        if (isSpace(classes[at - 1]) && isSpace(classes[at + name.length])) return true;
      }
      return false;
    });
  }

  /** Adds classes to each element. */
  addClass(names?: ClassNames<T>): this {
    return eachElement(this, (element, index, item: T) => {
      const added =
        typeof names === 'function' ? names.call(item, index, classesOf(element)) : names;
      if (added && typeof added === 'string') addClasses(element, added);
    });
  }

  /** Removes classes from each element: with no argument, all of them. */
  removeClass(names?: ClassNames<T>): this {
    const removesAll = arguments.length === 0;
    return eachElement(this, (element, index, item: T) => {
      const old = classesOf(element);
      const removed = splitNames(
        typeof names === 'function' ? names.call(item, index, old) : names,
      );
      const classes = splitNames(old);
      const kept = removesAll ? [] : classes.filter((name) => !removed.includes(name));
      if (removesAll || kept.length < classes.length)
        writeAttribute(element, 'class', kept.join(' '));
    });
  }

  /** Adds each class that an element lacks and removes each that it has. `state` allows only one. */
  toggleClass(
    names?: string | ((this: T, index: number, classes: string, state?: boolean) => string),
    state?: boolean,
  ): this {
    return eachElement(this, (element, index, item: T) => {
      const old = classesOf(element);
      const toggled = typeof names === 'function' ? names.call(item, index, old, state) : names;
      if (!toggled || typeof toggled !== 'string') return;
      const classes = splitNames(old);
      for (const name of toggled.split(/\s+/)) {
        const at = classes.indexOf(name);
        if (at < 0 && state !== false) classes.push(name);
        else if (at >= 0 && state !== true) classes.splice(at, 1);
      }
      writeAttribute(element, 'class', classes.join(' '));
    });
  }
}
