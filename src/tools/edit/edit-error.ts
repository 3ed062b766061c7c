/** What `editSource` throws when it cannot vouch for a result. */
export interface EditError extends Error {
  /** Tells it from other errors. */
  readonly name: 'EditError';
  /** What stands in the way. */
  readonly code:
    | 'encoding'
    | 'line-ends'
    | 'lost-markup'
    | 'mismatch'
    | 'needs-rewrite'
    | 'no-markup'
    | 'template-code'
    | 'xml';
  /** The cause, as a clause. */
  readonly reason: string;
  /** The best that could be made, to show and not to store. It is made when it is asked for. */
  readonly result: string | Uint8Array;
}

export type Objection = Pick<EditError, 'code' | 'reason'>;

export function editError(
  { code, reason }: Objection,
  result: () => EditError['result'],
): EditError {
  const error = new Error(`The source cannot be edited safely: ${reason}`);
  Object.defineProperty(error, 'result', { get: result });
  return Object.assign(error, { name: 'EditError', code, reason }) as EditError;
}
