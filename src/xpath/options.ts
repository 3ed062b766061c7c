import type { Limits } from '../base/limits.js';
import { checkOptionNames } from '../base/options.js';

/** What an XPath expression yields: a string, a number, a boolean, or nodes in document order. */
export type Value<N> = string | number | boolean | N[];

/** What a variable may hold, and a function may return. */
export type ValueInput<N> = string | number | boolean | N | Iterable<N>;

/** Values for `$name`, by name. */
export type Variables<N> = Readonly<Record<string, ValueInput<N>>>;

/** Where a function of your own was called. */
export interface FunctionContext<N> {
  /** The context node. */
  readonly node: N;
  /** What `position()` gives. */
  readonly position: number;
  /** What `last()` gives. */
  readonly size: number;
  /** Converts an argument or a node as XPath's `string()` does. */
  string(value: Value<N> | N): string;
  /** Converts an argument or a node as XPath's `number()` does. */
  number(value: Value<N> | N): number;
}

// The two types below are written as methods, so that a function may declare narrower parameters.

/** An XPath function of your own. Null and undefined stand for no nodes. */
export type XPathFunction<N> = {
  call(context: FunctionContext<N>, ...args: Value<N>[]): ValueInput<N> | null | undefined;
}['call'];

/** A pseudo-class of your own: a selector that it stands for, or a test of an element. */
export type PseudoClass<N> = string | { test(element: N, ...args: string[]): unknown }['test'];

/** Options of a query over nodes of type `N`, whose elements are of type `E`. */
export interface QueryOptions<N, E = N> {
  /** Namespaces by prefix. The key `''` sets the namespace of element names that have no prefix. */
  namespaces?: Readonly<Record<string, string>>;
  /** Values for `$name` in XPath. */
  variables?: Variables<N>;
  /** XPath functions of your own, by name. */
  functions?: Readonly<Record<string, XPathFunction<N>>>;
  /** CSS pseudo-classes of your own, by name without the colon. */
  pseudoClasses?: Readonly<Record<string, PseudoClass<E>>>;
  /** Raises or lowers `queryDepth`. */
  limits?: Partial<Limits>;
}

const TABLES = ['namespaces', 'variables', 'functions', 'pseudoClasses'];
const NAMES = [...TABLES, 'limits', 'tree'];

/** @internal Refuses what would otherwise be ignored: an unknown option, or a Map for an object. */
export function checkOptions<T>(options: T, names = NAMES, owner = 'A query'): T {
  if (options === undefined || options === null) return options;
  checkOptionNames(options, names, owner);
  for (const name of TABLES) {
    const table = (options as Record<string, unknown>)[name] ?? {};
    if (typeof table !== 'object' || Symbol.iterator in table) {
      throw new TypeError(`The option "${name}" must be a plain object`);
    }
  }
  return options;
}
