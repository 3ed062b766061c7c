import type { NameMarkup } from './name-markup.js';
import { asciiUpperCase, hashOfName, internString } from './strings.js';
import { flagsOf, tagOf, type Tag } from './tags.js';

/**
 * The name of an element or attribute, shared by the nodes that bear it. Equal names are not always
 * one object, since the table is bounded: compare their strings, which is a pointer comparison.
 */
export class Name {
  readonly namespace: string | null;
  readonly prefix: string | null;
  readonly localName: string;
  readonly qualifiedName: string;
  /** `Tag.Other` outside the HTML namespace. */
  readonly tag: Tag;
  /** A set of `TagFlag`s. */
  readonly flags: number;
  /** Of the local name: the query index keeps it for each element. */
  readonly hash: number;
  /** Filled in by the HTML serialiser. */
  markup: NameMarkup | null = null;
  /** Filled in by the XML parser: this name with its namespace, and the bindings that gave it that. */
  resolved: Name | null = null;
  resolvedIn = 0;
  private upperCase = '';

  constructor(namespace: string | null, prefix: string | null, localName: string) {
    this.namespace = namespace === null ? null : internString(namespace);
    this.prefix = prefix === null ? null : internString(prefix);
    this.localName = internString(localName);
    this.qualifiedName = prefix === null ? this.localName : internString(`${prefix}:${localName}`);
    this.tag = tagOf(this.namespace, this.localName);
    this.flags = flagsOf(this.namespace, this.localName);
    this.hash = hashOfName(this.localName);
  }

  /** The qualified name as `tagName` gives it for an HTML element. */
  get upperCaseName(): string {
    return (this.upperCase ||= internString(asciiUpperCase(this.qualifiedName)));
  }
}

/** An element's attributes as one flat array: a `Name` at each even index, and its value after. */
export type AttributeList = (Name | string)[];

/** Tables that outlive a document hold no name longer than this. */
export const LONGEST_SHARED_NAME = 200;
const TABLE_CAPACITY = 8192;

const table = new Map<string | null, Map<string, Name>>();
let tableSize = 0;

export function internName(
  namespace: string | null,
  prefix: string | null,
  localName: string,
): Name {
  // The space keeps the prefix `a` with `b` apart from the local name `a:b`.
  const key = prefix === null ? localName : `${prefix} ${localName}`;
  const known = table.get(namespace)?.get(key);
  // Cheerio and xmldom let a local name hold a space too.
  if (known?.prefix === prefix) return known;

  const name = new Name(namespace, prefix, localName);
  if (key.length + (namespace?.length ?? 0) > LONGEST_SHARED_NAME) return name;
  if (++tableSize > TABLE_CAPACITY) {
    table.clear();
    tableSize = 1;
  }
  const names = table.get(name.namespace) ?? new Map<string, Name>();
  table.set(name.namespace, names.set(internString(key), name));
  return name;
}

/** The value of the attribute with this local name and no namespace, as stored: not detached. */
export function attributeValue(attributes: AttributeList | null, localName: string): string | null {
  if (attributes === null) return null;
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i] as Name;
    if (name.localName === localName && name.namespace === null) return attributes[i + 1] as string;
  }
  return null;
}
