import { DocumentFragment } from '../../dom/nodes/document-fragment.js';
import { Node } from '../../dom/nodes/node.js';
import { decodeUTF8 } from '../../lexer/decoding/utf-8.js';
import { asChunk, describe } from '../../parser/input.js';
import type { CheerioAPI } from './api.js';
import { Cheerio } from './cheerio.js';
import { isMarkup, newDocumentFor, parseDocument, parseFragment } from './markup/parse.js';
import { isCheerio } from './methods/selection.js';
import { childrenOf, isRoot, put } from './nodes/edit.js';
import { isForeignNode } from './views/foreign.js';
import type { RawNode } from './views/shapes.js';
import { contentFor, nodeOf, viewOf, type DocumentView } from './views/index.js';
import { flatten, type CheerioOptions, type FlatOptions } from './options.js';
import { staticsOf } from './statics.js';

/** What can be loaded: markup, as text or in UTF-8; raw nodes; or a node of Ryoba's DOM. */
export type Source = string | Uint8Array | RawNode | readonly RawNode[] | Node;

function rootFor(content: Source, options: FlatOptions, isDocument: boolean): Node {
  const chunk = asChunk(content);
  if (chunk !== null) {
    const markup = typeof chunk === 'string' ? chunk : decodeUTF8(chunk);
    if (isDocument || options._useHtmlParser2) return parseDocument(markup, options);
    return parseFragment(markup, options, newDocumentFor(options));
  }
  const only = nodeOf(content);
  if (only !== undefined && isRoot(only)) return only;
  if (only === undefined && !Array.isArray(content) && !isCheerio(content)) {
    const got = content === null || content === undefined ? '' : `, but got ${describe(content)}`;
    throw new TypeError(`cheerio.load() expects a string${got}`);
  }
  const nodes = (only ? [only] : Array.from(content as RawNode[])).flatMap((each) =>
    contentFor(each),
  );
  const root = new DocumentFragment(nodes[0]?._document ?? newDocumentFor(options));
  put(root, nodes, null);
  return root;
}

/** A tree that the core parsed is to be written as it was read. */
function impliedBy(content: Source): CheerioOptions | null {
  if (!(content instanceof Node)) return null;
  const { _isHTML: isHTML, _scripting: scriptingEnabled } = content._document;
  return isHTML ? { scriptingEnabled } : { xml: true };
}

/** A raw node stays as it is, and so does what is no node: a selection may hold anything. */
const asItem = (value: unknown): unknown => (value instanceof Node ? viewOf(value) : value);

const isNode = (value: object): boolean =>
  'domNode' in value || value instanceof Node || 'name' in value || isForeignNode(value);

/** Parses markup, or takes nodes, and gives their `$`. With `isDocument` false, adds no `html` or `body`. */
export function load(
  content: Source,
  options?: CheerioOptions | null,
  isDocument = true,
): CheerioAPI {
  const loadedOptions = flatten({ ...impliedBy(content), ...options });
  const rootNode = rootFor(content, loadedOptions, isDocument);
  // V8 keeps a prototype with its shapes, among old objects. Were the document reachable from it,
  // no page would ever be collected young.
  const prototype = Object.create(Cheerio.prototype);
  prototype.options = loadedOptions;

  function selection(
    items: readonly unknown[],
    root: Cheerio<DocumentView> | null,
    flat: FlatOptions,
  ) {
    const made: Cheerio<unknown> = Object.create(prototype);
    made.length = items.length;
    made._$ = select as CheerioAPI;
    made._root = root ?? (made as Cheerio<DocumentView>);
    made.prevObject = undefined;
    if (flat !== loadedOptions) made.options = flat;
    for (let i = 0; i < items.length; i++) made[i] = asItem(items[i]);
    return made;
  }

  const parse = (markup: string, flat: FlatOptions) =>
    parseFragment(markup, flat, rootNode._document);

  /** A context or a root, as a selection. */
  function scope(given: unknown, root: Cheerio<DocumentView> | null, flat: FlatOptions) {
    if (isCheerio<unknown>(given)) return given;
    if (typeof given === 'string') return selection([parse(given, flat)], root, flat);
    return selection(Array.isArray(given) ? given : [given], root, flat);
  }

  const loadedRoot = scope(rootNode, null, loadedOptions);

  function select(
    selector?: unknown,
    context?: unknown,
    givenRoot?: unknown,
    own?: CheerioOptions,
  ) {
    if (isCheerio(selector)) return selector;
    const flat = flatten(own, loadedOptions);
    const root = (
      givenRoot || own ? scope(givenRoot || rootNode, null, flat) : loadedRoot
    ) as Cheerio<DocumentView>;
    if (!selector) return selection([], root, flat);
    if (typeof selector !== 'string') {
      if (Array.isArray(selector)) return selection(selector, root, flat);
      if (typeof selector === 'object' && isNode(selector))
        return selection([selector], root, flat);
      throw new TypeError('Unexpected type of selector');
    }
    if (isMarkup(selector)) return selection(childrenOf(parse(selector, flat)), root, flat);
    if (!context) return root.find(selector);
    if (typeof context === 'string' && !isMarkup(context))
      return root.find(`${context} ${selector}`);
    return scope(context, root, flat).find(selector);
  }

  const members = { load, prototype, fn: prototype, _root: loadedRoot[0], _options: loadedOptions };
  return Object.assign(select, staticsOf(select as CheerioAPI), members) as object as CheerioAPI;
}
