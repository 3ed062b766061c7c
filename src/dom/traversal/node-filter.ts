import type { Node } from '../nodes/node.js';

export const enum Verdict {
  Accept = 1,
  Reject = 2,
  Skip = 3,
}

export const SHOW_ALL: number = 0xffffffff;

/** Says of a node `NodeFilter.FILTER_ACCEPT`, `FILTER_SKIP` or `FILTER_REJECT`. */
export type NodeFilter = ((node: Node) => number) | { acceptNode(node: Node): number };

/** The answers of a filter, and the bits of `whatToShow`. */
export const NodeFilter = {
  /** Give the node. */
  FILTER_ACCEPT: 1,
  /** Pass over the node and, in a TreeWalker, its descendants. */
  FILTER_REJECT: 2,
  /** Pass over the node alone. */
  FILTER_SKIP: 3,
  /** Every kind of node. */
  SHOW_ALL,
  /** Elements. */
  SHOW_ELEMENT: 0x1,
  /** An attribute that is the root. */
  SHOW_ATTRIBUTE: 0x2,
  /** Text. */
  SHOW_TEXT: 0x4,
  /** CDATA sections. */
  SHOW_CDATA_SECTION: 0x8,
  /** Historical: shows nothing. */
  SHOW_ENTITY_REFERENCE: 0x10,
  /** Historical: shows nothing. */
  SHOW_ENTITY: 0x20,
  /** Processing instructions. */
  SHOW_PROCESSING_INSTRUCTION: 0x40,
  /** Comments. */
  SHOW_COMMENT: 0x80,
  /** A document that is the root. */
  SHOW_DOCUMENT: 0x100,
  /** Doctypes. */
  SHOW_DOCUMENT_TYPE: 0x200,
  /** A fragment that is the root. */
  SHOW_DOCUMENT_FRAGMENT: 0x400,
  /** Historical: shows nothing. */
  SHOW_NOTATION: 0x800,
} as const;
