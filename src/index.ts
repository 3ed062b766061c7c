export { LimitError, ParseError, QueryError } from './base/errors.js';
export type { Limits } from './base/limits.js';
export type { HTMLOptions, ParseOptions, XMLOptions } from './parser/options.js';
