// The functions on `$`.
import { contains as holds } from '../../dom/algorithms/walk.js';
import type { CheerioAPI } from './api.js';
import type { ExtractMap } from './cheerio.js';

import { textOf } from './methods/content.js';
import type { RawNode } from './views/shapes.js';
import { nodeOf } from './views/index.js';
import { flatten, type CheerioOptions, type FlatOptions } from './options.js';

/** Whether `contained` lies inside `container`. A node does not contain itself. */
export function contains(container: RawNode, contained: RawNode): boolean {
  const [outer, inner] = [nodeOf(container), nodeOf(contained)];
  return outer !== undefined && inner !== undefined && outer !== inner && holds(outer, inner, true);
}

function isList(value: unknown): boolean {
  if (Array.isArray(value)) return true;
  const length = typeof value === 'object' && (value as ArrayLike<unknown> | null)?.length;
  if (typeof length !== 'number' || length < 0) return false;
  for (let i = 0; i < length; i++) if (!(i in (value as object))) return false;
  return true;
}

/** Adds the items of `added` to `list`, and gives that. Undefined unless both are like arrays. */
export function merge<T>(
  list: { length: number; [index: number]: T },
  added: ArrayLike<T>,
): ArrayLike<T> | undefined {
  if (!isList(list) || !isList(added)) return undefined;
  Array.from(added).forEach((item) => Array.prototype.push.call(list, item));
  return list;
}

const isOptions = (value: unknown): value is CheerioOptions =>
  typeof value === 'object' &&
  value !== null &&
  !('length' in value) &&
  !('type' in value) &&
  !nodeOf(value);

/** A selection is written under its own options, whatever is given here. */
const write = ($: CheerioAPI, nodes: unknown, options: FlatOptions): string =>
  $((nodes ?? $._root) as RawNode, null, undefined, options).toString();

export const staticsOf = ($: CheerioAPI) => ({
  contains,
  merge,
  root: () => $($._root),
  xml: (nodes?: unknown) => write($, nodes, { ...$._options, xmlMode: true }),
  text: (nodes?: ArrayLike<unknown>) => textOf(nodes ?? [$._root]),
  extract: (map: ExtractMap) => $.root().extract(map),

  html(nodes?: unknown, options?: CheerioOptions) {
    if (!options && isOptions(nodes)) [nodes, options] = [undefined, nodes];
    return write($, nodes, { ...$._options, ...flatten(options) });
  },

  parseHTML(markup: unknown, context?: unknown, keepScripts = context === true) {
    if (!markup || typeof markup !== 'string') return null;
    const parsed = $.load(markup, $._options, false);
    if (!keepScripts) parsed('script').remove();
    return parsed.root().contents().toArray();
  },
});
