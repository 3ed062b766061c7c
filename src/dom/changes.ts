// Tells a document of changes to its nodes: moves its versions on, and patches what follows it.
import type { LiveList } from './collections/live-list.js';
import type { Document } from './document.js';
import type { Element } from './element.js';
import type { Node } from './node.js';

/** The lists to patch. Ask before a version moves, and have each catch up after. */
function followersOf(document: Document): LiveList[] {
  const lists = document._followers;
  if (lists.length === 0 || lists.every((list) => list.follows(document))) return lists;
  return (document._followers = lists.filter((list) => list.follows(document)));
}

export function didInsert(node: Node): void {
  const lists = followersOf(node._document);
  node._document._treeVersion++;
  for (const list of lists) {
    list.add(node);
    list.catchUp();
  }
}

export function willRemove(node: Node): void {
  const document = node._document;
  const lists = followersOf(document);
  document._treeVersion++;
  for (const list of lists) {
    list.dropSubtree(node);
    list.catchUp();
  }
  document._iterators?.forEach((iterator) => iterator._willRemove(node));
}

/** Runs `change`, which edits the attributes of `element`. */
export function changeAttributes(element: Element, change: () => void): void {
  const lists = followersOf(element._document);
  const wasAccepted = lists.map((list) => list.accepts(element));
  change();
  element._document._attributeVersion++;
  for (let i = 0; i < lists.length; i++) {
    const list = lists[i];
    const isAccepted = list.accepts(element);
    if (isAccepted && !wasAccepted[i]) list.add(element, true);
    if (!isAccepted && wasAccepted[i]) list.dropElement(element);
    list.catchUp();
  }
}

/** Runs `work`, which may move the document's versions on but edits none of its existing trees. */
export function keepingLists<T>(document: Document, work: () => T): T {
  const lists = followersOf(document);
  const result = work();
  for (const list of lists) list.catchUp();
  return result;
}
