import { QueryError, type Document, type Node, type QueryOptions } from '../../index.js';
import { compileQuery } from '../../query.js';
import type { Invocation } from '../invocation.js';
import { hintFromDocument } from './hints.js';

export type Result = Node[] | string | number | boolean;

/**
 * Compiles a query before any file is read, to find its mistakes or to show it. A prefix that only
 * a document will bind gets a stand-in.
 */
export function compileAhead(text: string, options: QueryOptions, compile = compileQuery<Node>) {
  const namespaces = new Map(Object.entries(options.namespaces ?? {}));
  for (;;) {
    try {
      return compile(text, { namespaces: Object.fromEntries(namespaces) });
    } catch (error) {
      if (!(error instanceof QueryError && error.code === 'unknown-prefix')) throw error;
      const [prefix] = text.slice(error.offset).split(/[:|]/);
      if (namespaces.has(prefix)) throw error;
      namespaces.set(prefix, `urn:${prefix}`);
    }
  }
}

export const isEmpty = (result: Result): boolean =>
  Array.isArray(result) ? result.length === 0 : !result;

/** Runs the user's query on each document, and says so when a usual trap defeats it. */
export class Finder {
  private readonly options: QueryOptions;
  private hasHinted = false;

  constructor(
    private readonly invocation: Invocation,
    private readonly query: string,
  ) {
    this.options = invocation.queryOptions;
    compileAhead(query, this.options);
  }

  /** The nodes that match, or the value of an expression such as `count(//a)`. */
  evaluate(document: Document, name: string): Result {
    const result = this.run(document, this.query);
    if (isEmpty(result) && !this.hasHinted) this.hint(document, name);
    return result;
  }

  nodes(document: Document, name: string): Node[] {
    const result = this.evaluate(document, name);
    if (Array.isArray(result)) return result;
    throw new Error(`The query must find nodes, but ${this.query} gives a ${typeof result}`);
  }

  private run(document: Document, query: string): Result {
    try {
      return document.search(query, this.options);
    } catch (error) {
      if (!(error instanceof QueryError && error.code === 'not-nodes')) throw error;
      return document.xpathValue(query, this.options);
    }
  }

  private hint(document: Document, name: string): void {
    const trial = (within: Document, query: string) => !isEmpty(this.run(within, query));
    const hint = hintFromDocument(this.invocation, this.query, document, trial);
    if (hint === null) return;
    this.hasHinted = true;
    this.invocation.warn(`${name}: ${hint}`);
  }
}
