import type { Node } from '../../index.js';
import { toObject } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { Finder } from './finder.js';
import type { Invocation } from '../invocation.js';
import { forEachDocument } from '../io/input.js';
import { isElement } from '../nodes.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';

type Convert = (node: Node) => unknown;

export const json: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Print XML as JSON',
  details:
    'Attributes get the prefix @, and text beside them the key #text.\n' +
    'With --stream, each match of --select is one line.',
  example: '--array book --camel-case catalog.xml',
  options: [
    'select',
    'stream',
    'array',
    'camel-case',
    'keep-whitespace',
    ...QUERY_OPTIONS,
    ...INPUT_OPTIONS,
  ],
  weight: 2,

  async run(invocation) {
    const { options } = invocation;
    const settings = {
      arrays: options.array,
      camelCase: options['camel-case'],
      trim: !options['keep-whitespace'],
    };
    let status = Status.Negative;
    await (options.stream ? printLines : printDocuments)(invocation, (node) => {
      status = Status.Success;
      return isElement(node) ? toObject(node, settings) : node.textContent;
    });
    return status;
  },
};

function printDocuments(invocation: Invocation, convert: Convert): Promise<void> {
  const { stdout, options } = invocation;
  const finder = options.select === undefined ? null : new Finder(invocation, options.select);
  return forEachDocument(
    invocation,
    (document, name) =>
      stdout.json(finder?.nodes(document, name).map(convert) ?? convert(document.documentElement!)),
    'xml',
  );
}

async function printLines(invocation: Invocation, convert: Convert): Promise<void> {
  const { stdout, options } = invocation;
  if (options.select === undefined) {
    throw new Error('json --stream needs --select QUERY, to find the elements that make the lines');
  }
  const { searchStreams } = await import('./stream-search.js');
  const addNode = (node: Node) => stdout.json(convert(node), 0);
  await searchStreams(invocation, options.select, { addNode }, 'xml');
}
