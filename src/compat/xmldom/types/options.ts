import type { Document } from './document.js';
import type { Node } from './nodes.js';

/** How far the parser has got: to the start of the last tag, text or attribute value that it read. */
export interface Locator {
  /** The line, from 1. */
  lineNumber?: number;
  /** The column, from 1. */
  columnNumber?: number;
  /** A name for the source, which messages to `errorHandler` show. */
  systemId?: string;
}

/** How grave a fault is. */
export type ErrorLevel = 'warning' | 'error' | 'fatalError';

/** Hears of a fault. To stop the parse, it throws. */
export type ErrorHandlerFunction = (
  level: ErrorLevel,
  message: string,
  context: { locator?: Locator; doc: Document },
) => void;

/** Options of `DOMParser`. */
export interface DOMParserOptions {
  /** Hears of each fault, in place of the console. A `fatalError` is thrown afterwards. */
  onError?: ErrorHandlerFunction;
  /** xmldom 0.8's handler: one for each level, or a function. One that takes one argument gets the message. */
  errorHandler?:
    | Partial<Record<ErrorLevel, (message: string) => void>>
    | ((level: ErrorLevel, message: string) => void);
  /** Whether nodes get a `lineNumber` and a `columnNumber`. An object is kept up to date for handlers. */
  locator?: boolean | Locator;
  /** Replaces `normalizeLineEndings`, which is run on the source first. */
  normalizeLineEndings?: (source: string) => string;
  /** Namespaces that are in scope from the start, by prefix. The empty one is the default. */
  xmlns?: Readonly<Record<string, string | null | undefined>>;
}

/** Gives what to write for a node or attribute: a node, markup, or nothing. */
export type NodeFilter = (node: Node) => Node | string | false | null | undefined;

/** Options of `serializeToString` and `toString`. */
export interface XMLSerializerOptions {
  /** Chooses what is written for each node. */
  nodeFilter?: NodeFilter;
  /** Throws an `InvalidStateError` at a name or data that would break the markup. */
  requireWellFormed?: boolean;
  /** False leaves a `]]>` in a CDATA section as it is. */
  splitCDATASections?: boolean;
}
