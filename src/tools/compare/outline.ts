// Reduces a tree to items, each with the number of its meaning.
import { NodeType } from '../../base/node-type.js';
import { splitTokens } from '../../base/strings.js';
import { isElement, isText } from '../../dom/algorithms/walk.js';
import { Display } from '../../dom/html/display.js';
import type { Element, Node } from '../../index.js';
import { contentOf, isInHTML, keepsSpace } from '../nodes.js';
import { elementItem, leafItem, newItem, TEXT_KEY, type Item } from './items.js';
import { displayOf } from './lines.js';
import type { Numbering } from './numbering.js';

export interface OutlineRules {
  ignoreWhitespace?: boolean;
  ignoreComments?: boolean;
  ignoreDoctype: boolean;
  /** Elements with no namespace flow into lines as their namesakes in HTML do. */
  takesNamesAsHTML: boolean;
}

/** An item whose children are being read. */
interface Frame {
  item: Item;
  children: Item[];
  next: Node | null;
  keepsSpace: boolean;
  /** Whether its text stands in lines, as HTML's does. */
  hasLines: boolean;
  display: Display;
  /** The line that it interrupts. */
  outerLine: Line | null;
}

/** A line that has content. */
interface Line {
  spaceWaits: boolean;
  /** The depth of the deepest frame that has been open since the last content. */
  depth: number;
}

/**
 * An item whose children are the content of a document or fragment, or else the node itself.
 * Two outlines can be compared if they share `meanings`.
 */
export function outline(top: Node, rules: OutlineRules, meanings: Numbering<Item>): Item {
  const isHolder = [NodeType.Document, NodeType.DocumentFragment].includes(top.nodeType);
  const root: Frame = {
    item: newItem(top, '', ''),
    children: [],
    next: isHolder ? top.firstChild : top,
    keepsSpace: false,
    hasLines: isInHTML(top),
    display: Display.Block,
    outerLine: null,
  };
  const stack = [root];
  let line = null as Line | null;

  /** A space before content goes in the element that holds both, wherever it was written. */
  function continueLine(): void {
    if (line?.spaceWaits) appendText(stack[line.depth], ' ');
    line = { spaceWaits: false, depth: stack.length - 1 };
  }

  function addText(frame: Frame, data: string): void {
    const isKept = !rules.ignoreWhitespace || frame.keepsSpace;
    const text = isKept ? data : collapse(data);
    const mayPart = frame.hasLines && !isKept;
    if (line && mayPart && /^[\t\n\f\r ]/.test(data)) line.spaceWaits = true;
    if (text === '') return;
    continueLine();
    appendText(frame, text);
    line!.spaceWaits = mayPart && /[\t\n\f\r ]/.test(data.at(-1)!);
  }

  function open(element: Element, parent: Frame): void {
    const known = rules.ignoreWhitespace ? displayOf(element, rules.takesNamesAsHTML) : null;
    // In a line of HTML, an `svg` stands as an image does.
    const display = known ?? (parent.hasLines ? Display.InlineBlock : Display.Block);
    if (display === Display.InlineBlock) continueLine();
    stack.push({
      item: elementItem(element),
      children: [],
      next: contentOf(element).firstChild,
      keepsSpace: !!rules.ignoreWhitespace && keepsSpace(parent.keepsSpace, element),
      hasLines: known !== null,
      display,
      outerLine: line,
    });
    if (display !== Display.Inline) line = null;
  }

  function close({ item, children, display, outerLine }: Frame): Item {
    stack.pop();
    if (display === Display.None || display === Display.InlineBlock) line = outerLine;
    else if (display !== Display.Inline) line = null;
    else if (line) line.depth = Math.min(line.depth, stack.length - 1);
    children.forEach((child, index) => {
      child.index = index;
      child.meaning = meanings.numberOf(child);
    });
    // A copy has no room to spare.
    if (children.length > 0) item.children = children.slice();
    return item;
  }

  let text = '';
  for (;;) {
    const frame = stack.at(-1)!;
    const node = frame.next;
    if (node !== null) {
      frame.next = node === top ? null : node.nextSibling;
      if (isText(node)) text += node.nodeValue;
      if (isText(node) || isIgnored(node, rules)) continue;
    }
    if (text !== '') addText(frame, text);
    text = '';
    if (node === null) {
      const item = close(frame);
      if (frame === root) return Object.assign(item, { meaning: meanings.numberOf(item) });
      stack.at(-1)!.children.push(item);
    } else if (isElement(node)) open(node, frame);
    else {
      const data = node.nodeValue ?? '';
      const isKept = !rules.ignoreWhitespace || frame.keepsSpace;
      frame.children.push(leafItem(node, isKept ? data : collapse(data)));
    }
  }
}

const collapse = (text: string) => splitTokens(text).join(' ');

function appendText({ item, children }: Frame, text: string): void {
  const last = children.at(-1);
  if (last?.key === TEXT_KEY) last.data += text;
  else children.push(newItem(item.node, TEXT_KEY, text));
}

const isIgnored = ({ nodeType }: Node, rules: OutlineRules) =>
  (nodeType === NodeType.Comment && rules.ignoreComments) ||
  (nodeType === NodeType.DocumentType && rules.ignoreDoctype);
