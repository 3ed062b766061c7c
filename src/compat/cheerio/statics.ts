// The functions on `$`.
import { contains as holds } from '../../dom/algorithms/walk.js';
import type { CheerioAPI } from './api.js';
import type { ExtractMap } from './cheerio.js';

import { textOf } from './methods/content.js';
import type { RawNode } from './nodes/shapes.js';
import { nodeOf } from './nodes/views.js';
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

export const STATICS = {
  contains,
  merge,

  root(this: CheerioAPI) {
    return this(this._root);
  },

  html(this: CheerioAPI, nodes?: unknown, options?: CheerioOptions) {
    if (!options && isOptions(nodes)) [nodes, options] = [undefined, nodes];
    return write(this, nodes, { ...this._options, ...flatten(options) });
  },

  xml(this: CheerioAPI, nodes?: unknown) {
    return write(this, nodes, { ...this._options, xmlMode: true });
  },

  text(this: CheerioAPI | undefined, nodes?: ArrayLike<unknown>) {
    return textOf(nodes ?? this?.root() ?? []);
  },

  parseHTML(this: CheerioAPI, markup: unknown, context?: unknown, keepScripts = context === true) {
    if (!markup || typeof markup !== 'string') return null;
    const $ = this.load(markup, this._options, false);
    if (!keepScripts) $('script').remove();
    return $.root().contents().toArray();
  },

  extract(this: CheerioAPI, map: ExtractMap) {
    return this.root().extract(map);
  },
};
