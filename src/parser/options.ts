import type { ParseError } from '../base/errors.js';
import type { Limits } from '../base/limits.js';

/** Options that every parser takes. */
export interface ParseOptions {
  /** The document's address, against which its links resolve. */
  url?: string;
  /** The encoding of input given as bytes. Only a byte-order mark overrides it. */
  encoding?: string;
  /** The value of an HTTP Content-Type header. Its charset counts as `encoding`. */
  contentType?: string | null;
  /** Gives each node and attribute its `location` in the source. */
  locations?: boolean;
  /** Receives each fault that does not stop the parse. */
  onError?: (error: ParseError) => void;
  /** Raises or lowers the bounds on what input may cost. */
  limits?: Partial<Limits>;
}

/** Options of `parseHTML`. */
export interface HTMLOptions extends ParseOptions {
  /** Reads `noscript` as text, as a browser does with scripts on. No script is ever run. */
  scripting?: boolean;
}

/** Options of `parseXML`. */
export interface XMLOptions extends ParseOptions {
  /** Repairs XML that is not well-formed, and passes each repair to `onError`. */
  recover?: boolean;
}
