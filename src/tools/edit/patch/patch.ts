import type { Node } from '../../../index.js';
import type { Range } from '../places.js';

/** New text, a range of the source to copy, or a node that is still to be written. */
export type Part = string | Range | Node;

/** A range of the source, and what takes its place. */
export interface Patch extends Range {
  parts: Part[];
}

export const patch = (start: number, end: number, ...parts: Part[]): Patch => ({
  start,
  end,
  parts,
});

export const isNode = (item: Range | Node): item is Node => 'nodeType' in item;
