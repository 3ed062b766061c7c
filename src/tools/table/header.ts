// Finds the rows that name the columns, and makes keys of them.
import type { Cell, Row } from './grid.js';

/** The header is `rows.slice(start, end)`. What stands above it is titles and empty rows. */
export function findHeader(rows: Row[], hasBody: boolean): [start: number, end: number] {
  const start = indexUntil(rows, (_, y) => !isHeading(rows, y));
  const isInHead = rows[start]?.group === 'thead';
  if (isInHead || startsHeader(rows, start)) {
    const below = rows.slice(start);
    return [start, start + (isInHead ? countInHead(below, hasBody) : countHeaderRows(below))];
  }
  if (rows[0]?.group === 'thead') return [0, countInHead(rows, hasBody)];
  return [0, startsHeader(rows, 0) ? countHeaderRows(rows) : 0];
}

function indexUntil(rows: Row[], stops: (row: Row, y: number) => boolean): number {
  const index = rows.findIndex(stops);
  return index < 0 ? rows.length : index;
}

const isEmpty = ({ cells }: Row) => cells.every((cell) => cell.isBlank);

const hasSpan = (cell: Cell) => cell.end - cell.start > 1;

/** One cell across several columns, and no other. */
export const isTitle = ({ slots }: Row): boolean => slots.length > 1 && slots[0] === slots.at(-1);

/** Whether a row is empty, or one text that names no column of the rows below. */
function isHeading(rows: Row[], y: number): boolean {
  const row = rows[y];
  const filled = row.cells.filter((cell) => !cell.isBlank);
  if (filled.length === 0) return !row.cells.some((cell) => cell.isHeader && cell.text);
  if (filled.length > 1) return false;
  const [cell] = filled;
  const below = rows[y + 1]?.slots.length ?? 0;
  if (row.cells.length > 1) return !cell.isHeader && row.group !== 'thead' && y + 2 < rows.length;
  if (!hasSpan(cell)) return below > 1 && row.slots.length < below;
  // A `th` over some of the columns names a group of them.
  return !cell.isHeader || (row.slots.length >= below && below > 1);
}

/** The corner above a column of row headers is often an empty `td`. */
function isRowOfHeaders({ cells }: Row): boolean {
  return (
    cells.some((cell) => cell.isHeader) &&
    cells.every((cell, x) => cell.isHeader || (x === 0 && cell.isBlank))
  );
}

/** Other empty `td` are let pass if the `th` stand over data, and so are no row headers. */
function startsHeader(rows: Row[], y: number): boolean {
  if (y === rows.length) return false;
  if (isRowOfHeaders(rows[y])) return true;
  const { cells, slots } = rows[y];
  const below = rows[y + 1]?.slots[slots.findLastIndex((cell) => cell?.isHeader)];
  return (
    cells.every((cell) => cell.isHeader || cell.isBlank) &&
    cells.filter((cell) => cell.isHeader).length > 1 &&
    below?.isHeader === false
  );
}

/** With no `th` to go by, only a cell that spans shows that the header goes on. */
const countBySpans = (rows: Row[]) =>
  indexUntil(rows, (_, y) => y > 0 && rows[y - 1].cells.length >= rows[y - 1].slots.length);

function countHeaderRows(rows: Row[]): number {
  if (rows.every(isRowOfHeaders)) return countBySpans(rows);
  // A title below the names of the columns starts a group of rows.
  const startsGroup = (row: Row, above: Row) =>
    isTitle(row)
      ? !isTitle(above)
      : row.cells.length === 1 && above.cells.length > 1 && !hasSpan(above.cells[0]);
  return indexUntil(
    rows,
    (row, y) => y > 0 && (!isRowOfHeaders(row) || startsGroup(row, rows[y - 1])),
  );
}

/** A `thead` that was left open holds data too. Above a body, one row of `td` may give units. */
function countInHead(rows: Row[], hasBody: boolean): number {
  const size = indexUntil(rows, (row) => row.group !== 'thead');
  const head = rows.slice(0, size);
  const hasHeaders = startsHeader(head, 0);
  if (head.every(isRowOfHeaders) || (hasBody && !hasHeaders)) return size;
  const count = hasHeaders ? countHeaderRows(head) : countBySpans(head);
  const data = head.slice(count).filter((row) => !isEmpty(row) && !isRowOfHeaders(row));
  return data.length > (hasBody ? 1 : 0) ? count : size;
}

/** A test for the rows that say the header again. */
export function repeatsOf(head: Row[], width: number): (row: Row) => boolean {
  const signature = (row: Row) => JSON.stringify(row.slots.map((cell) => cell?.text));
  const named = head.filter((row) => row.cells.some((cell) => cell.text !== ''));
  const signatures = new Set(named.map(signature));
  // In a table of one column, a value may well read as the header does.
  return (row) =>
    signatures.has(signature(row)) &&
    (width > 1 || isRowOfHeaders(row) === isRowOfHeaders(named[0]));
}

/** Each column's headers from top to bottom, or its number if it has none. */
export function columnHeaders(head: Row[], width: number, label: (cell: Cell) => string): string[] {
  // A title tells no column from another, unless other columns have no part in it.
  const headWidth = head.reduce((widest, row) => Math.max(widest, row.slots.length), 0);
  const withoutTitles = head.filter((row) => !isTitle(row) || row.slots.length < headWidth);
  const rows = withoutTitles.length > 0 ? withoutTitles : head;
  return Array.from({ length: width }, (_, x) => {
    const cells = rows.map((row) => row.slots[x]);
    const labels = cells.map((cell, y) => (cell && cell !== cells[y - 1] ? label(cell) : ''));
    return labels.join(' ').replace(/\s+/g, ' ').trim() || String(x + 1);
  });
}

export function distinct(headers: string[]): string[] {
  const taken = new Set(headers);
  const uses = new Map<string, number>();
  return headers.map((header) => {
    let use = (uses.get(header) ?? 0) + 1;
    while (use > 1 && taken.has(`${header} ${use}`)) use++;
    uses.set(header, use);
    return use === 1 ? header : `${header} ${use}`;
  });
}
