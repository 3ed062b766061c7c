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

export interface NodeLocation extends SourceLocation {
  /** By qualified name, each from the start of the name to just past the value's closing quote. */
  attributes?: Map<string, SourceLocation>;
}

/** Filled by the parsers under `locations: true`, and kept off the nodes so that it is free otherwise. */
export const nodeLocations = new WeakMap<Node, NodeLocation>();

/** A copy of a node's own location, which the caller may keep or change. */
export function locationOf(node: Node): SourceLocation | null {
  const stored = nodeLocations.get(node);
  if (stored === undefined) return null;
  const { attributes: _, ...location } = stored;
  return location;
}
