import { forgetLastMatch } from '../../base/last-match.js';
import { NodeType } from '../../base/node-type.js';
import { detach } from '../../base/strings.js';
import { Tag } from '../../base/tags.js';
import type { Text } from '../nodes/character-data.js';
import type { NodeLoan } from '../nodes/deferral.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';

/** How nodes are spelled. Its methods are called in the order of the output. */
export interface Format {
  startTag(element: Element): string;
  /** The first child that is written. */
  firstChild(element: Element): Node | null;
  endTag(element: Element): string;
  /** The markup of a node that is not an element. */
  leaf(node: Node): string;
}

/** Whether the node is text of white space alone. */
export const isBlank = (node: Node): boolean =>
  node.nodeType === NodeType.Text && !/[^ \t\n\r]/.test((node as Text)._data);

/** The element's first child; for a template, that of its content. */
export function firstContent(element: Element): Node | null {
  if (element._name.tag !== Tag.Template) return element._first;
  return element._extras?.content?._first ?? null;
}

/** Joining the pieces this often lets them die young, in strings too short to need fresh memory. */
const CHUNK_LENGTH = 16_000;

/**
 * The markup of the siblings from `first` up to, but without, `stop`, and of all inside them.
 * It keeps no source alive.
 */
export function writeNodes(first: Node | null, stop: Node | null, format: Format): string {
  const open: Element[] = [];
  let chunks = '';
  let markup = '';
  let node = first;
  let loan: NodeLoan | undefined;
  for (;;) {
    if (node === null || node === stop) {
      const element = open.pop();
      if (element === undefined) break;
      markup += format.endTag(element);
      loan?.leave(element);
      node = element._next;
    } else if (node.nodeType === NodeType.Element) {
      (loan ??= node._deferred?.newLoan())?.enter(node);
      markup += format.startTag(node as Element);
      open.push(node as Element);
      node = format.firstChild(node as Element);
    } else {
      markup += format.leaf(node);
      node = node._next;
    }
    if (markup.length > CHUNK_LENGTH) {
      chunks += detach(markup);
      markup = '';
    }
  }
  forgetLastMatch();
  return chunks + detach(markup);
}
