import type { Violation } from '../../schema/index.js';
import type { Invocation } from '../invocation.js';
import { parseOptions } from '../io/input.js';
import { oneLine } from '../io/messages.js';
import { forEachStream } from '../io/stream-input.js';
import { Status, type Command } from './command.js';
import { SchemaFiles } from './validate-schema-files.js';

export const validate: Command = {
  operands: [],
  takesFiles: true,
  summary: 'List violations of an XML Schema as file:line:column: message',
  details:
    'The exit status is 0 if there are none, 1 if there are, and 2 for any other error.\n' +
    'Nothing is fetched: --map gives a local file, or with a URL that ends in /, a folder.',
  example: '--schema invoice.xsd invoice.xml',
  options: ['schema', 'map', 'lenient', 'json', 'encoding', 'limit'],

  async run(invocation) {
    const { stdout, options } = invocation;
    if (options.schema === undefined) {
      throw new Error('--schema is missing. Usage: ryoba validate --schema FILE [FILE...]');
    }
    const files = new SchemaFiles(invocation);
    const schema = await files.compile(options.schema);
    const { encoding, limits } = parseOptions(invocation);
    options.xml = true;
    await forEachStream(invocation, async (source, { name }) => {
      for await (const violation of schema.validateStream(source, { encoding, limits })) {
        print(invocation, name, { ...violation, message: files.reworded(violation.message) });
        invocation.status = Status.Negative;
      }
    });
    if (options.json) stdout.line(invocation.status === Status.Success ? '[]' : '\n]');
    return invocation.status;
  },
};

/** JSON too is written as it comes, since there may be millions. */
function print({ stdout, options, status }: Invocation, file: string, violation: Violation): void {
  const { line, column, code, path } = violation;
  const message = oneLine(violation.message);
  if (options.json) {
    const record = JSON.stringify({ file, line, column, code, path, message });
    stdout.add(`${status === Status.Success ? '[' : ','}\n  ${record}`);
  } else {
    stdout.line(`${stdout.paint('bold', `${file}:${line}:${column}`)}: ${message}`);
  }
}
