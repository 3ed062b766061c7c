import { resolveLimits } from '../base/limits.js';
import { splitTokens } from '../base/strings.js';
import type { Element } from '../dom/nodes/element.js';
import type { Node } from '../dom/nodes/node.js';
import { checkOptions } from '../parser/input.js';
import type { HTMLOptions, XMLOptions } from '../parser/options.js';
import type { QueryOptions } from '../xpath/options.js';
import type { Signal } from './source.js';

/** Options of `createParser`. */
export interface PushOptions extends HTMLOptions, XMLOptions {
  /** The language of the input. The default is `'xml'`. */
  type?: 'xml' | 'html';
}

/** Options of `events` and `parseStream`. */
export interface StreamOptions extends PushOptions {
  /** An `AbortSignal`. It closes the source, and ends the reading with the signal's reason. */
  signal?: Signal;
}

/** Options of `select`. */
export interface SelectOptions
  extends StreamOptions, Omit<QueryOptions<Node, Element>, 'functions'> {}

const PUSH_NAMES = splitTokens(
  'type url encoding contentType locations onError limits recover scripting',
);
const PULL_NAMES = [...PUSH_NAMES, 'signal'];
const NAMES = {
  createParser: PUSH_NAMES,
  events: PULL_NAMES,
  parseStream: PULL_NAMES,
  // A shared set of query options may hold functions. Only a query that calls one is refused.
  select: [...PULL_NAMES, 'namespaces', 'variables', 'pseudoClasses', 'functions'],
};

export function checkStreamOptions(options: PushOptions, caller: keyof typeof NAMES): void {
  checkOptions(options, NAMES[caller], caller);
  resolveLimits(options.limits);
  const type = options.type ?? 'xml';
  if (type !== 'xml' && type !== 'html') {
    throw new TypeError(`The option type must be 'xml' or 'html', but got "${type}"`);
  }
}
