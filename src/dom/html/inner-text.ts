// The standard's "rendered text collection steps", with display.ts in place of a layout engine.
import { detach } from '../../base/strings.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { isElement } from '../algorithms/walk.js';
import { nullToEmpty } from '../nodes/webidl.js';
import {
  Display,
  drawsText,
  INITIAL_LAYOUT,
  isReplaced,
  layoutOf,
  type Layout,
} from './display.js';
import { createHTMLElement, firstChildWhere, has, htmlName, tagged, textOf } from './elements.js';
import type { Member } from './member.js';
import { TextWriter } from './text-writer.js';

/** An element that the walk is inside. */
interface Box {
  element: Element;
  layout: Layout;
  /** The child to visit next. */
  next: Node | null;
  /** Of a closed `details`, the summary alone is shown. */
  showsOneChild: boolean;
  /** Whether the table has had a row, or the row a cell. A row group shares its table's. */
  grid: { started: boolean };
}

const isSummary = tagged('summary');

/** @internal */
export function openBox(element: Element, layout: Layout, parent?: Box): Box {
  const tag = htmlName(element);
  const showsOneChild = tag === 'details' && !has(element, 'open');
  let next = showsOneChild ? firstChildWhere(element, isSummary) : element._first;
  if (isReplaced(element)) next = null;
  const grid = parent && layout.display === Display.RowGroup ? parent.grid : { started: false };
  return { element, layout, next, showsOneChild, grid };
}

function requiredBreaks({ element, layout: { display, visible } }: Box): number {
  if (!visible) return 0;
  if (htmlName(element) === 'p') return 2;
  return display === Display.Block || display === Display.Table ? 1 : 0;
}

function enter(box: Box, parent: Box, writer: TextWriter): void {
  const { display, visible } = box.layout;
  if (htmlName(box.element) === 'br') return writer.writeBreak('\n', visible);
  if (display === Display.Inline) return;
  if (display === Display.InlineBlock) writer.writeContent();
  else if (display === Display.Row || display === Display.Cell) {
    if (parent.grid.started) writer.writeBreak(display === Display.Row ? '\n' : '\t', visible);
    parent.grid.started = true;
  }
  writer.endLine(requiredBreaks(box));
}

function leave(box: Box, writer: TextWriter): void {
  const { display } = box.layout;
  if (display !== Display.Inline) writer.endLine(requiredBreaks(box));
  if (display === Display.InlineBlock) writer.writeContent();
}

/** @internal */
export function writeChildren(root: Box, writer: TextWriter, layOut = layoutOf): void {
  const open = [root];
  for (let box = root; box.next !== null || box !== root; box = open.at(-1)!) {
    const node = box.next;
    if (node === null) {
      leave(open.pop()!, writer);
      continue;
    }
    box.next = box.showsOneChild ? null : node._next;
    if (isElement(node)) {
      const layout = layOut(node, box.layout);
      if (layout.display === Display.None) continue;
      const child = openBox(node, layout, box);
      enter(child, box, writer);
      open.push(child);
    } else if (drawsText(textOf(node), box.layout)) writer.writeText(textOf(node), box.layout);
  }
}

/** Null if the element or one of its ancestors is not displayed. */
function inheritedLayout(element: Element): Layout | null {
  const lineage = [];
  for (let node: Element | null = element; node; node = node.parentElement) lineage.push(node);
  let layout = INITIAL_LAYOUT;
  for (const ancestor of lineage.reverse()) {
    layout = layoutOf(ancestor, layout);
    if (layout.display === Display.None) return null;
    if (ancestor !== element && isReplaced(ancestor)) return null;
  }
  return layout;
}

function displayOf(node: Node): Display {
  if (!isElement(node)) return Display.None;
  return htmlName(node) === 'br' ? Display.Block : layoutOf(node, INITIAL_LAYOUT).display;
}

/** Whether the line holds something beside an inline element that keeps a space at its edge. */
function lineGoesOn(element: Element, forward: boolean): boolean {
  let node: Node = element;
  for (let descend = false; ;) {
    const child: Node | null = descend ? (forward ? node._first : node._last) : null;
    const next: Node | null = child ?? (forward ? node._next : node._previous);
    if (next === null) {
      node = node._parent!;
      if (node === null || displayOf(node) !== Display.Inline) return false;
      descend = false;
      continue;
    }
    node = next;
    const text = textOf(node);
    if (text !== '') {
      // Of two spaces in a row the first is kept.
      if (!forward) return /[^\t\n\r ]/.test(text.at(-1)!);
      if (/[^\t\n\r ]/.test(text)) return true;
    }
    const display = displayOf(node);
    descend = display === Display.Inline;
    if (!descend && display !== Display.None) return display === Display.InlineBlock;
  }
}

function renderedText(element: Element): string {
  const layout = inheritedLayout(element);
  if (layout === null) return element.textContent!;
  const isInline = layout.display === Display.Inline && element._first !== null;
  const writer = new TextWriter(isInline && lineGoesOn(element, false));
  writeChildren(openBox(element, layout), writer);
  if (isInline && writer.spaceWaits && lineGoesOn(element, true)) writer.writeContent();
  return detach(writer.text);
}

/** @internal Setting it makes a `br` of each line break. */
export const innerText: Member = {
  get: renderedText,
  set(element, value) {
    element.textContent = '';
    nullToEmpty(value)
      .split(/\r\n?|\n/)
      .forEach((line, index) => {
        if (index > 0) element.append(createHTMLElement(element, 'br'));
        if (line !== '') element.append(line);
      });
  },
};
