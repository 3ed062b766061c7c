// Puts the cells that a table shows into rows and columns.
import { LimitError } from '../../base/errors.js';
import { Display, layoutOf, type Layout } from '../../dom/html/display.js';
import type { Element } from '../../index.js';
import { layoutAsShown } from '../shown-text.js';
import { readCell, type CellSource, type CellText, type ElementTest } from './cell-text.js';

export interface Cell extends CellSource, CellText {
  isHeader: boolean;
  /** Where it starts, and the first place that it no longer covers, counted as `colspan` counts. */
  start: number;
  end: number;
  /** The index, within its row group, of the first row that it no longer covers. */
  endRow: number;
}

export interface Row {
  /** From left to right, with those that reach down from above. */
  cells: Cell[];
  /** By column. A cell that spans is in every slot that it covers. */
  slots: (Cell | undefined)[];
  group: string;
}

export interface Grid {
  rows: Row[];
  width: number;
}

/** HTML's own bound on colspan. */
const WIDEST_SPAN = 1000;

/** Spans and short rows make more values than there are cells. So many are allowed. */
const FREE_VALUES = 1_000_000;
const VALUES_PER_CELL = 20;

export function gridOf(table: Element, isIgnored: ElementTest, nodesPerByte: number): Grid {
  const rows: Row[] = [];
  /** A column in which no cell starts is none. */
  const starts = new Set<number>();
  let cellCount = 0;
  let placeCount = 0;
  const checkSize = (values: number) => {
    if (values <= nodesPerByte * (FREE_VALUES + VALUES_PER_CELL * cellCount)) return;
    const reason = `The ${cellCount} cells of a table would fill ${values} places or more`;
    throw new LimitError('nodesPerByte', reason);
  };

  for (const group of rowGroups(table)) {
    const isGroupIgnored = group.element !== table && isIgnored(group.element);
    let above: Cell[] = [];
    shownChildren(group, 'tr').forEach((row, y) => {
      const spanning = above.filter((cell) => cell.endRow > y);
      const cells = placeCells(row, y, spanning, isIgnored);
      above = cells;
      cellCount += cells.length - spanning.length;
      checkSize((placeCount += cells.length));
      if (isGroupIgnored || isIgnored(row.element)) return;
      const kept = cells.filter((cell) => !isIgnored(cell.element));
      for (const cell of kept) starts.add(cell.start);
      if (kept.length > 0) rows.push({ cells: kept, slots: [], group: group.element.localName });
    });
  }
  checkSize(rows.length * starts.size);
  const columns = [...starts].sort((a, b) => a - b);
  for (const row of rows) row.slots = slotsOf(row.cells, columns);
  return { rows, width: columns.length };
}

function shownChildren(parent: CellSource, ...names: string[]): CellSource[] {
  const children = [];
  let element = parent.element.firstElementChild;
  for (; element; element = element.nextElementSibling) {
    if (!names.includes(element.localName)) continue;
    const layout = layoutOf(element, parent.layout);
    if (takesPlace(element, layout)) children.push({ element, layout });
  }
  return children;
}

/** An invisible cell leaves a gap, which keeps those after it in their columns. */
function takesPlace({ localName, firstElementChild }: Element, layout: Layout): boolean {
  if (layout.display === Display.None) return false;
  if (layout.visible || localName !== 'tr') return true;
  for (let cell = firstElementChild; cell; cell = cell.nextElementSibling) {
    if (layoutOf(cell, layout).visible) return true;
  }
  return false;
}

/** In the order they are shown. Rows directly in the table, as XHTML has them, are one group. */
function rowGroups(element: Element): CellSource[] {
  const table = { element, layout: layoutAsShown(element) };
  const groups = shownChildren(table, 'thead', 'tbody');
  const head = groups.findIndex((group) => group.element.localName === 'thead');
  return (head < 0 ? [] : groups.splice(head, 1)).concat(
    table,
    groups,
    shownChildren(table, 'tfoot'),
  );
}

/** Each cell of a row takes the first place that no cell from above covers. */
function placeCells(row: CellSource, y: number, spanning: Cell[], isIgnored: ElementTest): Cell[] {
  const cells: Cell[] = [];
  let passed = 0;
  let x = 0;
  for (const source of shownChildren(row, 'td', 'th')) {
    for (; passed < spanning.length && spanning[passed].start <= x; passed++) {
      x = Math.max(x, spanning[passed].end);
      cells.push(spanning[passed]);
    }
    const { element, layout } = source;
    const { text, isBlank } = readCell(source, isIgnored);
    const start = x;
    x += Math.min(spanOf(element, 'colspan') || 1, WIDEST_SPAN);
    // A rowspan of 0 reaches the end of the group.
    const endRow = y + (spanOf(element, 'rowspan') || Infinity);
    const isHeader = isHeaderCell(element);
    cells.push({ element, layout, text, isBlank, isHeader, start, end: x, endRow });
  }
  return cells.concat(spanning.slice(passed));
}

const isHeaderCell = (cell: Element) =>
  cell.localName === 'th' ||
  cell.getAttribute('role') === 'columnheader' ||
  /^col(?:group)?$/i.test(cell.getAttribute('scope') ?? '');

function spanOf(cell: Element, attribute: string): number {
  const span = Number.parseInt(cell.getAttribute(attribute) ?? '', 10);
  return span >= 0 ? span : 1;
}

/** Where two cells overlap, the one that starts further left has the slot. */
function slotsOf(cells: Cell[], columns: number[]): Row['slots'] {
  const slots: Row['slots'] = [];
  for (const cell of cells) {
    for (let x = slots.length; x < columns.length && columns[x] < cell.end; x++) {
      slots.push(columns[x] >= cell.start ? cell : undefined);
    }
  }
  return slots;
}
