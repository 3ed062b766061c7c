// `ryoba/cheerio`: cheerio's interface over Ryoba's tree.
export type { CheerioAPI } from './api.js';
export { decodeStream, fromURL, loadBuffer, stringStream } from './bytes.js';
export type { DecodeStreamOptions } from './bytes.js';
export type { AcceptedElems, AcceptedFilters, BasicAcceptedElems, Cheerio } from './cheerio.js';
export type { FilterFunction, SelectorType } from './cheerio.js';
export { load } from './load.js';
export type { AnyNode, ChildNode, ParentNode } from './views/index.js';
export type {
  CDATA,
  Comment,
  Document,
  Element,
  ProcessingInstruction,
  Text,
} from './views/names.js';
export type { CheerioOptions, HTMLParser2Options } from './options.js';
export { contains, merge } from './statics.js';
