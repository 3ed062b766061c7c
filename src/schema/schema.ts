import { forgetLastMatch } from '../base/last-match.js';
import { resolveLimits, type Limits } from '../base/limits.js';
import type { Document } from '../dom/nodes/document.js';
import type { Element } from '../dom/nodes/element.js';
import { asChunk, checkOptions, describe, type Input } from '../parser/input.js';
import { pull, type ForgetfulParser } from '../stream/pull.js';
import { checkSource, type Signal, type Source } from '../stream/source.js';
import type { Components } from './components.js';
import { sameName } from './names.js';
import { rootElementOf } from './trees.js';
import { Validator } from './validate/validator.js';
import type { Violation } from './validate/violation.js';

/** Options of `validate`. They concern the parsing of text and bytes. */
export interface ValidateOptions {
  /** The encoding of input given as bytes. Only a byte-order mark overrides it. */
  encoding?: string;
  /** The value of an HTTP Content-Type header. Its charset counts as `encoding`. */
  contentType?: string | null;
  /** Raises or lowers the bounds on what input may cost. */
  limits?: Partial<Limits>;
}

/** Options of `validateStream`. */
export interface ValidateStreamOptions extends ValidateOptions {
  /** An `AbortSignal`. It closes the source, and ends the reading with the signal's reason. */
  signal?: Signal;
}

/** A compiled schema, which can validate any number of documents. */
export interface Schema {
  /**
   * Every violation in a document or element: none if it is valid. Text and bytes are read without
   * building a tree, and give a `ParseError` if they are not well-formed.
   */
  validate(input: Input | Document | Element, options?: ValidateOptions): Violation[];
  /** The violations in a source of any size, read as they are asked for. */
  validateStream(source: Source, options?: ValidateStreamOptions): AsyncIterableIterator<Violation>;
}

const OPTION_NAMES = ['encoding', 'contentType', 'limits'];

/** @internal */
export class CompiledSchema implements Schema {
  readonly #newValidator: () => Validator;

  constructor(components: Components, { schemaCounts }: Required<Limits>) {
    this.#newValidator = () => new Validator(components, schemaCounts);
  }

  validate(input: Input | Document | Element, options: ValidateOptions = {}): Violation[] {
    checkOptions(options, OPTION_NAMES, 'validate');
    const validator = this.#newValidator();
    const root = rootElementOf(input, 'validate');
    if (root === null) {
      validator.readWhole(asChunk(input) ?? refuse(input), options);
    } else {
      const { doctype } = root.ownerDocument;
      if (doctype !== null) validator.doctype(doctype);
      validator.reporter.rootPath = pathOf(root);
      validator.readTree(root);
      forgetLastMatch();
    }
    return validator.reporter.violations;
  }

  validateStream(source: Source, options: ValidateStreamOptions = {}) {
    checkSource(source, 'validateStream');
    checkOptions(options, [...OPTION_NAMES, 'signal'], 'validateStream');
    resolveLimits(options.limits);
    const validator = this.#newValidator();
    const parser = validator.parser(options) as ForgetfulParser;
    return pull(source, { parser, results: validator.reporter.violations }, options.signal);
  }
}

function refuse(input: unknown): never {
  const isStream = Symbol.asyncIterator in Object(input);
  const got = isStream ? 'a stream: use validateStream' : describe(input);
  throw new TypeError(`validate takes a string, bytes, a Document or an Element, but got ${got}`);
}

/** The path from the top of the tree, in the form of a violation's. */
function pathOf(element: Element): string {
  let path = '';
  for (let at: Element | null = element; at !== null; at = at.parentElement) {
    let index = 1;
    for (let it = at.previousElementSibling; it !== null; it = it.previousElementSibling) {
      if (sameName(it._name, at._name)) index++;
    }
    path = `/${at._name.qualifiedName}${at.parentElement ? `[${index}]` : ''}${path}`;
  }
  return path;
}
