import { checkOptionNames } from '../../base/options.js';
import { indentUnit } from '../../dom/serialize/index.js';
import type { Document, Element, HTMLOptions, XMLOptions } from '../../index.js';
import { checkInput, describe, type Chunk, type Input } from '../../parser/input.js';
import { checkType } from '../markup.js';
import { Journal } from './journal.js';
import { typeOf } from './markup-type.js';
import { rename } from './rename.js';
import { Renderer } from './render.js';
import { SourceFile } from './source-file.js';

/** Options of `editSource`. */
export interface EditOptions extends HTMLOptions, XMLOptions {
  /** The language. By default XML if the source says so or starts as HTML does not, else HTML. */
  type?: 'html' | 'xml';
  /** Also indents the result: by so many spaces, by this white space, or by two. */
  indent?: number | string | boolean;
  /** Allows a source that cannot be patched to be written out whole, and is told why it was. */
  onRewrite?: (reason: string) => void;
}

/** What `editSource` gives its function beside the document. */
export interface Editor {
  /**
   * Gives an element another name, which the DOM cannot do, and keeps the rest of its tags. The
   * namespace is by default the one that the name would have if it were written there.
   */
  rename(element: Element, qualifiedName: string, namespace?: string | null): void;
}

const OPTION_NAMES =
  'type indent onRewrite url encoding contentType locations onError limits recover scripting'.split(
    ' ',
  );

/** With a function that is async, `editSource` waits for it and gives a promise. */
export function editSource<Source extends Input>(
  source: Source,
  change: (document: Document, editor: Editor) => PromiseLike<unknown>,
  options?: EditOptions,
): Promise<Source extends string ? string : Uint8Array>;
/**
 * Parses a source, lets `change` edit the document, and gives the source with only the changed
 * parts written anew. Throws an `EditError` rather than give a result that may be damaged.
 */
export function editSource<Source extends Input>(
  source: Source,
  change: (document: Document, editor: Editor) => void,
  options?: EditOptions,
): Source extends string ? string : Uint8Array;
export function editSource(
  source: Input,
  change: (document: Document, editor: Editor) => unknown,
  options: EditOptions = {},
): Chunk | Promise<Chunk> {
  checkOptionNames(options, OPTION_NAMES, 'editSource');
  const { type, indent, onRewrite, ...settings } = options;
  const content = checkInput(source, settings, 'editSource');
  checkType(type);
  checkFunction(change, 'editSource takes a function that changes the document');
  if (onRewrite !== undefined) checkFunction(onRewrite, 'The option onRewrite must be a function');
  const unit = indent === undefined || indent === false ? undefined : indentUnit(indent);

  const file = new SourceFile(content, (type ?? typeOf(content, settings)) === 'html', settings);
  const renderer = new Renderer(file, unit, onRewrite);
  const journal = new Journal(file.document);
  const finish = () => {
    try {
      return ofKind(source, content, renderer.render(journal));
    } finally {
      journal.close();
    }
  };
  const outcome = change(file.document, { rename: (...args) => rename(journal, ...args) });
  const isAsync = typeof (outcome as PromiseLike<unknown> | null)?.then === 'function';
  return isAsync ? Promise.resolve(outcome).then(finish) : finish();
}

function checkFunction(value: unknown, demand: string): void {
  if (typeof value !== 'function') throw new TypeError(`${demand}, but got ${describe(value)}`);
}

/** Node's Buffer is a Uint8Array with more methods, which its users expect to get back. */
function ofKind(source: Input, content: Chunk, result: Chunk): Chunk {
  if ((source as Uint8Array)[Symbol.toStringTag] !== 'Uint8Array') return result;
  if (result === content) return source as Uint8Array;
  return Object.setPrototypeOf(result, Object.getPrototypeOf(source));
}
