import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Document, ParseError } from '../../index.js';
import { forEachFile, parseInput, readInput, STANDARD_INPUT } from '../input.js';
import type { Invocation } from '../invocation.js';
import { describeError } from '../messages.js';
import { wholeNumber, type Options } from '../options.js';
import { render, type EditedFile } from './render.js';
import { replaceFile } from './replace-file.js';
import { Snapshot } from './snapshot.js';
import { isLoss } from './verify.js';

/** Changes a document, and says whether it found anything to change. */
type Edit = (document: Document, name: string, snapshot: Snapshot) => boolean | Promise<boolean>;

/** Edits each file, to standard output or in place. Says whether any of them had a match. */
export async function editFiles(invocation: Invocation, edit: Edit): Promise<boolean> {
  const { options, files } = invocation;
  if (options['in-place'] && (files.length === 0 || files.includes(STANDARD_INPUT))) {
    throw new Error('--in-place needs files: it cannot write to standard input');
  }
  const indent = indentOf(options);
  const visited = new Set<string>();
  let hasAnyMatch = false;

  await forEachFile(invocation, async (name) => {
    const target = options['in-place'] ? regularFileAt(resolve(invocation.io.cwd, name)) : null;
    // A file that is named twice, or also through a link, is edited once.
    if (target !== null && visited.has(target)) return;
    if (target !== null) visited.add(target);

    const file = await openFile(invocation, name, indent === undefined);
    const hasMatch = await edit(file.document, file.name, file.snapshot);
    hasAnyMatch ||= hasMatch;
    if (!hasMatch && target !== null) return;
    if (!hasMatch && indent === undefined) return invocation.stdout.write(file.bytes);

    const { bytes, objection } = render(file, indent);
    if (target === null) {
      if (objection !== null) {
        invocation.warn(`${file.name}: Check this result, since ${objection}`);
      }
      await invocation.stdout.write(bytes);
    } else if (objection !== null) {
      throw new Error(`Left unchanged: ${objection}`);
    } else if (!bytes.equals(file.bytes)) {
      replaceFile(target, file.bytes, bytes);
    }
  });
  return hasAnyMatch;
}

function indentOf({ pretty, indent }: Options): string | undefined {
  if (indent === undefined) return pretty ? '  ' : undefined;
  return indent === 'tab' ? '\t' : ' '.repeat(wholeNumber(indent, 'indent'));
}

function regularFileAt(path: string): string {
  if (statSync(path).isFile()) return realpathSync(path);
  throw new Error('--in-place needs a regular file');
}

async function openFile(
  invocation: Invocation,
  file: string,
  willSplice: boolean,
): Promise<EditedFile & { name: string }> {
  const input = await readInput(invocation, file);
  const locations = willSplice || input.type === 'html';
  const faults: ParseError[] = [];
  const onError = (fault: ParseError) => faults.push(fault);
  const document = parseInput(invocation, input, { locations, onError });
  if (input.type === 'xml' && invocation.options.recover) {
    for (const fault of faults) invocation.warn(describeError(fault, input.name));
  }
  const snapshot = new Snapshot();
  if (locations) snapshot.record(document);
  const parse = (bytes: Buffer) =>
    parseInput(invocation, { ...input, bytes }, { onError: undefined });
  return { ...input, document, snapshot, losses: faults.filter(isLoss), parse };
}
