// How a node prints in console.log and in a failed assertion: as abridged markup on one line.
import type { Name } from '../../base/name.js';
import { NodeType } from '../../base/node-type.js';
import { detach } from '../../base/strings.js';
import { TagFlag } from '../../base/tags.js';
import type { Attr } from './attr.js';
import type { CharacterData } from './character-data.js';
import type { Element } from './element.js';
import type { Node } from './node.js';
import { contentOf } from '../algorithms/walk.js';

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

const LONGEST_TEXT = 60;
const WIDTH = 160;
const LEVELS = 3;

export function describe(node: Node): string {
  const type = node.nodeType;
  let text = markupOf(node, LEVELS, WIDTH);
  if (type === NodeType.Text) text = `#text "${text}"`;
  // Control characters would break the line, or drive the user's terminal.
  return detach(text).replace(/[\0-\x1f\x7f-\x9f]/g, escapeControl);
}

function escapeControl(character: string): string {
  if (character < ' ') return JSON.stringify(character).slice(1, -1);
  return `\\u00${character.charCodeAt(0).toString(16)}`;
}

function clip(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function attributeMarkup(name: Name, value: string): string {
  return `${name.qualifiedName}="${clip(value)}"`;
}

function markupOf(node: Node, levels: number, width: number): string {
  const data = clip((node as CharacterData)._data ?? '');
  switch (node.nodeType) {
    case NodeType.Element:
      return elementMarkup(node as Element, levels, width);
    case NodeType.Attribute:
      return attributeMarkup((node as Attr)._name, (node as Attr)._value);
    case NodeType.Text:
      return data;
    case NodeType.CDATASection:
      return `<![CDATA[${data}]]>`;
    case NodeType.ProcessingInstruction:
      return `<?${node.nodeName} ${data}?>`;
    case NodeType.Comment:
      return `<!--${data}-->`;
    case NodeType.DocumentType:
      return `<!DOCTYPE ${node.nodeName}>`;
    default:
      return `${node.nodeName} ${childrenMarkup(node, levels + 1, width)}`.trimEnd();
  }
}

function elementMarkup(element: Element, levels: number, width: number): string {
  const { qualifiedName, flags } = element._name;
  const list = element._attributes ?? [];
  let tag = `<${qualifiedName}`;
  let index = 0;
  for (; index < list.length && tag.length < WIDTH; index += 2) {
    tag += ` ${attributeMarkup(list[index] as Name, list[index + 1] as string)}`;
  }
  tag += index < list.length ? ' …>' : '>';
  if (flags & TagFlag.Void) return tag;
  const children = childrenMarkup(contentOf(element) ?? element, levels, width - tag.length);
  return `${tag}${children}</${qualifiedName}>`;
}

function childrenMarkup(parent: Node, levels: number, width: number): string {
  let markup = '';
  let child = parent._first;
  // An empty text takes no room, so each child is counted as one character at least.
  for (let count = 0; child !== null && levels > 0 && markup.length + count < width; count++) {
    markup += markupOf(child, levels - 1, width - markup.length);
    child = child._next;
  }
  return child === null ? markup : `${markup}…`;
}
