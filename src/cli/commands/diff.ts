import type { Document } from '../../index.js';
import { diff as differencesBetween } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { STANDARD_INPUT } from '../io/files.js';
import { forEachDocument } from '../io/input.js';
import { INPUT_OPTIONS } from '../options.js';

export const diff: Command = {
  operands: ['EXPECTED', 'ACTUAL'],
  takesFiles: false,
  summary: 'Compare two files by meaning',
  details:
    'Attribute order, quotes, references and prefixes never count.\n' +
    'The exit status is 0 if the files are equivalent, 1 if they differ and 2 for an error.',
  example: '--ignore-whitespace old.xml new.xml',
  options: ['ignore-whitespace', 'ignore-comments', 'ignore-order', 'json', ...INPUT_OPTIONS],
  weight: 3,

  async run(invocation, ...files) {
    if (files.every((file) => file === STANDARD_INPUT)) {
      throw new Error('Only one of the two files can be standard input');
    }
    const { stdout, options } = invocation;
    const documents: Document[] = [];
    invocation.files = files;
    await forEachDocument(invocation, (document) => documents.push(document));
    if (invocation.hasFailed) return Status.Failure;

    const differences = differencesBetween(documents[0], documents[1], {
      ignoreWhitespace: options['ignore-whitespace'],
      ignoreComments: options['ignore-comments'],
      ignoreOrder: options['ignore-order'],
    });
    if (options.json) stdout.json(differences);
    else {
      for (const { path, expected, actual } of differences) {
        stdout.line(stdout.paint('bold', path));
        if (expected !== null) stdout.line(stdout.paint('red', marked('-', expected)));
        if (actual !== null) stdout.line(stdout.paint('green', marked('+', actual)));
      }
    }
    return differences.length > 0 ? Status.Negative : Status.Success;
  },
};

/** Text is quoted where its ends would not show. */
function marked(sign: string, text: string): string {
  const shown = text === '' || text !== text.trim() ? JSON.stringify(text) : text;
  return shown.replace(/^/gm, `${sign} `);
}
