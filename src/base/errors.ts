import type { Limits } from './limits.js';
import { detach } from './strings.js';

/** A place in the source. */
export interface Place {
  /** Counts from 1. */
  readonly line: number;
  /** Counts from 1, in UTF-16 code units. */
  readonly column: number;
  /** Counts from 0, in UTF-16 code units of the decoded source. */
  readonly offset: number;
}

const EXCERPT_REACH = 40;

/** The line around `index`, cut to a readable width, above a caret that points at it. */
export function excerptAt(text: string, index: number): string {
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, index - EXCERPT_REACH), index))![0];
  const after = /^[^\r\n]*/.exec(text.slice(index, index + EXCERPT_REACH))![0];
  // Control characters would move the caret, or drive the user's terminal.
  const line = (before + after).replaceAll('\t', ' ').replace(/[\0-\x1f\x7f-\x9f]/g, '\ufffd');
  return detach(`${line}\n${' '.repeat(before.length)}^`);
}

/** A fault in markup: thrown for XML that is not well-formed, and passed to `onError`. */
export class ParseError extends Error {
  override readonly name = 'ParseError';
  /** The kind of fault, such as `unexpected-null-character`. */
  readonly code: string;
  /** What is wrong, in one line and without the place. */
  readonly reason: string;
  /** The line of the fault, from 1. */
  readonly line: number;
  /** The column of the fault, from 1, in UTF-16 code units. */
  readonly column: number;
  /** The index of the fault in the decoded source. */
  readonly offset: number;
  /** The source around the fault, with a caret beneath. */
  readonly excerpt: string;

  constructor(code: string, reason: string, place: Place, excerpt = '') {
    const summary = `${reason} (line ${place.line}, column ${place.column})`;
    super(detach(excerpt ? `${summary}\n${excerpt}` : summary));
    this.code = code;
    this.reason = detach(reason);
    this.line = place.line;
    this.column = place.column;
    this.offset = place.offset;
    this.excerpt = excerpt;
  }
}

/** A selector or XPath expression that cannot be compiled or run. */
export class QueryError extends Error {
  override readonly name = 'QueryError';
  /** The kind of fault, such as `unknown-function`. */
  readonly code: string;
  /** What is wrong, in one line and without the place. */
  readonly reason: string;
  /** The text of the query. */
  readonly query: string;
  /** The index of the fault in the query. */
  readonly offset: number;

  constructor(code: string, reason: string, query: string, offset: number) {
    super(`${reason} (offset ${offset})\n${excerptAt(query, offset)}`);
    this.code = code;
    this.reason = reason;
    this.query = query;
    this.offset = offset;
  }
}

/** Input that goes past one of the adjustable limits. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
  /** The key of the `limits` option that was exceeded. */
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits, reason: string, place?: Place) {
    const where = place ? ` (line ${place.line}, column ${place.column})` : '';
    super(`${reason}${where}. To allow it, raise the option limits.${limit}`);
    this.limit = limit;
  }
}
