// Changes to the tags of one element, each as small as it can be.
import type { Attr, Element } from '../../index.js';
import { attributesOf, nameOf } from '../../cli/nodes.js';
import { referenceTo } from './codec.js';
import type { Original, OriginalAttribute } from './snapshot.js';

/** A range of the source, and the text that takes its place. */
export interface TagPatch {
  start: number;
  end: number;
  text: string;
}

const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

export function quoteAttribute(value: string, quote = '"'): string {
  const special = quote === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g;
  const escaped = value.replace(special, (char) => REFERENCES[char] ?? referenceTo(char));
  return quote + escaped + quote;
}

export const writeAttributes = (attributes: Attr[], quote?: string): string =>
  attributes.map(({ name, value }) => ` ${name}=${quoteAttribute(value, quote)}`).join('');

/** The quote that an attribute's value is in, or the usual one if it has none. */
const quoteOf = ({ location }: OriginalAttribute, source: string) =>
  source[location!.end - 1] === "'" ? "'" : '"';

/** What must change in the source for an element's tags to say what it now is. */
export function tagPatches(element: Element, original: Original, source: string): TagPatch[] {
  const name = nameOf(element);
  const attributes = attributesOf(element);
  const { start, end, contentEnd = end } = original.location!;
  const { length } = original.text!;
  const patches = attributePatches(attributes, original.attributes, start + 1 + length, source);
  if (name === original.text) return patches;
  const nameAt = (at: number) => ({ start: at, end: at + length, text: name });
  return [nameAt(start + 1), ...patches, ...(contentEnd < end ? [nameAt(contentEnd + 2)] : [])];
}

function attributePatches(
  attributes: Attr[],
  originals: OriginalAttribute[],
  nameEnd: number,
  source: string,
): TagPatch[] {
  const current = new Map(attributes.map((attribute) => [attribute.name, attribute]));
  const added = new Map(current);
  for (const { name, value, location } of originals) {
    if (location !== null || current.get(name)?.value === value) added.delete(name);
  }

  const patches: TagPatch[] = [];
  const written = originals.filter(({ location }) => location !== null);
  for (const old of written) {
    const { start, end } = old.location!;
    const kept = current.get(old.name);
    const renamed = kept ? undefined : [...added.values()].find(({ value }) => value === old.value);
    if (renamed) {
      added.delete(renamed.name);
      patches.push({ start, end: start + old.name.length, text: renamed.name });
    } else if (!kept) {
      let spaceStart = start;
      while (/[\t\n\f\r ]/.test(source[spaceStart - 1])) spaceStart--;
      patches.push({ start: spaceStart, end, text: '' });
    } else if (kept.value !== old.value) {
      const afterName = start + old.name.length;
      const equals = /^\s*=\s*/.exec(source.slice(afterName, end))?.[0] ?? '';
      const text = (equals ? '' : '=') + quoteAttribute(kept.value, quoteOf(old, source));
      patches.push({ start: afterName + equals.length, end, text });
    }
  }

  const last = written.at(-1);
  const at = last?.location!.end ?? nameEnd;
  const text = writeAttributes([...added.values()], last && quoteOf(last, source));
  return text === '' ? patches : [...patches, { start: at, end: at, text }];
}
