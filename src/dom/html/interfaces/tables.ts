import type { HTMLCollection } from '../../collections/html-collection.js';
import { elementInterface, type HTMLElement } from './element.js';

/** The `table` element. */
export interface HTMLTableElement extends HTMLElement {
  /** The table's own rows: those of the head first, and those of the foot last. */
  readonly rows: HTMLCollection<HTMLTableRowElement>;
  /** Adds an empty row at an index, or at the end. */
  insertRow(index?: number): HTMLTableRowElement;
  /** Removes the row at an index; -1 is the last. */
  deleteRow(index: number): void;
  /** The `tbody` children. */
  readonly tBodies: HTMLCollection<HTMLTableSectionElement>;
  /** Adds a `tbody` after the last one. */
  createTBody(): HTMLTableSectionElement;
  /** The first `caption` child. */
  caption: HTMLTableCaptionElement | null;
  /** Gives `caption`, adding it if it is missing. */
  createCaption(): HTMLTableCaptionElement;
  /** Removes `caption`. */
  deleteCaption(): void;
  /** The first `thead` child. */
  tHead: HTMLTableSectionElement | null;
  /** Gives `tHead`, adding it if it is missing. */
  createTHead(): HTMLTableSectionElement;
  /** Removes `tHead`. */
  deleteTHead(): void;
  /** The first `tfoot` child. */
  tFoot: HTMLTableSectionElement | null;
  /** Gives `tFoot`, adding it if it is missing. */
  createTFoot(): HTMLTableSectionElement;
  /** Removes `tFoot`. */
  deleteTFoot(): void;
  /** The `align` attribute. */
  align: string;
  /** The `border` attribute. */
  border: string;
  /** The `summary` attribute. */
  summary: string;
  /** The `width` attribute. */
  width: string;
}
/** For `instanceof`. */
export const HTMLTableElement = elementInterface<HTMLTableElement>('HTMLTableElement');

/** The `tbody`, `tfoot` and `thead` elements. */
export interface HTMLTableSectionElement extends HTMLElement {
  /** The `tr` children. */
  readonly rows: HTMLCollection<HTMLTableRowElement>;
  /** Adds an empty row at an index, or at the end. */
  insertRow(index?: number): HTMLTableRowElement;
  /** Removes the row at an index; -1 is the last. */
  deleteRow(index: number): void;
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLTableSectionElement =
  elementInterface<HTMLTableSectionElement>('HTMLTableSectionElement');

/** The `tr` element. */
export interface HTMLTableRowElement extends HTMLElement {
  /** The `td` and `th` children. */
  readonly cells: HTMLCollection<HTMLTableCellElement>;
  /** The index in the table's `rows`, or -1. */
  readonly rowIndex: number;
  /** The index in the parent's `rows`, or -1. */
  readonly sectionRowIndex: number;
  /** Adds an empty `td` at an index, or at the end. */
  insertCell(index?: number): HTMLTableCellElement;
  /** Removes the cell at an index; -1 is the last. */
  deleteCell(index: number): void;
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLTableRowElement = elementInterface<HTMLTableRowElement>('HTMLTableRowElement');

/** The `td` and `th` elements. */
export interface HTMLTableCellElement extends HTMLElement {
  /** The index in the row's `cells`, or -1. */
  readonly cellIndex: number;
  /** The `colspan` attribute as a number, or 1. */
  colSpan: number;
  /** The `rowspan` attribute as a number, or 1. */
  rowSpan: number;
  /** `row`, `col`, `rowgroup`, `colgroup` or the empty string. */
  scope: string;
  /** The `abbr` attribute. */
  abbr: string;
  /** The `headers` attribute. */
  headers: string;
  /** The `align` attribute. */
  align: string;
  /** The `width` attribute. */
  width: string;
  /** The `height` attribute. */
  height: string;
}
/** For `instanceof`. */
export const HTMLTableCellElement = elementInterface<HTMLTableCellElement>('HTMLTableCellElement');

/** The `caption` element. */
export interface HTMLTableCaptionElement extends HTMLElement {
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLTableCaptionElement =
  elementInterface<HTMLTableCaptionElement>('HTMLTableCaptionElement');

/** The `col` and `colgroup` elements. */
export interface HTMLTableColElement extends HTMLElement {
  /** The `span` attribute as a number, or 1. */
  span: number;
  /** The `align` attribute. */
  align: string;
}
/** For `instanceof`. */
export const HTMLTableColElement = elementInterface<HTMLTableColElement>('HTMLTableColElement');
