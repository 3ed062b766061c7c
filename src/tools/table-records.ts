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
  const rows = rowGroups(table).flatMap(layOut);
  const { headerRows = countHeaderRows(rows), key = (header: string) => header } = options;
  if (!Number.isInteger(headerRows) || headerRows < 0) {
    throw new TypeError('The option headerRows must be a whole number, 0 or more');
  }
  const head = rows.slice(0, headerRows);
  const width = rows.reduce((widest, row) => Math.max(widest, row.slots.length), 0);
  const keys = distinct(columnHeaders(head, width)).map(key);

  const repeats = new Set(head.map(signature));
  return rows
    .slice(headerRows)
    .filter((row) => !repeats.has(signature(row)))
    .map(({ slots }) => Object.fromEntries(keys.map((name, x) => [name, slots[x]?.text ?? ''])));
}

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
  const isHeader = rows[0]?.isInHead ? (row: Row) => row.isInHead : isRowOfHeaders;
  const firstOfData = rows.findIndex((row) => !isHeader(row));
  return firstOfData < 0 ? rows.length : firstOfData;
}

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
  // One cell across the whole table is a title, and tells no column from another.
  const withoutTitles = head.filter(({ slots }) => slots[0] !== slots[width - 1]);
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

const signature = (row: Row) =>
  JSON.stringify(row.slots.map((cell) => [cell?.text, cell?.isHeader]));
