import { check as errorsIn } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { forEachFile, parseOptions, readInput } from '../io/input.js';
import { oneLine, placeOf, reasonOf } from '../io/messages.js';

export const check: Command = {
  operands: [],
  takesFiles: true,
  summary: 'List markup errors as file:line:column: message',
  details: 'The exit status is 0 if there are none, 1 if there are, and 2 for any other error.',
  example: 'index.html feed.xml',
  options: ['json', 'html', 'xml', 'encoding', 'limit'],

  async run(invocation) {
    const { stdout, options } = invocation;
    const found: object[] = [];
    await forEachFile(invocation, async (file) => {
      const { name, bytes, type } = await readInput(invocation, file, 'html');
      const { encoding, limits } = parseOptions(invocation);
      for (const error of errorsIn(bytes, { type, encoding, limits })) {
        invocation.status = Status.Negative;
        const { line, column, code } = error;
        const message = oneLine(reasonOf(error));
        found.push({ file: name, line, column, code, message });
        if (!options.json) stdout.line(`${stdout.paint('bold', placeOf(error, name))}: ${message}`);
      }
    });
    if (options.json) stdout.json(found);
    return invocation.status;
  },
};
