// Tells a document of changes to its nodes: moves its versions on, and patches what follows it.
import type { Follower } from '../collections/follower.js';
import type { CharacterData } from '../nodes/character-data.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';

/** Each is called before a change, and may give what is to be done after it. */
export interface FormSteps {
  /** `node` is about to come into `parent`, or to leave it. */
  willMove(node: Node, parent: Node): (() => void) | undefined;
  willChangeAttribute(element: Element, name: string): (() => void) | undefined;
}

/** Filled in by `html/forms`, which itself stands on these algorithms. */
export const formSteps = {} as FormSteps;

/** Grows whenever a node is inserted or removed, or an attribute changes. */
export const markupVersionOf = (document: Document): number =>
  document._treeVersion + document._attributeVersion;

/** Also grows when a control is checked or selected. */
export const versionOf = (document: Document): number =>
  markupVersionOf(document) + document._stateVersion;

/** What is to be patched. Ask before a version moves, and have each catch up after. */
function followersOf(document: Document): Follower[] {
  const followers = document._followers;
  if (followers.length === 0 || followers.every((each) => each.follows(document))) return followers;
  return (document._followers = followers.filter((each) => each.follows(document)));
}

/** Parsers link nodes in unannounced, and call this once after each write. */
export function didParse(document: Document): void {
  for (const changed of [document, document._templateOwner]) {
    if (changed === null) continue;
    changed._treeVersion++;
    changed._attributeVersion++;
  }
}

export function didInsert(node: Node): void {
  const followers = followersOf(node._document);
  node._document._treeVersion++;
  for (const follower of followers) {
    follower.add(node);
    follower.catchUp();
  }
  node._document._watcher?.didInsert(node);
}

export function willRemove(node: Node): void {
  const document = node._document;
  document._willChange?.(node._parent!, node);
  const followers = followersOf(document);
  document._treeVersion++;
  for (const follower of followers) {
    follower.drop(node);
    follower.catchUp();
  }
  document._iterators?.forEach((iterator) => iterator._willRemove(node));
  // The index would keep the node alive until the next query.
  document._index?.refresh();
  document._watcher?.willRemove(node);
}

/** Runs `change`, which edits the attributes of `element` or, as `version` says, its state. */
export function changeElement(
  element: Element,
  change: () => void,
  version: '_attributeVersion' | '_stateVersion' = '_attributeVersion',
): void {
  if (version === '_attributeVersion') element._document._willChange?.(element);
  const followers = followersOf(element._document);
  const oldKeys = followers.map((follower) => follower.keyOf(element));
  change();
  element._document[version]++;
  for (let i = 0; i < followers.length; i++) {
    const follower = followers[i];
    if (follower.keyOf(element) !== oldKeys[i]) follower.rekey(element, oldKeys[i]);
    follower.catchUp();
  }
}

export function setData(node: CharacterData, data: string): void {
  node._document._willChange?.(node);
  node._data = data;
  node._document._dataVersion++;
}

/** Runs `work`, which may move the document's versions on but edits none of its existing trees. */
export function keepingLists<T>(document: Document, work: () => T): T {
  const followers = followersOf(document);
  const result = work();
  for (const follower of followers) follower.catchUp();
  return result;
}
