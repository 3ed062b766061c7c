// Compiles selectors, and keeps the latest ones.
import { detach } from '../../../base/strings.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import type { Node } from '../../../dom/nodes/node.js';
import type { FlatOptions } from '../options.js';
import type { Scoping } from './parser.js';
import { Selector } from './selector.js';

const CAPACITY = 1024;
const LONGEST_KEPT_SELECTOR = 4096;

/** A cache for each way to read a selector. */
type Caches = Map<string, Selector>[];

const shared: Caches = [];
const byPseudos = new WeakMap<object, Caches>();

const SCOPINGS = { none: 0, anywhere: 1, within: 2 };

function cacheFor(options: FlatOptions, scoping: Scoping): Map<string, Selector> {
  const { pseudos, xmlMode, quirksMode, lowerCaseTags, lowerCaseAttributeNames } = options;
  if (pseudos && !byPseudos.has(pseudos)) byPseudos.set(pseudos, []);
  const flags =
    (xmlMode ? 4 : 0) |
    (quirksMode ? 8 : 0) |
    (lowerCaseTags ? 16 : 0) |
    (lowerCaseAttributeNames ? 32 : 0);
  return ((pseudos ? byPseudos.get(pseudos)! : shared)[flags | SCOPINGS[scoping]] ??= new Map());
}

export function compile(text: string, options: FlatOptions, scoping: Scoping = 'none'): Selector {
  const cache = cacheFor(options, scoping);
  const known = cache.get(text);
  if (known !== undefined) return known;
  // Neither the text nor the other options may keep a page alive.
  const copy = detach(text);
  const { pseudos, xmlMode, quirksMode, lowerCaseTags, lowerCaseAttributeNames } = options;
  const read = { pseudos, xmlMode, quirksMode, lowerCaseTags, lowerCaseAttributeNames };
  const selector = new Selector(copy, read, scoping);
  if (cache.size >= CAPACITY) cache.delete(cache.keys().next().value!);
  if (copy.length <= LONGEST_KEPT_SELECTOR) cache.set(copy, selector);
  return selector;
}

const isInner = (node: Node): boolean => isElement(node) && isElement(node._parent);

/** A selector is held within the context nodes, unless one of them is at the top of its tree. */
export const find = (text: string, context: Node[], root: Node, options: FlatOptions): Node[] =>
  compile(text, options, context.every(isInner) ? 'within' : 'anywhere').find(context, root);
