// The style attribute as cheerio reads it: cut at each semicolon, with no knowledge of CSS.
import type { Element } from '../../../dom/nodes/element.js';
import { readAttribute, writeAttribute } from '../nodes/attributes.js';
import { Attributes } from './attributes.js';
import { eachElement, elementOf } from './selection.js';

type Declarations = Record<string, string>;

/** A value, or a function that gives it from an index and the old one. The empty string removes. */
export type StyleValue<T> = string | ((this: T, index: number, old: string) => string | undefined);

export function declarationsOf(element: Element): Declarations {
  const declarations: Declarations = {};
  let name: string | undefined;
  for (const piece of (readAttribute(element, 'style') ?? '').trim().split(';')) {
    const colon = piece.indexOf(':');
    if (colon > 0 && colon < piece.length - 1) {
      name = piece.slice(0, colon).trim();
      declarations[name] = piece.slice(colon + 1).trim();
    } else if (name !== undefined && piece.trimEnd() !== '') {
      // The semicolon was inside a value, as in a data: URL.
      declarations[name] += `;${piece.trimEnd()}`;
    }
  }
  return declarations;
}

function declare(element: Element, name: string, value: unknown, item: unknown, index: number) {
  const declarations = declarationsOf(element);
  const given = typeof value === 'function' ? value.call(item, index, declarations[name]) : value;
  if (given === '') delete declarations[name];
  else if (given !== null && given !== undefined) declarations[name] = given;
  const pieces = Object.entries(declarations).map(([key, text]) => `${key}: ${text};`);
  writeAttribute(element, 'style', pieces.join(' '));
}

/** The method for the style attribute. */
export abstract class Styles<T> extends Attributes<T> {
  /** The declarations of the first item: all of them, or those with the given names. */
  css(names?: string[]): Record<string, string> | undefined;
  /** One declaration of the first item. */
  css(name: string): string | undefined;
  /** Sets one declaration of each element. */
  css(name: string, value: StyleValue<T>): this;
  /** Sets several declarations of each element. */
  css(values: Record<string, StyleValue<T>>): this;
  css(name?: string | string[] | Record<string, unknown>, value?: unknown): unknown {
    const isMap = typeof name === 'object' && !Array.isArray(name);
    if (isMap || (name !== undefined && value !== undefined && value !== null)) {
      return eachElement(this, (element, index, item) => {
        if (typeof name === 'string') return declare(element, name, value, item, index);
        // As in cheerio, a function is given the index of its name here.
        Object.entries(name ?? {}).forEach(([key, each], i) =>
          declare(element, key, each, item, i),
        );
      });
    }
    const first = elementOf(this[0]);
    const all = first && declarationsOf(first);
    if (all === undefined || name === undefined) return all;
    if (!Array.isArray(name)) return all[name];
    return Object.fromEntries(name.filter((key) => key in all).map((key) => [key, all[key]]));
  }
}
