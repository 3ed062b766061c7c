import { resolveLimits, type Limits } from '../base/limits.js';
import { checkOptionNames } from '../base/options.js';
import type { Document } from '../dom/nodes/document.js';
import type { Element } from '../dom/nodes/element.js';
import { asChunk, describe, type Chunk, type Input } from '../parser/input.js';
import { compile } from './compile/compile.js';
import type { Entry, Loading } from './compile/documents/loader.js';
import { CompiledSchema, type Schema } from './schema.js';
import { rootElementOf } from './trees.js';

/** A schema document. Its `url` is the base of the locations in it, and names it in errors. */
export type SchemaSource =
  | Input
  | Document
  | Element
  | { source: Input | Document | Element; url?: string | { href: string } };

/** What `resolve` is told besides the location. */
export interface ResolveContext {
  /** The namespace that the document is wanted for, or null for none. */
  namespace: string | null;
}

/** Options of `compileSchema`. */
export interface SchemaOptions {
  /** Gives the document at the location of an include, import or redefine, or null. */
  resolve?: (url: string, context: ResolveContext) => Input | null | undefined;
  /** Accepts faults that shipped schemas have, such as ambiguous content and loose restrictions. */
  lenient?: boolean;
  /** Raises or lowers the bounds on what the schema may cost. */
  limits?: Partial<Limits>;
}

/** Options of `loadSchema`. */
export interface LoadOptions extends Omit<SchemaOptions, 'resolve'> {
  /** As for `compileSchema`, but it may give a promise. */
  resolve?: (
    url: string,
    context: ResolveContext,
  ) => Input | null | undefined | PromiseLike<Input | null | undefined>;
}

/** Compiles one or more XML Schema 1.0 documents as one schema. Throws a `SchemaError` if it is wrong. */
export function compileSchema(
  sources: SchemaSource | readonly SchemaSource[],
  options: SchemaOptions = {},
): Schema {
  const loading = begin(sources, options, 'compileSchema');
  let step = loading.next();
  while (!step.done) {
    const { url, namespace } = step.value;
    let answer: unknown;
    try {
      answer = options.resolve?.(url, { namespace });
    } catch (error) {
      step = loading.throw(error);
      continue;
    }
    step = loading.next(contentOf(answer, url));
  }
  return step.value;
}

/** As `compileSchema`, but awaits what `resolve` gives. */
export async function loadSchema(
  sources: SchemaSource | readonly SchemaSource[],
  options: LoadOptions = {},
): Promise<Schema> {
  const loading = begin(sources, options, 'loadSchema');
  let step = loading.next();
  while (!step.done) {
    const { url, namespace } = step.value;
    let answer: unknown;
    try {
      answer = await options.resolve?.(url, { namespace });
    } catch (error) {
      step = loading.throw(error);
      continue;
    }
    step = loading.next(contentOf(answer, url));
  }
  return step.value;
}

function* begin(sources: unknown, options: LoadOptions, caller: string): Loading<Schema> {
  checkOptionNames(options, ['resolve', 'lenient', 'limits'], caller);
  if (options.resolve && typeof options.resolve !== 'function') {
    throw new TypeError(
      `The option resolve must be a function, but got ${describe(options.resolve)}`,
    );
  }
  const limits = resolveLimits(options.limits);
  const entries = (Array.isArray(sources) ? sources : [sources]).map((it) => entryOf(it, caller));
  if (entries.length === 0) throw new TypeError(`${caller} needs at least one schema document`);
  return new CompiledSchema(yield* compile(entries, limits, Boolean(options.lenient)), limits);
}

function entryOf(given: unknown, caller: string): Entry {
  const { source = given, url } = Object(given) as { source?: unknown; url?: unknown };
  const root = rootElementOf(source, caller);
  const content = root ?? asChunk(source);
  if (content === null) {
    throw new TypeError(
      `${caller} takes a string, bytes, a Document or { source, url }, but got ${describe(source)}`,
    );
  }
  if (typeof content === 'string' && /^[^<\n]{1,500}\.xsd$/i.test(content)) {
    throw new TypeError(
      `${caller} takes the text of a schema, not its name: read ${content} first`,
    );
  }
  const address = String(
    (url as { href?: string } | null)?.href ?? url ?? root?.ownerDocument.URL ?? '',
  );
  return { content, url: address === '' || address === 'about:blank' ? null : address };
}

function contentOf(answer: unknown, url: string): Chunk | null {
  if (answer === null || answer === undefined) return null;
  const content = asChunk(answer);
  if (content !== null) return content;
  const isPromise = typeof (answer as PromiseLike<unknown>).then === 'function';
  // Its rejection would otherwise end the process, and hide this error.
  if (isPromise) (answer as PromiseLike<unknown>).then(undefined, () => {});
  const got = isPromise ? 'a Promise: use loadSchema' : describe(answer);
  throw new TypeError(`resolve must give a string, bytes or null, but for ${url} gave ${got}`);
}
