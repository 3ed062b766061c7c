import { extract as extractFrom, type Shape } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { forEachDocument } from '../io/input.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';
import { loadUserFile } from '../io/user-module.js';

export const extract: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Print the data that --shape FILE describes, as JSON',
  details: 'A shape maps names to queries: { "title": "h1", "links": ["a::attr(href)"] }',
  example: '--shape product.json page.html',
  options: ['shape', ...QUERY_OPTIONS, ...INPUT_OPTIONS],

  async run(invocation) {
    const { stdout, options, queryOptions } = invocation;
    if (options.shape === undefined) throw new Error('extract needs --shape FILE');
    const shape = await loadUserFile(invocation, options.shape);
    if (typeof shape !== 'object' || shape === null || Array.isArray(shape)) {
      throw new Error(
        `${options.shape}: The shape must be an object, or a module's default export`,
      );
    }
    await forEachDocument(invocation, (document) => {
      stdout.json(extractFrom(document, shape as Shape, queryOptions));
    });
    return Status.Success;
  },
};
