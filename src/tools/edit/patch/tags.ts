// Changes to the tags of one element, each as small as it can be.
import type { AttributeList, Name } from '../../../base/name.js';
import { TagFlag } from '../../../base/tags.js';
import { attributeLocationOf, Field, offsetOf } from '../../../dom/nodes/location.js';
import type { Element } from '../../../index.js';
import type { Journal } from '../journal.js';
import { contentEndOf, contentStartOf, endOf, hasEndTag, startOf, type Range } from '../places.js';
import type { SourceFile } from '../source-file.js';
import { endOfSpace, indentAt, startOfSpace } from '../white-space.js';
import { writeAttributes } from './markup.js';
import { patch, type Patch } from './patch.js';
import { escapeAttribute, respell } from './spelling.js';

const NAME = /[^\t\n\f\r />]*/y;
/** Template code among the attributes of a tag, or around a quote that HTML takes to end a value. */
const CODE = /<[?%]|\{[{%#]|\{[^{}]*$|@[\w.]*\([^()]*$/;

function endOfName(text: string, start: number): number {
  NAME.lastIndex = start;
  NAME.test(text);
  return NAME.lastIndex;
}

/** The quote that an attribute's value is in, or the usual one if it has none. */
const quoteBefore = (text: string, end: number) => (text[end - 1] === "'" ? "'" : '"');

export const startTagName = (element: Element, { text }: SourceFile): Patch =>
  patch(startOf(element) + 1, endOfName(text, startOf(element) + 1), element._name.qualifiedName);

/** For a renamed element. In HTML its new name may need an end tag that the old did not, or none. */
export function endTagPatch(element: Element, former: Name, file: SourceFile, journal: Journal) {
  const { qualifiedName: name, flags } = element._name;
  const { text, places, isHTML } = file;
  const [start, end] = [contentEndOf(element), endOf(element)];
  const isVoid = isHTML && flags & TagFlag.Void;
  if (hasEndTag(element)) {
    return isVoid ? patch(start, end) : patch(start + 2, endOfName(text, start + 2), name);
  }
  if (!isHTML || isVoid || !(flags & TagFlag.HTML)) return null;
  if (flags & former.flags & TagFlag.ImpliedEnd) return null;
  const at = places.endOfContent(element, journal)!;
  const hasSlash = /["'\s]\/>|<\w+\/>$/.test(text.slice(startOf(element), end));
  if (former.flags & TagFlag.Void && hasSlash && element._first === null) {
    return patch(startOfSpace(text, end - 2), end, `></${name}>`);
  }
  return patch(at, at, `</${name}>`);
}

function byName(attributes: AttributeList): Map<string, [Name, string]> {
  const map = new Map<string, [Name, string]>();
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i] as Name;
    map.set(name.qualifiedName, [name, attributes[i + 1] as string]);
  }
  return map;
}

/** Adds to `rewritten` the values that are written anew. */
export function attributePatches(
  element: Element,
  former: AttributeList,
  { text, isHTML }: SourceFile,
  rewritten: Range[],
): Patch[] {
  const added = byName(element._attributes ?? []);
  const patches: Patch[] = [];
  const gone: [Range, string, string][] = [];
  for (const [name, [, old]] of byName(former)) {
    const value = added.get(name)?.[1];
    // One that a DTD supplied has no place, and is added if it has changed.
    const range = value === old ? null : attributeLocationOf(element, name);
    if (range !== null || value === old) added.delete(name);
    if (range === null) continue;
    if (value === undefined) {
      gone.push([range, name, old]);
    } else {
      rewritten.push(range);
      patches.push(valuePatch(text, range.start + name.length, range.end, old, value));
    }
  }

  for (const [{ start, end }, name, old] of gone) {
    const heir = Array.from(added).find(([, [, value]]) => value === old)?.[0];
    if (heir !== undefined) {
      added.delete(heir);
      patches.push(patch(start, start + name.length, heir));
      continue;
    }
    const from = startOfSpace(text, start);
    // The space must stay before another attribute, and between a bare value and a slash.
    const isGlued = /[^\s/>]/.test(text[end]);
    const isBare =
      isHTML && text[end] === '/' && /=[^\s"']+$/.test(text.slice(startOf(element), from));
    patches.push(patch(isGlued || isBare ? start : from, end));
  }
  if (added.size > 0) patches.push(addition(element, [...added.values()].flat(), text, isHTML));
  return patches;
}

function valuePatch(
  text: string,
  afterName: number,
  end: number,
  old: string,
  value: string,
): Patch {
  if (afterName === end) return patch(end, end, `="${escapeAttribute(value, '"')}"`);
  const start = Math.min(endOfSpace(text, endOfSpace(text, afterName) + 1), end);
  const isQuoted = /["']/.test(text[start]) && end - start > 1 && text[end - 1] === text[start];
  const quote = isQuoted ? text[start] : '"';
  const escape = (part: string) => escapeAttribute(part, quote);
  const spelt = isQuoted
    ? respell(text.slice(start + 1, end - 1), old, value, escape)
    : escape(value);
  return patch(start, end, quote + spelt + quote);
}

/** New attributes follow the last, in its quotes, and on lines of their own if it has one. */
function addition(
  element: Element,
  attributes: AttributeList,
  text: string,
  isHTML: boolean,
): Patch {
  const count = offsetOf(element, Field.AttributeCount);
  const nameEnd = endOfName(text, startOf(element) + 1);
  if (count === 0) return patch(nameEnd, nameEnd, writeAttributes(attributes));
  const start = offsetOf(element, Field.Attributes + 3 * (count - 1));
  const end = offsetOf(element, Field.Attributes + 3 * (count - 1) + 1);
  const indent = indentAt(text, start);
  const tag = text.slice(nameEnd, contentStartOf(element)).replace(/="[^"<]*"|='[^'<]*'/g, '');
  if (isHTML && CODE.test(tag)) return patch(nameEnd, nameEnd, writeAttributes(attributes));
  const space = indent === null ? ' ' : `\n${indent}`;
  return patch(end, end, writeAttributes(attributes, quoteBefore(text, end), space));
}
