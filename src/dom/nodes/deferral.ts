// How the DOM may read a tree whose nodes the XML parser has not made yet, and leave them unmade.
import type { Node } from './node.js';

export type Screen = (node: Node) => boolean;

/** What makes the children of an element that has none yet. */
export interface Deferral {
  /** Whether no text, comment or instruction inside passes. False where that is not known. */
  lacks(element: Node, screen: Screen): boolean;
  /** All the text inside, not detached. Null where that is not known. */
  textOf(element: Node): string | null;
  newLoan(): NodeLoan;
}

/** A walk that keeps no node calls these around each element, whose children then die young. */
export interface NodeLoan {
  enter(node: Node): void;
  leave(node: Node): void;
}
