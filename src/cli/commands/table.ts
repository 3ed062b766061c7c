import type { Element } from '../../index.js';
import { tableRecords } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { csvRow } from '../io/csv.js';
import { Finder } from './finder.js';
import { forEachDocument } from '../io/input.js';
import { INPUT_OPTIONS, QUERY_OPTIONS, wholeNumber } from '../options.js';

export const table: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Print a table as CSV or JSON',
  details:
    'It takes the first table of each file, or all that --select finds.\n' +
    'The rows of several tables are joined under one header.',
  example: `--select '#prices' page.html`,
  options: ['select', 'csv', 'json', 'header-rows', ...QUERY_OPTIONS, ...INPUT_OPTIONS],

  async run(invocation) {
    const { stdout, options } = invocation;
    const rows = options['header-rows'];
    const headerRows = rows === undefined ? undefined : wholeNumber(rows, 'header-rows');
    const finder = new Finder(invocation, options.select ?? 'table');
    // An object would put keys such as "2024" first, so the order of the columns is kept apart.
    const columns = new Set<string>();
    const key = (header: string) => {
      columns.add(header);
      return header;
    };

    const tables: Record<string, string>[][] = [];
    await forEachDocument(invocation, (document, name) => {
      const found = finder.nodes(document, name);
      if (found.length === 0) invocation.warn(`${name}: No table found`);
      if (found.length > 1 && options.select === undefined) {
        invocation.warn(
          `${name}: This is the first of ${found.length} tables. Choose with --select`,
        );
        found.length = 1;
      }
      for (const node of found) {
        const { localName = node.nodeName } = node as Element;
        if (localName !== 'table') throw new Error(`--select must find tables, not ${localName}`);
        tables.push(tableRecords(node as Element, { headerRows, key }));
      }
    });
    if (tables.length === 0) return Status.Negative;

    const records = tables.flat();
    if (options.json) stdout.json(records);
    else if (columns.size > 0) {
      const names = [...columns];
      stdout.line(csvRow(names));
      for (const record of records) {
        stdout.line(csvRow(names.map((name) => (Object.hasOwn(record, name) ? record[name] : ''))));
      }
    }
    return Status.Success;
  },
};
