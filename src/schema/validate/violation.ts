/** The kinds of violation. */
export type ViolationCode =
  | 'abstract-element'
  | 'abstract-type'
  | 'duplicate-id'
  | 'duplicate-key'
  | 'invalid-key-field'
  | 'invalid-nil'
  | 'invalid-type'
  | 'invalid-value'
  | 'missing-attribute'
  | 'missing-element'
  | 'missing-key-field'
  | 'not-fixed-value'
  | 'not-in-enumeration'
  | 'out-of-range'
  | 'pattern-mismatch'
  | 'too-many-digits'
  | 'undeclared-attribute'
  | 'undeclared-element'
  | 'unexpected-attribute'
  | 'unexpected-element'
  | 'unexpected-text'
  | 'unknown-entity'
  | 'unknown-id'
  | 'unknown-key'
  | 'wrong-length';

/** One way in which a document breaks its schema. */
export interface Violation {
  /** The kind of violation. Unlike the message, it stays the same between versions. */
  readonly code: ViolationCode;
  /** What is wrong and what is allowed, in one line and without the place. */
  readonly message: string;
  /** The element or attribute, with names as the document writes them: `/order/item[2]/@sku`. */
  readonly path: string;
  /** The line of the element's start tag, from 1. Null in a tree that has no locations. */
  readonly line: number | null;
  /** The column of the element's start tag, from 1. Null when `line` is. */
  readonly column: number | null;
}
