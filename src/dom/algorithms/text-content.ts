import { NodeType } from '../../base/node-type.js';
import { detach } from '../../base/strings.js';
import type { CharacterData } from '../nodes/character-data.js';
import { setData } from './changes.js';
import { remove, replaceAll } from './mutation.js';
import type { Node } from '../nodes/node.js';
import { following } from './walk.js';

/** From this length on, remembering a detached copy is cheaper than making it again. */
const LONG_TEXT = 1024;

const detachedData = new WeakMap<Node, string>();

/** A node's data, detached. A long one is copied once, and the node then holds the copy. */
export function dataOf(node: CharacterData): string {
  const data = node._data;
  if (data.length < LONG_TEXT) return detach(data);
  let copy = detachedData.get(node);
  if (copy !== data) detachedData.set(node, (copy = detach(data)));
  return (node._data = copy);
}

/** The text of all the Text nodes inside `root`, detached. */
export function descendantText(root: Node): string {
  const unmade = root._deferred?.textOf(root);
  if (typeof unmade === 'string' && unmade.length < LONG_TEXT) return detach(unmade);
  let node = root._first;
  if (node === null) return '';
  if (node._next === null && node.nodeType === NodeType.Text) return dataOf(node as CharacterData);

  // The walk is written out, so that its property loads meet only the shapes of child nodes.
  let text = '';
  for (;;) {
    const type = node.nodeType;
    if (type === NodeType.Element) {
      const inner: string | null | undefined = node._deferred?.textOf(node);
      if (typeof inner === 'string') {
        text += inner;
      } else if (node._first !== null) {
        node = node._first;
        continue;
      }
    } else if (type === NodeType.Text || type === NodeType.CDATASection) {
      text += (node as CharacterData)._data;
    }
    while (node._next === null) {
      node = node._parent!;
      if (node === root) return detach(text);
    }
    node = node._next;
  }
}

export function replaceWithText(parent: Node, text: string): void {
  replaceAll(parent, text === '' ? null : parent._document.createTextNode(text));
}

/** Drops the empty Text nodes inside `root`, and joins adjacent ones. */
export function normalize(root: Node): void {
  const isPlainText = (node: Node | null): node is CharacterData =>
    node?.nodeType === NodeType.Text;
  for (let node = root._first, next; node !== null; node = next) {
    next = following(node, root);
    if (!isPlainText(node)) continue;
    if (isPlainText(node._previous)) setData(node._previous, node._previous._data + node._data);
    else if (node._data !== '') continue;
    remove(node);
  }
}
