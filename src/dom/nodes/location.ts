// Offsets are kept in typed arrays, and a location is made when it is asked for. A map from nodes
// would stall past two million of them, and an object for each would treble the tree.
import type { Lines } from '../../base/lines.js';
import { NodeType } from '../../base/node-type.js';
import type { Node } from './node.js';

/** Where something stood in the source. Offsets count UTF-16 code units of the decoded text. */
export interface SourceLocation {
  /** The line where it starts, from 1. */
  line: number;
  /** The column where it starts, from 1. */
  column: number;
  /** The offset of its first character. */
  start: number;
  /** The offset just past its last character. */
  end: number;
  /** For an element, the offset just past its start tag. */
  contentStart?: number;
  /** For an element, the offset of its end tag; equal to `end` if it has none. */
  contentEnd?: number;
}

/** @internal The parts of a node's record. Only an element's goes on past `End`. */
export const enum Field {
  Start,
  End,
  ContentStart,
  ContentEnd,
  AttributeCount,
  /** For each attribute: its start, its end, and its index in `names`. */
  Attributes,
}

/** @internal The records of some nodes that were parsed one after another. */
export interface LocationPage {
  fields: Uint32Array | Float64Array | number[];
  /** The qualified names of attributes. */
  readonly names: string[];
  readonly lines: Pick<Lines, 'locate'>;
  /** Where the attributes of the last element asked about are, by name. */
  lookup?: { record: number; byName: Map<string, number> };
}

/** @internal Only a node that was parsed with `locations` has these fields. */
export interface Placed {
  _locations?: LocationPage | undefined;
  /** Where the node's record starts in the page. */
  _record?: number;
}

/** @internal */
export type Located = Node & Placed;

/** @internal One offset of a node, with no object made; -1 if it has no location. */
export function offsetOf(node: Located, field: Field): number {
  return node._locations === undefined ? -1 : node._locations.fields[node._record! + field];
}

/** @internal Changes one offset of a node, if it has a location. */
export function setOffset(node: Located | Placed, field: number, offset: number): void {
  const page = node._locations;
  if (page === undefined) return;
  makeRoomFor(page, offset);
  page.fields[node._record! + field] = offset;
}

/** @internal Only a stream gets past four billion characters, so pages start narrow. */
export function makeRoomFor(page: LocationPage, offset: number): void {
  if (offset > 0xffffffff && page.fields instanceof Uint32Array) {
    page.fields = Float64Array.from(page.fields);
  }
}

/** @internal */
export function setEnd(element: Node | Placed, contentEnd: number, end: number): void {
  setOffset(element, Field.ContentEnd, contentEnd);
  setOffset(element, Field.End, end);
}

/** @internal */
export function forgetLocation(node: Located): void {
  if (node._locations) node._locations = undefined;
}

function spanAt({ fields, lines }: LocationPage, at: number): SourceLocation {
  const { line, column } = lines.locate(fields[at]);
  return { line, column, start: fields[at], end: fields[at + Field.End] };
}

/** @internal A new object, which the caller may keep or change. */
export function locationOf(node: Located): SourceLocation | null {
  if (!node._locations) return null;
  const location = spanAt(node._locations, node._record!);
  if (node.nodeType === NodeType.Element) {
    location.contentEnd = offsetOf(node, Field.ContentEnd);
    location.contentStart = offsetOf(node, Field.ContentStart);
  }
  return location;
}

/** @internal From the start of the name to just past the value, as the start tag had it. */
export function attributeLocationOf(element: Located, name: string): SourceLocation | null {
  const { _locations: page, _record: record } = element;
  if (page === undefined) return null;
  if (page.lookup?.record !== record) {
    const byName = new Map<string, number>();
    // Backwards, so that of two with one name the first holds.
    for (let i = offsetOf(element, Field.AttributeCount) - 1; i >= 0; i--) {
      const at = record! + Field.Attributes + 3 * i;
      byName.set(page.names[page.fields[at + 2]], at);
    }
    page.lookup = { record: record!, byName };
  }
  const at = page.lookup!.byName.get(name);
  return at === undefined ? null : spanAt(page, at);
}
