import { realpathSync, statSync } from 'node:fs';
import { parseHTML, parseXML, type Document, type ParseError } from '../../../index.js';
import { forEachFile, parseInput, parseOptions, readInput } from '../../io/input.js';
import { pathOf, STANDARD_INPUT } from '../../io/files.js';
import type { Invocation } from '../../invocation.js';
import { describeError } from '../../io/messages.js';
import { wholeNumber, type Options } from '../../options.js';
import { render, type SourceDocument } from '../../../tools/edit/render.js';
import { replaceFile } from '../../io/replace-file.js';
import { Snapshot } from '../../../tools/edit/snapshot.js';

/** Changes a document, and says whether it found anything to change. */
type Edit = (document: Document, name: string, snapshot: Snapshot) => boolean | Promise<boolean>;

/**
 * Edits each file, to standard output or in place, and says whether any had a match.
 * With no `edit`, it only indents.
 */
export async function editFiles(invocation: Invocation, edit?: Edit): Promise<boolean> {
  const { options, files } = invocation;
  if (options['in-place'] && (files.length === 0 || files.includes(STANDARD_INPUT))) {
    throw new Error('--in-place needs files: it cannot write to standard input');
  }
  const indent = indentOf(options);
  const visited = new Set<string>();
  let hasAnyMatch = false;

  await forEachFile(invocation, async (name) => {
    const target = options['in-place'] ? regularFileAt(pathOf(invocation, name)) : null;
    // A file that is named twice, or also through a link, is edited once.
    if (target !== null && visited.has(target)) return;
    if (target !== null) visited.add(target);

    const file = await openFile(invocation, name, edit !== undefined);
    const snapshot = edit ? new Snapshot(file.document) : null;
    const hasMatch = !edit || (await edit(file.document, file.name, snapshot!));
    hasAnyMatch ||= hasMatch;
    if (!hasMatch && target !== null) return;
    if (!hasMatch && indent === undefined) return invocation.stdout.write(file.bytes);

    const { bytes, objection } = render(file, snapshot, indent);
    if (target === null) {
      if (objection !== null) {
        invocation.warn(`${file.name}: Check this result, since ${objection}`);
      }
      await invocation.stdout.write(bytes);
    } else if (objection !== null) {
      throw new Error(`Left unchanged: ${objection}. To see the result, leave out --in-place`);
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
  if (statSync(path).isFile()) return realpathSync.native(path);
  throw new Error('--in-place needs a regular file');
}

async function openFile(
  invocation: Invocation,
  file: string,
  locations: boolean,
): Promise<SourceDocument & { name: string }> {
  const input = await readInput(invocation, file);
  const faults: ParseError[] = [];
  const onError = (fault: ParseError) => faults.push(fault);
  const document = parseInput(invocation, input, { locations, onError });
  if (input.type === 'xml' && invocation.options.recover) {
    for (const fault of faults) invocation.warn(describeError(fault, input.name));
  }
  const parse = (markup: Buffer | string, locations = false) =>
    (input.type === 'html' ? parseHTML : parseXML)(markup, {
      ...parseOptions(invocation),
      locations,
    });
  return { ...input, document, faults, parse };
}
