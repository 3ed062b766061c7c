import type { LimitError, ParseError } from '../../base/errors.js';
import { pastLimit, type InputLimit } from '../../base/limits.js';
import type { SourceText } from '../../base/source-text.js';

/** The `code` of a `ParseError` from XML. */
export type FaultCode =
  | 'bare-ampersand'
  | 'bare-less-than'
  | 'cdata-end-in-text'
  | 'duplicate-attribute'
  | 'invalid-character'
  | 'invalid-entity-reference'
  | 'invalid-name'
  | 'invalid-namespace'
  | 'malformed-comment'
  | 'malformed-declaration'
  | 'malformed-doctype'
  | 'malformed-instruction'
  | 'malformed-tag'
  | 'mismatched-end-tag'
  | 'misplaced-declaration'
  | 'misplaced-doctype'
  | 'missing-root'
  | 'multiple-roots'
  | 'stray-end-tag'
  | 'text-outside-root'
  | 'unbalanced-entity'
  | 'unclosed-element'
  | 'undeclared-entity'
  | 'undeclared-prefix'
  | 'unexpanded-entity'
  | 'unexpected-end'
  | 'unquoted-attribute';

/** An entity reference as it stands in the source. */
export interface Reference {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const LONGEST_QUOTATION = 60;

/** Source text cut to fit one line of a message. */
export function brief(text: string): string {
  const head = text.slice(0, LONGEST_QUOTATION).replace(/[\0-\x1f\x7f-\x9f]/g, ' ');
  return text.length > LONGEST_QUOTATION ? `${head}...` : head;
}

/** Decides what a fault does: stop the parse, or reach `onError`. */
export class Faults {
  /** While an entity is being read, the outermost reference. Every place is then that one. */
  reference: Reference | null = null;
  /** Well-formedness errors that `recover` has let pass. */
  repairs = 0;
  /** The declaration says XML 1.1, in which a reference may stand for a control character. */
  isXML11 = false;
  /** Faults met inside entities, reported or not. */
  countInEntities = 0;
  /** An entity can repeat a fault a million times, so each kind is reported once a reference. */
  private lastReferenceByCode: Map<FaultCode, Reference> | null = null;

  constructor(
    private readonly source: SourceText,
    readonly recover: boolean,
    private readonly onError: ((error: ParseError) => void) | undefined,
  ) {}

  /** A well-formedness error. Returns only under `recover`, and the caller then repairs it. */
  repair(code: FaultCode, reason: string, offset: number): void {
    this.fatal(code, this.recover ? reason : `${reason}. The option recover repairs this`, offset);
  }

  /** As `repair`, but with no advice: for where `recover` would go on and find nothing to save. */
  fatal(code: FaultCode, reason: string, offset: number): void {
    if (!this.recover) throw this.error(code, reason, offset);
    this.repairs++;
    this.report(code, reason, offset);
  }

  /** A fault that does not stop the parse. */
  report(code: FaultCode, reason: string, offset: number): void {
    const { onError, reference } = this;
    if (reference !== null) this.countInEntities++;
    if (onError === undefined) return;
    if (reference !== null) {
      this.lastReferenceByCode ??= new Map();
      if (this.lastReferenceByCode.get(code) === reference) return;
      this.lastReferenceByCode.set(code, reference);
    }
    onError(this.error(code, reason, offset));
  }

  /** The input, or an entity's text, stops inside `what`. */
  cutOff(what: string, offset: number): void {
    this.repair('unexpected-end', `The input is cut off inside ${what}`, offset);
  }

  private error(code: FaultCode, reason: string, offset: number): ParseError {
    const { reference, source } = this;
    if (reference === null) return source.error(code, reason, offset);
    return source.error(code, `In ${brief(reference.text)} - ${reason}`, reference.start);
  }

  limit(limit: InputLimit, most: number, offset: number): LimitError {
    return pastLimit(limit, most, this.source.locate(this.reference?.start ?? offset));
  }
}
