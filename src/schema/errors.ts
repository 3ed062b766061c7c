import { detach } from '../base/strings.js';

/** The kinds of fault in a schema. */
export type SchemaErrorCode =
  | 'ambiguous-content'
  | 'circular-definition'
  | 'duplicate-definition'
  | 'invalid-declaration'
  | 'invalid-derivation'
  | 'invalid-facet'
  | 'invalid-import'
  | 'invalid-particle-restriction'
  | 'invalid-path'
  | 'invalid-pattern'
  | 'invalid-syntax'
  | 'invalid-value'
  | 'missing-component'
  | 'needs-1.1'
  | 'not-well-formed'
  | 'resolve-failed';

export const LENIENT_ADVICE = 'The option lenient accepts this';

/** A place in a schema document. What is not known is null. */
export interface SchemaPlace {
  readonly url: string | null;
  readonly line: number | null;
  readonly column: number | null;
}

export function placeLabel({ url, line, column }: SchemaPlace): string {
  const parts = line === null ? [] : [`line ${line}`, `column ${column}`];
  return (url === null ? parts : [url, ...parts]).join(', ');
}

/** A schema that is wrong, or that lacks a part. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError';
  /** The kind of fault. */
  readonly code: SchemaErrorCode;
  /** What is wrong, in one line and without the place. */
  readonly reason: string;
  /** The schema document at fault, or null if it was given with no `url`. */
  readonly url: string | null;
  /** The line of the fault, from 1. Null in a `Document` that has no locations. */
  readonly line: number | null;
  /** The column of the fault, from 1. Null when `line` is. */
  readonly column: number | null;

  /** @internal */
  constructor(code: SchemaErrorCode, reason: string, place: SchemaPlace, options?: ErrorOptions) {
    const where = placeLabel(place);
    super(detach(where ? `${reason} (${where})` : reason), options);
    this.code = code;
    this.reason = detach(reason);
    this.url = place.url;
    this.line = place.line;
    this.column = place.column;
  }
}
