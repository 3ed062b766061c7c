import { realpathSync, statSync } from 'node:fs';
import type { Document } from '../../../index.js';
import { editSource, type EditError, type EditOptions, type Editor } from '../../../tools/index.js';
import type { Invocation } from '../../invocation.js';
import { pathOf, STANDARD_INPUT } from '../../io/files.js';
import {
  forEachFile,
  parseOptions,
  readInput,
  withAdvice,
  xmlOptions,
  type Input,
} from '../../io/input.js';
import { reasonOf } from '../../io/messages.js';
import { wholeNumber, type Options } from '../../options.js';

type Edit = (document: Document, editor: Editor, name: string) => unknown;

/** Edits each file, to standard output or in place. With no `edit`, it only indents. */
export async function editFiles(invocation: Invocation, edit?: Edit): Promise<void> {
  const { options, files } = invocation;
  if (options['in-place'] && (files.length === 0 || files.includes(STANDARD_INPUT))) {
    throw new Error('--in-place needs files: it cannot write to standard input');
  }
  const indent = indentOf(options);
  const visited = new Set<string>();

  await forEachFile(invocation, async (file) => {
    if (!options['in-place'])
      return print(invocation, await readInput(invocation, file), edit, indent);
    const path = regularFileAt(pathOf(invocation, file));
    // A file that is named twice, or also through a link, is edited once.
    if (visited.has(path)) return;
    visited.add(path);
    await store(invocation, await readInput(invocation, file), path, edit, indent);
  });
}

async function print(invocation: Invocation, input: Input, edit?: Edit, indent?: string) {
  let bytes: string | Uint8Array;
  try {
    bytes = await edited(invocation, input, edit, { indent });
  } catch (error) {
    if (!isEditError(error)) throw error;
    bytes = error.result;
    invocation.warn(`${input.name}: Check this result, since ${reasonOf(error.reason)}`);
  }
  await invocation.stdout.write(bytes);
}

async function store(
  invocation: Invocation,
  input: Input,
  path: string,
  edit?: Edit,
  indent?: string,
) {
  let bytes = input.bytes;
  try {
    if (edit) bytes = await edited(invocation, input, edit, {});
    // A file in which the edit finds nothing to change is not indented either.
    if (indent !== undefined && (!edit || bytes !== input.bytes)) {
      const overrides = edit ? { indent, onError: undefined } : { indent };
      bytes = await edited(invocation, { ...input, bytes }, undefined, overrides);
    }
  } catch (error) {
    if (!isEditError(error)) throw error;
    throw new Error(`Left unchanged: ${error.reason}. To see the result, leave out --in-place`);
  }
  if (bytes.equals(input.bytes)) return;
  const { replaceFile } = await import('../../io/replace-file.js');
  await replaceFile(path, input.bytes, bytes);
}

async function edited(
  invocation: Invocation,
  input: Input,
  edit: Edit | undefined,
  overrides: EditOptions,
): Promise<Buffer> {
  const { name, type, bytes } = input;
  const reportsRepairs = type === 'xml' && invocation.options.recover;
  const options: EditOptions = {
    ...(reportsRepairs ? xmlOptions(invocation, input) : parseOptions(invocation)),
    type,
    onRewrite: (cause) => invocation.warn(`${name}: Written out whole, since ${cause}`),
    ...overrides,
  };
  const change = async (document: Document, editor: Editor) => edit?.(document, editor, name);
  try {
    return (await editSource(bytes, change, options)) as Buffer;
  } catch (error) {
    throw withAdvice(error, input);
  }
}

const isEditError = (error: unknown): error is EditError =>
  error instanceof Error && error.name === 'EditError';

function indentOf({ pretty, indent }: Options): string | undefined {
  if (indent === undefined) return pretty ? '  ' : undefined;
  return indent === 'tab' ? '\t' : ' '.repeat(wholeNumber(indent, 'indent'));
}

function regularFileAt(path: string): string {
  if (statSync(path).isFile()) return realpathSync.native(path);
  throw new Error('--in-place needs a regular file');
}
