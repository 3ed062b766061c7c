import { create } from './create.js';
import { Node } from './ryoba/index.js';

const ROW_HEIGHT = 22;
const DEEPEST_INDENT = 60;
const LONGEST_TEXT = 160;

const isBlank = (node) => node.nodeType === Node.TEXT_NODE && node.data.trim() === '';
const holdsOnlyText = ({ firstChild, lastChild }) =>
  firstChild === lastChild && firstChild?.nodeType === Node.TEXT_NODE;

function clipped(text) {
  const line = text.replace(/[ \t\n\r]+/g, ' ');
  return line.length > LONGEST_TEXT ? `${line.slice(0, LONGEST_TEXT)}…` : line;
}

/** One row for each node, except a lone text child, and white space that is no match. */
function rowsOf(root, matches) {
  const rows = [];
  for (const pending = [{ node: root, depth: 0 }]; pending.length > 0;) {
    const row = pending.pop();
    const { node, depth } = row;
    if (!isBlank(node) || matches.has(node)) rows.push(row);
    if (holdsOnlyText(node)) continue;
    const parent = node.content instanceof Node ? node.content : node;
    for (let child = parent.lastChild; child; child = child.previousSibling) {
      pending.push({ node: child, depth: depth + 1 });
    }
  }
  return rows;
}

/** Draws a tree as text. Only the rows in sight exist in the page, so any size scrolls smoothly. */
export class TreeView {
  #viewport;
  #rows = [];
  #matches = new Set();
  #current = null;
  #drawn = new WeakMap();

  constructor(viewport, onPick) {
    this.#viewport = viewport;
    viewport.addEventListener('scroll', () => this.#draw());
    viewport.addEventListener('click', (event) => {
      const picked = event.composedPath().find((element) => this.#drawn.has(element));
      if (picked) onPick(this.#drawn.get(picked));
    });
    new ResizeObserver(() => this.#draw()).observe(viewport);
  }

  show(root, matches) {
    this.#matches = new Set(matches);
    this.#rows = root ? rowsOf(root, this.#matches) : [];
    this.#draw();
  }

  /** Makes a node the current one, and scrolls to it if it is out of sight. */
  select(node) {
    this.#current = node;
    const viewport = this.#viewport;
    const holders = [node, node?.ownerElement, node?.parentNode];
    const top = this.#rows.findLastIndex((row) => holders.includes(row.node)) * ROW_HEIGHT;
    const offset = top - viewport.scrollTop;
    if (node && (offset < 0 || offset > viewport.clientHeight - 2 * ROW_HEIGHT)) {
      viewport.scrollTop = top - viewport.clientHeight / 3;
    }
    this.#draw();
  }

  #draw() {
    const { firstElementChild: sheet, clientHeight, scrollTop } = this.#viewport;
    const height = this.#rows.length * ROW_HEIGHT;
    const top = Math.min(scrollTop, height - clientHeight);
    const first = Math.max(Math.floor(top / ROW_HEIGHT) - 1, 0);
    const inSight = this.#rows.slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 2);
    sheet.style.height = `${height}px`;
    sheet.style.paddingTop = `${first * ROW_HEIGHT}px`;
    sheet.replaceChildren(...inSight.map((row) => this.#drawRow(row)));
    if (inSight.length === 0) sheet.append(create('p', '', 'The markup gives no tree.'));
  }

  #drawRow({ node, depth }) {
    const row = this.#standingFor(node, create('div', 'row', ...this.#partsOf(node)));
    row.style.setProperty('--depth', Math.min(depth, DEEPEST_INDENT));
    return row;
  }

  #partsOf(node) {
    const text = () => create('span', 'text', clipped(node.data));
    switch (node.nodeType) {
      case Node.ELEMENT_NODE:
        return this.#partsOfElement(node);
      case Node.TEXT_NODE:
        return [isBlank(node) ? create('span', 'note', 'white space') : text()];
      case Node.CDATA_SECTION_NODE:
        return ['<![CDATA[', text(), ']]>'];
      case Node.COMMENT_NODE:
        return [create('span', 'note', `<!--${clipped(node.data)}-->`)];
      case Node.PROCESSING_INSTRUCTION_NODE:
        return [`<?${node.target} ${clipped(node.data)}?>`];
      case Node.DOCUMENT_TYPE_NODE:
        return [`<!DOCTYPE ${node.name}>`];
      default:
        return [node.nodeName];
    }
  }

  #partsOfElement(element) {
    const { prefix, localName, firstChild } = element;
    const tag = () => create('span', 'tag', prefix ? `${prefix}:${localName}` : localName);
    const attributes = [...element.attributes].slice(0, 100).flatMap((attribute) => {
      const value = create('span', 'string', `"${clipped(attribute.value)}"`);
      const pair = create('span', '', create('span', 'name', attribute.name), '=', value);
      return [' ', this.#standingFor(attribute, pair)];
    });
    const startTag = ['<', tag(), ...attributes, '>'];
    if (!holdsOnlyText(element)) return startTag;
    const text = this.#standingFor(firstChild, create('span', 'text', clipped(firstChild.data)));
    return [...startTag, text, '</', tag(), '>'];
  }

  #standingFor(node, element) {
    this.#drawn.set(element, node);
    element.classList.toggle('match', this.#matches.has(node));
    element.classList.toggle('current', node === this.#current);
    return element;
  }
}
