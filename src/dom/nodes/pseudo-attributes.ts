// A processing instruction's data, read as `name="value"` pairs by the rules of xml-stylesheet.
import { sideTable } from '../../base/side-table.js';
import { detach } from '../../base/strings.js';
import { indexOfNonXMLCharacter, isXMLName, predefinedEntity } from '../../base/xml-characters.js';
import { setData } from '../algorithms/changes.js';
import type { ProcessingInstruction } from './character-data.js';
import { toggleAttribute } from '../algorithms/attributes.js';
import { validName } from '../algorithms/names.js';
import { escape } from '../serialize/escape.js';
import { requireArguments, toDOMString } from './webidl.js';

const PAIR = /[\t\n\r ]*([^\t\n\r =]+)[\t\n\r ]*=[\t\n\r ]*("[^"<]*"|'[^'<]*')(?![^\t\n\r ])/gy;
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g;
const SPECIAL = /[&<>"]/g;

/** Null if a reference in it is malformed. */
function decode(value: string): string | null {
  const decoded = value.replace(REFERENCE, (_, name?: string, digits?: string) => {
    if (name !== undefined) return predefinedEntity(name)!;
    const code = Number(`0${digits}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
  });
  return indexOfNonXMLCharacter(decoded) < 0 ? decoded : null;
}

/** Data with any fault in it has no pairs at all. */
function parse(data: string): Map<string, string> {
  const pairs = new Map<string, string>();
  let end = 0;
  for (const [pair, name, quoted] of data.matchAll(PAIR)) {
    const value = decode(quoted.slice(1, -1));
    if (value === null || !isXMLName(name) || pairs.has(name)) return new Map();
    pairs.set(name, value);
    end += pair.length;
  }
  return /[^\t\n\r ]/.test(data.slice(end)) ? new Map() : pairs;
}

/** Kept beside their data, since a name that may be set need not parse back. */
const known = sideTable<PseudoAttributes, { data: string; pairs: Map<string, string> }>();

function pairsOf(node: PseudoAttributes): Map<string, string> {
  const data = node._data;
  if (known.get(node)?.data !== data) known.set(node, { data, pairs: parse(detach(data)) });
  return known.get(node)!.pairs;
}

function write(node: PseudoAttributes, pairs: Map<string, string>): void {
  setData(
    node as ProcessingInstruction,
    Array.from(pairs, ([name, value]) => `${name}="${escape(value, SPECIAL)}"`).join(' '),
  );
  known.set(node, { data: node._data, pairs });
}

/** The members of a processing instruction that treat its data as attributes. */
export abstract class PseudoAttributes {
  /** @internal */
  declare _data: string;

  /** Whether the data reads as one attribute or more. */
  hasAttributes(): boolean {
    return pairsOf(this).size > 0;
  }

  /** The names of the attributes in the data. */
  getAttributeNames(): string[] {
    return [...pairsOf(this).keys()];
  }

  /** The value of an attribute in the data, or null. */
  getAttribute(name: string): string | null {
    requireArguments(arguments.length, 1);
    return pairsOf(this).get(toDOMString(name)) ?? null;
  }

  /** Whether the data has this attribute. */
  hasAttribute(name: string): boolean {
    requireArguments(arguments.length, 1);
    return pairsOf(this).has(toDOMString(name));
  }

  /** Sets an attribute, and writes the data anew from the attributes. */
  setAttribute(name: string, value: string): void {
    requireArguments(arguments.length, 2);
    write(this, pairsOf(this).set(validName('attribute', name), toDOMString(value)));
  }

  /** Removes an attribute, and writes the data anew from the attributes. */
  removeAttribute(name: string): void {
    requireArguments(arguments.length, 1);
    const pairs = pairsOf(this);
    if (pairs.delete(toDOMString(name))) write(this, pairs);
  }

  /** Adds or removes an attribute, as `force` says if given. Tells whether it is now present. */
  toggleAttribute(name: string, force?: boolean): boolean {
    requireArguments(arguments.length, 1);
    return toggleAttribute(this, name, force);
  }
}
