import { checkOptionNames } from '../base/options.js';
import { Node, type Element } from '../index.js';
import { isElement, isInHTML, kindOf, textOf } from './nodes.js';

/** Options of `tableRecords`. */
export interface TableOptions {
  /** How many rows are headers. By default those of `thead`, or else the leading rows of `th`. */
  headerRows?: number;
  /** Gives the key of each column, from its header. It is called once a column, left to right. */
  key?: (header: string, index: number) => string;
}

interface Cell {
  text: string;
  isHeader: boolean;
  /** The index, within its row group, of the first row that it no longer covers. */
  endRow: number;
}

interface Row {
  /** By column. A cell that spans is in every slot that it covers. */
  slots: (Cell | undefined)[];
  isInHead: boolean;
}

/** HTML's own bound on colspan. */
const WIDEST_SPAN = 1000;

/** The rows of a table as objects keyed by header. A cell fills every place that it spans. */
export function tableRecords(table: Element, options: TableOptions = {}): Record<string, string>[] {
  if (!(table instanceof Node && isElement(table) && table.localName === 'table')) {
    throw new TypeError(`tableRecords takes a table element, but got ${kindOf(table)}`);
  }
  checkOptionNames(options, ['headerRows', 'key'], 'tableRecords');
  const rows = rowGroups(table).flatMap(layOut);
  const { headerRows = countHeaderRows(rows), key = (header: string) => header } = options;
  if (!Number.isInteger(headerRows) || headerRows < 0) {
    throw new TypeError('The option headerRows must be a whole number, 0 or more');
  }
  const head = rows.slice(0, headerRows);
  const width = widthOf(rows);
  const keys = distinct(distinct(columnHeaders(head, width)).map(key));

  const headers = new Set(head.map(signature));
  // In a table of one column, a value may well read as the header does.
  const isRepeat = (row: Row) =>
    headers.has(signature(row)) && (width > 1 || isRowOfHeaders(row) === isRowOfHeaders(head[0]));
  return rows
    .slice(headerRows)
    .filter((row) => !isRepeat(row))
    .map(({ slots }) => Object.fromEntries(keys.map((name, x) => [name, slots[x]?.text ?? ''])));
}

const widthOf = (rows: Row[]) =>
  rows.reduce((widest, row) => Math.max(widest, row.slots.length), 0);

function childrenNamed(parent: Element, ...names: string[]): Element[] {
  return [...parent.children].filter((child) => names.includes(child.localName));
}

/** In the order they are shown. Rows directly in the table, as XHTML has them, are one group. */
function rowGroups(table: Element): Element[] {
  const named = (name: string) => childrenNamed(table, name);
  const [head, ...laterHeads] = named('thead');
  const bodies = childrenNamed(table, 'tbody').concat(laterHeads);
  return (head ? [head] : []).concat(table, bodies, named('tfoot'));
}

function layOut(group: Element): Row[] {
  let above: Row['slots'] = [];
  const rows = childrenNamed(group, 'tr').map((row, y) => {
    const slots: Row['slots'] = [];
    above.forEach((cell, x) => {
      if (cell && cell.endRow > y) slots[x] = cell;
    });
    let x = 0;
    for (const element of childrenNamed(row, 'td', 'th')) {
      while (slots[x]) x++;
      const text = (isInHTML(element) ? (element.innerText as string) : textOf(element)).trim();
      // A rowspan of 0 reaches the end of the group.
      const endRow = y + (spanOf(element, 'rowspan') || Infinity);
      const cell = { text, isHeader: element.localName === 'th', endRow };
      const end = x + Math.min(spanOf(element, 'colspan') || 1, WIDEST_SPAN);
      while (x < end) slots[x++] = cell;
    }
    above = slots;
    return { slots, isInHead: group.localName === 'thead' };
  });
  return rows.filter((row) => row.slots.length > 0);
}

function spanOf(cell: Element, attribute: string): number {
  const span = Number.parseInt(cell.getAttribute(attribute) ?? '', 10);
  return span >= 0 ? span : 1;
}

function countHeaderRows(rows: Row[]): number {
  const countUntil = (isData: (row: Row, y: number) => boolean) => {
    const first = rows.findIndex(isData);
    return first < 0 ? rows.length : first;
  };
  if (rows[0]?.isInHead) return countUntil((row) => !row.isInHead);
  // With no td at all, only a cell that spans shows that the header goes on.
  if (rows.every(isRowOfHeaders)) {
    return countUntil(
      (_, y) => y > 0 && new Set(rows[y - 1].slots).size === rows[y - 1].slots.length,
    );
  }
  // A title below the names of the columns starts a group of rows.
  return countUntil(
    (row, y) => !isRowOfHeaders(row) || (y > 0 && isTitle(row) && !isTitle(rows[y - 1])),
  );
}

/** One cell across several columns, and no other. */
const isTitle = ({ slots }: Row) => slots.length > 1 && slots[0] === slots.at(-1);

/** The corner above a column of row headers is often an empty `td`. */
function isRowOfHeaders({ slots }: Row): boolean {
  const isCorner = (cell: Cell | undefined, x: number) => cell === slots[0] && !slots[x]?.text;
  return (
    slots.some((cell) => cell?.isHeader) &&
    slots.every((cell, x) => cell?.isHeader || isCorner(cell, x))
  );
}

/** Each column's headers from top to bottom, or its number if it has none. */
function columnHeaders(head: Row[], width: number): string[] {
  // A title tells no column from another, unless other columns have no part in it.
  const headWidth = widthOf(head);
  const withoutTitles = head.filter((row) => !isTitle(row) || row.slots.length < headWidth);
  const rows = withoutTitles.length > 0 ? withoutTitles : head;
  return Array.from({ length: width }, (_, x) => {
    const cells = new Set(rows.map((row) => row.slots[x]));
    const header = Array.from(cells, (cell) => cell?.text ?? '').join(' ');
    return header.replace(/\s+/g, ' ').trim() || String(x + 1);
  });
}

function distinct(headers: string[]): string[] {
  const taken = new Set(headers);
  const uses = new Map<string, number>();
  return headers.map((header) => {
    let use = (uses.get(header) ?? 0) + 1;
    while (use > 1 && taken.has(`${header} ${use}`)) use++;
    uses.set(header, use);
    return use === 1 ? header : `${header} ${use}`;
  });
}

const signature = (row: Row) => JSON.stringify(row.slots.map((cell) => cell?.text));
