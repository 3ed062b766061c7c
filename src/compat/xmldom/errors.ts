import { splitTokens } from '../../base/strings.js';
import type { Locator } from './types/options.js';

/** A fault that stopped the parse. */
export class ParseError extends Error {
  override readonly name = 'ParseError';
  /** How far the parser had got. */
  readonly locator?: Locator;

  constructor(message: string, locator?: Locator, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.locator = locator;
  }
}

/** The exceptions that have a code, in its order from 1: each name, and then its constant. */
const CODED = splitTokens(`
  IndexSize:INDEX_SIZE DomstringSize:DOMSTRING_SIZE HierarchyRequest:HIERARCHY_REQUEST
  WrongDocument:WRONG_DOCUMENT InvalidCharacter:INVALID_CHARACTER NoDataAllowed:NO_DATA_ALLOWED
  NoModificationAllowed:NO_MODIFICATION_ALLOWED NotFound:NOT_FOUND NotSupported:NOT_SUPPORTED
  InUseAttribute:INUSE_ATTRIBUTE InvalidState:INVALID_STATE Syntax:SYNTAX
  InvalidModification:INVALID_MODIFICATION Namespace:NAMESPACE InvalidAccess:INVALID_ACCESS
  Validation:VALIDATION TypeMismatch:TYPE_MISMATCH Security:SECURITY Network:NETWORK Abort:ABORT
  URLMismatch:URL_MISMATCH QuotaExceeded:QUOTA_EXCEEDED Timeout:TIMEOUT
  InvalidNodeType:INVALID_NODE_TYPE DataClone:DATA_CLONE`).map((pair) => pair.split(':'));

const UNCODED = splitTokens(`Encoding NotReadable Unknown Constraint Data TransactionInactive
  ReadOnly Version Operation NotAllowed OptOut`);

/** The `code` of each kind of `DOMException`, such as `NOT_FOUND_ERR`. */
export const ExceptionCode: Readonly<Record<`${string}_ERR`, number>> = Object.freeze(
  Object.fromEntries(CODED.map(([, constant], index) => [`${constant}_ERR`, index + 1])),
);

/** The `name` of each kind of `DOMException`, such as `NotFoundError`. */
export const DOMExceptionName: Readonly<Record<`${string}Error`, string>> = Object.freeze(
  Object.fromEntries(
    ['', ...CODED.map(([name]) => name), ...UNCODED].map((name) => [
      `${name}Error`,
      `${name}Error`,
    ]),
  ),
);

/** What the DOM's methods throw. */
export interface DOMException extends Error {
  /** One of `ExceptionCode`, or 0. */
  readonly code: number;
}

/** What the DOM's methods throw. The platform's own DOMExceptions are instances too. */
export const DOMException: typeof ExceptionCode & {
  new (message?: string, name?: string): DOMException;
  new (code: number, message?: string): DOMException;
} = class DOMException extends globalThis.DOMException {
  constructor(first?: string | number, second?: string) {
    if (typeof first === 'number') super(second, `${CODED[first - 1]?.[0] ?? ''}Error`);
    else super(first, second);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof globalThis.DOMException;
  }
} as never;
