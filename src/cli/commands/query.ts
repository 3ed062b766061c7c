import { Status, type Command } from './command.js';
import { Finder } from './finder.js';
import { forEachDocument } from '../io/input.js';
import type { Invocation } from '../invocation.js';
import { INPUT_OPTIONS, QUERY_OPTIONS } from '../options.js';
import { Results } from '../io/results.js';

export const query: Command = {
  operands: ['QUERY'],
  takesFiles: true,
  summary: 'Print what a CSS selector or XPath expression finds',
  details:
    'A query may end in ::text or ::attr(NAME), or give a value, as count(//a) does.\n' +
    'The exit status is 0 for a match, 1 for none and 2 for an error.',
  example: `'a[href]' --attr href page.html`,
  options: [
    'text',
    'visible',
    'attr',
    'json',
    'null',
    'count',
    'with-filename',
    'stream',
    ...QUERY_OPTIONS,
    ...INPUT_OPTIONS,
  ],

  async run(invocation, text) {
    const results = new Results(invocation);
    const search = invocation.options.stream
      ? (await import('./stream-search.js')).searchStreams
      : searchDocuments;
    await search(invocation, text, results);
    results.end();
    return results.hasAny ? Status.Success : Status.Negative;
  },
};

function searchDocuments(invocation: Invocation, text: string, results: Results): Promise<void> {
  const finder = new Finder(invocation, text);
  return forEachDocument(invocation, (document, name) => {
    const result = finder.evaluate(document, name);
    if (Array.isArray(result)) for (const node of result) results.addNode(node, name);
    else results.addValue(result, document, name);
    results.endFile(name);
  });
}
