// Elements that HTML ends in one place, and their author in another.
import { lastAtMost } from '../../../base/lines.js';
import { Tag, TagFlag } from '../../../base/tags.js';
import type { Element } from '../../../index.js';
import { endOf, startOf } from '../places.js';
import type { SourceFile } from '../source-file.js';
import { isWrapper } from '../tree.js';

/** The slash of `<a href=/x/>` belongs to the value. */
const SELF_CLOSED = /<([a-z][^\s/<>]*)(?:\s[^<>]*?["'}\s]|\s|\s+[\w-]+)?\/>/gi;
const START_TAG_NAME = /[^\s/>]*/y;
/** Only a framework or a server knows such names, and to those the slash counts. */
const COMPONENT = /^[A-Z]+[a-z]|[-:.]/;

const TABLE_PARTS = [
  Tag.Caption,
  Tag.Colgroup,
  Tag.Thead,
  Tag.Tbody,
  Tag.Tfoot,
  Tag.Tr,
  Tag.Td,
  Tag.Th,
];

export interface Doubt {
  /** As it is written, such as `<div/>`. */
  tag: string;
  offset: number;
  /** `open` has no end tag, which in a template another branch or file may give it. */
  kind: 'component' | 'self-closed' | 'open';
}

function writtenName({ text }: SourceFile, offset: number): string {
  START_TAG_NAME.lastIndex = offset + 1;
  return START_TAG_NAME.exec(text)![0];
}

export class Ends {
  /** The offsets of the tags that end in a slash, by name. */
  private readonly selfClosed = new Map<string, number[]>();

  constructor(private readonly file: SourceFile) {
    if (!file.text.includes('/>')) return;
    for (const { 1: written, index } of file.text.matchAll(SELF_CLOSED)) {
      const name = written.toLowerCase();
      if (!this.selfClosed.has(name)) this.selfClosed.set(name, []);
      this.selfClosed.get(name)!.push(index);
    }
  }

  /** @param name The one that it was parsed with. */
  doubtOf(element: Element, { flags, tag }: Element['_name']): Doubt | null {
    const { file } = this;
    if (!(flags & TagFlag.HTML) || flags & TagFlag.Void) return null;
    const start = startOf(element);
    const name = writtenName(file, start);
    // One of its own name within it takes its end tag.
    const offsets = this.selfClosed.get(name.toLowerCase()) ?? [];
    const offset = offsets[lastAtMost(offsets, Math.max(endOf(element) - 1, start))];
    if (offset >= start && offset < endOf(element)) {
      return {
        tag: `<${name}/>`,
        offset,
        kind: COMPONENT.test(name) ? 'component' : 'self-closed',
      };
    }
    const mayOmitEnd =
      flags & TagFlag.ImpliedEnd || TABLE_PARTS.includes(tag) || isWrapper(element);
    if (mayOmitEnd || !file.places.isLeftOpen(element)) return null;
    return { tag: `<${name}>`, offset: start, kind: 'open' };
  }
}
