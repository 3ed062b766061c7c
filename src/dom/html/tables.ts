import type { Items } from '../collections/collection.js';
import { liveDescendants } from '../collections/live-list.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { domError } from '../nodes/webidl.js';
import { untilTreeChange } from './cache.js';
import {
  childrenWhere,
  createHTMLElement,
  firstChildWhere,
  htmlName,
  lastChildWhere,
  tagged,
  type ElementTest,
} from './elements.js';
import { childList, collection, indexAmong, perNode, type ListOf } from './lists.js';
import { method, type Members, type MemberTable } from './member.js';
import { oneOf, reflect, span, text } from './reflect.js';

const isTable = tagged('table');
const isSection = tagged('tbody tfoot thead');
const isBody = tagged('tbody');
const isRow = tagged('tr');
const isCell = tagged('td th');
const precedesHead = tagged('caption colgroup');

const childRows = childList(isRow);
const cellsOf = childList(isCell);

/** The rows of the head come first and those of the foot last, wherever they are written. */
const PART_ORDER = ['thead', 'tbody tr', 'tfoot'].map(tagged);

/** Up to this many sections, a table's rows are read through those of each section. */
const FEW_PARTS = 8;

const partsOf = childList(tagged('tbody tfoot thead tr'));

/** For each kind of part, the rows that it gives the table. Building these walks every cell. */
const rowsByKind = perNode((table) =>
  PART_ORDER.map((isKind) =>
    liveDescendants(table, (row) => {
      const part = isRow(row) ? (parentWhere(row, isSection) ?? row) : null;
      return isKind(part) && part._parent === table;
    }),
  ),
);

const rowRuns = untilTreeChange((table: Element): Items<Element>[] => {
  if (partsOf(table).length > FEW_PARTS) return rowsByKind(table);
  const parts = PART_ORDER.flatMap((test) => childrenWhere(table, test));
  return parts.map((part: Element) => (htmlName(part) === 'tr' ? [part] : childRows(part)));
});

function tableRows(table: Element): Items<Element> {
  const runs = rowRuns(table);
  return {
    length: runs.reduce((sum, run) => sum + run.length, 0),
    at(index) {
      for (const run of runs) {
        if (index < run.length) return run.at(index);
        index -= run.length;
      }
      return undefined;
    },
  };
}

const tableRowIndex = indexAmong(tableRows);
const sectionRowIndex = indexAmong(childRows);
const cellIndex = indexAmong(cellsOf);

function parentWhere(node: Node | null, test: ElementTest): Element | null {
  return node !== null && test(node._parent) ? node._parent : null;
}

/** Converts an index argument, which may be -1 or up to `last`. */
function toIndex(position: number, last: number): number {
  const index = position | 0;
  if (index >= -1 && index <= last) return index;
  throw domError('IndexSizeError', `The index ${index} is outside the range -1 to ${last}`);
}

/** A method that inserts before the item at an index, or else at the end of `lastParent`. */
function insertItem(
  tag: string,
  list: ListOf,
  lastParent: (owner: Element) => Node = (owner) => owner,
) {
  return method((owner, position: number = -1) => {
    const items = list(owner);
    const index = toIndex(position, items.length);
    const next = (index >= 0 && items.at(index)) || null;
    return (next?._parent ?? lastParent(owner)).insertBefore(createHTMLElement(owner, tag), next);
  });
}

function deleteItem(list: ListOf) {
  return method((owner, position: number) => {
    const items = list(owner);
    const index = toIndex(position, items.length - 1);
    if (items.length > 0) items.at(index < 0 ? items.length - 1 : index)!.remove();
  });
}

function parentOfLastRow(table: Element): Node {
  const rows = tableRows(table);
  if (rows.length > 0) return rows.at(rows.length - 1)!._parent!;
  return lastChildWhere(table, isBody) ?? createBody(table);
}

function createBody(table: Element): Element {
  const next = lastChildWhere(table, isBody)?._next ?? null;
  return table.insertBefore(createHTMLElement(table, 'tbody'), next);
}

/** The property, `create…` and `delete…` of a child that a table has once, placed before `next`. */
function tablePart(name: string, next: (table: Element) => Node | null): Members {
  const tag = name.toLowerCase();
  const test = tagged(tag);
  const get = (table: Element) => firstChildWhere(table, test);
  const insert = (table: Element, part: Element) => table.insertBefore(part, next(table));
  return {
    [tag[0] + name.slice(1)]: {
      get,
      set(table, value) {
        const part = (value ?? null) as Node | null;
        if (part !== null && !test(part)) {
          const message = `Expected a ${tag} element or null`;
          const isOtherSection = tag !== 'caption' && isSection(part);
          throw isOtherSection
            ? domError('HierarchyRequestError', message)
            : new TypeError(message);
        }
        get(table)?.remove();
        if (part !== null) insert(table, part);
      },
    },
    [`create${name}`]: method(
      (table) => get(table) ?? insert(table, createHTMLElement(table, tag)),
    ),
    [`delete${name}`]: method((table) => get(table)?.remove()),
  };
}

function placeOfHead(table: Element): Element | null {
  let child = table.firstElementChild;
  while (precedesHead(child)) child = child.nextElementSibling;
  return child;
}

/** @internal */
export const TABLE_MEMBERS: MemberTable = {
  table: {
    rows: collection(tableRows),
    tBodies: collection(childList(isBody)),
    insertRow: insertItem('tr', tableRows, parentOfLastRow),
    deleteRow: deleteItem(tableRows),
    createTBody: method(createBody),
    ...tablePart('Caption', (table) => table._first),
    ...tablePart('THead', placeOfHead),
    ...tablePart('TFoot', () => null),
    ...reflect(text, 'border summary width'),
  },
  'tbody tfoot thead': {
    rows: collection(childRows),
    insertRow: insertItem('tr', childRows),
    deleteRow: deleteItem(childRows),
  },
  tr: {
    cells: collection(cellsOf),
    insertCell: insertItem('td', cellsOf),
    deleteCell: deleteItem(cellsOf),
    rowIndex: (row) => tableRowIndex(parentWhere(parentWhere(row, isSection) ?? row, isTable), row),
    sectionRowIndex(row) {
      const table = parentWhere(row, isTable);
      return table ? tableRowIndex(table, row) : sectionRowIndex(parentWhere(row, isSection), row);
    },
  },
  'td th': {
    cellIndex: (cell) => cellIndex(parentWhere(cell, isRow), cell),
    ...reflect(span(1, 1000), 'colSpan'),
    ...reflect(span(0, 65534), 'rowSpan'),
    ...reflect(oneOf('', 'row', 'col', 'rowgroup', 'colgroup'), 'scope'),
    ...reflect(text, 'abbr headers'),
  },
  'col colgroup': reflect(span(1, 1000), 'span'),
};
