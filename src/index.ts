export { LimitError, ParseError, QueryError } from './base/errors.js';
export type { Limits } from './base/limits.js';
export type { HTMLOptions, ParseOptions, XMLOptions } from './parser/options.js';
export { DOMParser, type DOMParserSupportedType } from './parser/dom-parser.js';
export type { Input } from './parser/input.js';
export { parseHTML, parseHTMLFragment, type HTMLFragmentOptions } from './parser/parse-html.js';
export { parseXML } from './parser/parse-xml.js';
