import { toObject } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { Finder } from './finder.js';
import { forEachDocument } from '../io/input.js';
import { isElement } from '../nodes.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';

export const json: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Print XML as JSON',
  details: 'Attributes get the prefix @, and text beside them the key #text.',
  example: '--array book --camel-case catalog.xml',
  options: ['select', 'array', 'camel-case', ...QUERY_OPTIONS, ...INPUT_OPTIONS],

  async run(invocation) {
    const { stdout, options } = invocation;
    const settings = { arrays: options.array, camelCase: options['camel-case'] };
    const finder = options.select === undefined ? null : new Finder(invocation, options.select);
    let status = Status.Negative;
    await forEachDocument(
      invocation,
      (document, name) => {
        const objects = (finder?.nodes(document, name) ?? [document.documentElement!]).map(
          (node) => (isElement(node) ? toObject(node, settings) : node.textContent),
        );
        if (objects.length > 0) status = Status.Success;
        stdout.json(finder ? objects : objects[0]);
      },
      'xml',
    );
    return status;
  },
};
