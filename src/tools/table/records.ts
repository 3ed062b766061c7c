import { resolveLimits } from '../../base/limits.js';
import { checkOptionNames } from '../../base/options.js';
import { isElement } from '../../dom/algorithms/walk.js';
import { Node, type Element, type Limits } from '../../index.js';
import { kindOf } from '../nodes.js';
import { labelOf, type ElementTest } from './cell-text.js';
import { gridOf, type Row } from './grid.js';
import { columnHeaders, distinct, findHeader, isTitle, repeatsOf } from './header.js';

/** Options of `tableRecords`. */
export interface TableOptions {
  /** How many rows are headers. By default those of `thead`, or else the leading rows of `th`. */
  headerRows?: number;
  /** Gives the key of each column, from its header. It is called once a column, left to right. */
  key?: (header: string, index: number) => string;
  /** A CSS selector for what to leave out of the cells, such as footnote marks. */
  ignore?: string;
  /** `nodesPerByte` bounds how many values spans and short rows may make of few cells. */
  limits?: Partial<Limits>;
}

/** The rows of a table as objects keyed by header. A cell fills every place that it spans. */
export function tableRecords(table: Element, options: TableOptions = {}): Record<string, string>[] {
  if (!(table instanceof Node && isElement(table) && table.localName === 'table')) {
    throw new TypeError(`tableRecords takes a table element, but got ${kindOf(table)}`);
  }
  checkOptionNames(options, ['headerRows', 'key', 'ignore', 'limits'], 'tableRecords');
  const { headerRows, key = (header: string) => header } = options;
  if (headerRows !== undefined && (!Number.isInteger(headerRows) || headerRows < 0)) {
    throw new TypeError('The option headerRows must be a whole number, 0 or more');
  }
  const isIgnored = testFor(options.ignore, table);
  const { rows, width } = gridOf(table, isIgnored, resolveLimits(options.limits).nodesPerByte);
  const [start, end] =
    headerRows === undefined ? findHeader(rows, hasBody(table)) : [0, headerRows];
  const headers = columnHeaders(rows.slice(start, end), width, (cell) => labelOf(cell, isIgnored));
  const keys = distinct(distinct(headers).map(key));

  const isRepeat = repeatsOf(rows.slice(0, end), width);
  return rows
    .slice(end)
    .filter((row) => !isRepeat(row) && !isSpacer(row))
    .map(({ slots }) => Object.fromEntries(keys.map((name, x) => [name, slots[x]?.text ?? ''])));
}

function testFor(selector: unknown, table: Element): ElementTest {
  if (selector === undefined) return () => false;
  if (typeof selector !== 'string') {
    throw new TypeError(`The option ignore must be a selector, but is ${kindOf(selector)}`);
  }
  // A bad selector is refused even by a table with no cells.
  table.matches(selector);
  return (element) => element.matches(selector);
}

const hasBody = (table: Element) => table.querySelector(':scope > :is(tbody, tr)') !== null;

const isSpacer = (row: Row) => isTitle(row) && row.slots[0]?.text === '';
