import type { BasicAcceptedElems, Cheerio, ExtractedMap, ExtractMap } from './cheerio.js';
import type { Source } from './load.js';
import type { RawNode } from './views/shapes.js';
import type { AnyNode, DocumentView, ElementView } from './views/index.js';
import type { CheerioOptions, FlatOptions } from './options.js';
import type { contains, merge } from './statics.js';

/** The `$` of a loaded document. */
export interface CheerioAPI {
  /** The elements that match a selector within `context` and `root`, or the nodes of markup. */
  <T extends RawNode = ElementView, S extends string = string>(
    selector: S,
    context?: BasicAcceptedElems<RawNode> | null,
    root?: BasicAcceptedElems<RawNode>,
    options?: CheerioOptions,
  ): Cheerio<NoInfer<T>>;
  /** A selection of the given nodes. */
  <T extends RawNode = ElementView, S extends string = string>(
    nodes?: S | BasicAcceptedElems<T> | null,
    context?: BasicAcceptedElems<RawNode> | null,
    root?: BasicAcceptedElems<RawNode>,
    options?: CheerioOptions,
  ): Cheerio<T>;
  /** The prototype of this document's selections, for plugins. */
  prototype: Cheerio<AnyNode>;
  /** The same as `prototype`. */
  fn: Cheerio<AnyNode>;
  /** Loads another document. */
  load(content: Source, options?: CheerioOptions | null, isDocument?: boolean): CheerioAPI;
  /** The root, as a selection. */
  root(): Cheerio<DocumentView>;
  /** The markup of the document. */
  html(options?: CheerioOptions): string;
  /** The markup of the given nodes, or of the matches of a selector. */
  html(nodes?: BasicAcceptedElems<RawNode>, options?: CheerioOptions): string;
  /** The document, or the given nodes, as XML. */
  xml(nodes?: BasicAcceptedElems<RawNode>): string;
  /** All the text of the document, or of the given nodes. */
  text(nodes?: ArrayLike<RawNode>): string;
  /** The nodes of markup, without scripts unless `keepScripts` is true. */
  parseHTML(markup: string, context?: unknown, keepScripts?: boolean): AnyNode[];
  /** Null for anything but markup. */
  parseHTML(markup?: '' | null): null;
  /** What `extract` gives for the root. */
  extract<M extends ExtractMap>(map: M): ExtractedMap<M>;
  /** Whether one node lies inside another. */
  contains: typeof contains;
  /** Adds the items of one list to another. */
  merge: typeof merge;
  /** @internal Under cheerio's name, which programs read. */
  _root: DocumentView;
  /** @internal Under cheerio's name, which programs read. */
  _options: FlatOptions;
}
