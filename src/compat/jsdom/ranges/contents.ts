// Reads, copies or cuts out what lies between two places.
import { NodeType } from '../../../base/node-type.js';
import {
  contains,
  following,
  followingSubtree,
  isText,
  rootOf,
} from '../../../dom/algorithms/walk.js';
import { domError } from '../../../dom/nodes/webidl.js';
import { CharacterData, type DocumentFragment, type Node, type Text } from '../../../index.js';
import { indexOf, type Place } from './points.js';

export function commonAncestor(start: Place, end: Place): Node {
  let ancestor = start.node;
  while (!contains(ancestor, end.node)) ancestor = ancestor._parent!;
  return ancestor;
}

const childAt = ({ node, offset }: Place): Node | null => node.childNodes[offset] ?? null;

/** The siblings from `first` up to `stop`, or to the last. */
function siblings(first: Node | null, stop: Node | null): Node[] {
  const nodes = [];
  for (let node = first; node !== null && node !== stop; node = node._next) nodes.push(node);
  return nodes;
}

export function textBetween(start: Place, end: Place): string {
  const part = (node: Node, from: number, to?: number) =>
    isText(node) ? (node as Text).data.slice(from, to) : '';
  if (start.node === end.node && start.node instanceof CharacterData) {
    return part(start.node, start.offset, end.offset);
  }
  const root = rootOf(start.node);
  const after = (place: Place) => childAt(place) ?? followingSubtree(place.node, root);
  const stop = end.node instanceof CharacterData ? end.node : after(end);
  let text = part(start.node, start.offset);
  for (let node = after(start); node !== stop; node = following(node!, root))
    text += part(node!, 0);
  return text + part(end.node, 0, end.offset);
}

function takeData(node: CharacterData, from: number, to: number, cuts: boolean): Node {
  const copy = node.cloneNode();
  copy.data = node.data.slice(from, to);
  if (cuts) node.deleteData(from, to - from);
  return copy;
}

function takeInto(parent: Node, nodes: Node[], cuts: boolean): Node {
  for (const node of nodes) parent.appendChild(cuts ? node : node.cloneNode(true));
  return parent;
}

/** A copy of `top`, which holds `place`, with what it has on the range's side of that place. */
function takeSide(top: Node, place: Place, isStart: boolean, cuts: boolean): Node {
  let { node } = place;
  let copy: Node;
  if (node instanceof CharacterData) {
    copy = takeData(node, isStart ? place.offset : 0, isStart ? node.length : place.offset, cuts);
  } else {
    const child = childAt(place);
    const inside = isStart ? siblings(child, null) : siblings(node._first, child);
    copy = takeInto(node.cloneNode(), inside, cuts);
  }
  for (; node !== top; node = node._parent!) {
    const inside = isStart ? siblings(node._next, null) : siblings(node._parent!._first, node);
    const outer = takeInto(node._parent!.cloneNode(), inside, cuts);
    outer.insertBefore(copy, isStart ? outer._first : null);
    copy = outer;
  }
  return copy;
}

/** The child of `ancestor` that holds `node`, or null if they are the same. */
function branchTo(node: Node, ancestor: Node): Node | null {
  if (node === ancestor) return null;
  while (node._parent !== ancestor) node = node._parent!;
  return node;
}

/** The standard's "extract" if `cuts`, else its "clone the contents". `gap` is where the cut was. */
export function takeContents(
  start: Place,
  end: Place,
  cuts: boolean,
): { fragment: DocumentFragment; gap: Place } {
  const fragment = start.node._document.createDocumentFragment();
  if (start.node === end.node && start.node instanceof CharacterData) {
    if (start.offset < end.offset) {
      fragment.append(takeData(start.node, start.offset, end.offset, cuts));
    }
    return { fragment, gap: start };
  }
  const ancestor = commonAncestor(start, end);
  const first = branchTo(start.node, ancestor);
  const last = branchTo(end.node, ancestor);
  const whole = siblings(first ? first._next : childAt(start), last ?? childAt(end));
  if (whole.some((node) => node.nodeType === NodeType.DocumentType)) {
    throw domError('HierarchyRequestError', 'A doctype cannot go into a fragment');
  }
  const gap = first ? { node: ancestor, offset: indexOf(first) + 1 } : start;
  if (first) fragment.append(takeSide(first, start, true, cuts));
  takeInto(fragment, whole, cuts);
  if (last) fragment.append(takeSide(last, end, false, cuts));
  return { fragment, gap };
}
