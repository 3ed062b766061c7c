import { Status, type Command } from './command.js';
import { compileAhead } from './finder.js';
import { QUERY_OPTIONS } from '../options.js';

export const explain: Command = {
  operands: ['QUERY'],
  takesFiles: false,
  summary: 'Show the XPath of a query, before and after optimising',
  example: `'ul > li.new'`,
  options: QUERY_OPTIONS,

  async run({ stdout, queryOptions }, text) {
    const query = compileAhead(text, queryOptions);
    stdout.line(
      `${stdout.paint('bold', 'language: ')} ${query.language === 'css' ? 'CSS' : 'XPath'}`,
    );
    stdout.line(`${stdout.paint('bold', 'XPath:    ')} ${query.toString()}`);
    stdout.line(`${stdout.paint('bold', 'optimised:')} ${query.toString({ optimized: true })}`);
    return Status.Success;
  },
};
