import type { Element } from '../../index.js';
import { tableRecords } from '../../tools/index.js';
import { Status, type Command } from './command.js';
import { csvRow } from '../io/csv.js';
import { Finder } from './finder.js';
import { forEachDocument, parseOptions } from '../io/input.js';
import { INPUT_OPTIONS, QUERY_OPTIONS, wholeNumber } from '../options.js';
import type { Output } from '../io/output.js';

interface Table {
  /** In their order. An object would put keys such as "2024" first. */
  columns: string[];
  records: Record<string, string>[];
}

export const table: Command = {
  operands: [],
  takesFiles: true,
  summary: 'Print a table as CSV or JSON',
  details:
    'It takes the first table of each file, or all that --select finds.\n' +
    'The rows of several tables are joined under one header.',
  example: `--select '#prices' page.html`,
  options: ['select', 'csv', 'json', 'header-rows', 'ignore', ...QUERY_OPTIONS, ...INPUT_OPTIONS],

  async run(invocation) {
    const { stdout, options } = invocation;
    const rows = options['header-rows'];
    const headerRows = rows === undefined ? undefined : wholeNumber(rows, 'header-rows');
    const finder = new Finder(invocation, options.select ?? 'table');
    const { limits } = parseOptions(invocation);

    const tables: Table[] = [];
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
        const columns: string[] = [];
        const key = (header: string, index: number) => (columns[index] = header);
        const settings = { headerRows, key, ignore: options.ignore, limits };
        tables.push({ columns, records: tableRecords(node as Element, settings) });
      }
    });
    if (tables.length === 0) return Status.Negative;

    (options.json ? writeJSON : writeCSV)(tables, stdout);
    return Status.Success;
  },
};

function writeCSV(tables: Table[], output: Output): void {
  const names = [...new Set(tables.flatMap(({ columns }) => columns))];
  if (names.length > 0) output.line(csvRow(names));
  for (const record of tables.flatMap(({ records }) => records)) {
    output.line(csvRow(names.map((name) => (Object.hasOwn(record, name) ? record[name] : ''))));
  }
}

function writeJSON(tables: Table[], output: Output): void {
  // Given a list of keys, stringify keeps their order.
  const objects = tables.flatMap(({ columns, records }) =>
    records.map((record) => JSON.stringify(record, columns, 2).replaceAll('\n', '\n  ')),
  );
  output.line(objects.length > 0 ? `[\n  ${objects.join(',\n  ')}\n]` : '[]');
}
