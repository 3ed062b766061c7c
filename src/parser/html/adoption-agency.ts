// The standard's repair for formatting elements that close across blocks: `<b>1<p>2</b>3</p>`.
import type { Name } from '../../base/name.js';
import { TagFlag } from '../../base/tags.js';
import { linkLast, unlink } from '../../dom/algorithms/links.js';
import type { Node } from '../../dom/nodes/node.js';
import type { FormattingEntry } from './formatting-list.js';
import type { OpenElement } from './open-elements.js';
import type { TreeBuilder } from './tree-builder.js';

const MOST_BLOCKS = 8;
const MOST_REOPENED = 3;

/** False if no formatting element of this name is active. */
export function runAdoptionAgency(tree: TreeBuilder, name: Name): boolean {
  const { stack, formatting } = tree;
  if (stack.top.tag === name.tag && stack.top.formatting === null) {
    tree.pop();
    return true;
  }
  const active = formatting.find(name.tag);
  if (active === null) return false;

  const subject = active.open;
  if (stack.scoped(subject) === null) {
    tree.errors?.strayEndTag();
    if (!subject.isOpen) formatting.remove(active);
    return true;
  }
  if (subject !== stack.top) tree.errors?.misnested(stack.top.element._name);

  for (let round = 0; round < MOST_BLOCKS; round++) {
    if (subject.level === stack.top.level) {
      while (subject.isOpen) tree.pop();
      formatting.remove(active);
      break;
    }
    moveIntoNextBlock(tree, active);
  }
  return true;
}

/** Lifts the nearest block out of the formatting element, and puts a copy of that inside it. */
function moveIntoNextBlock(tree: TreeBuilder, active: FormattingEntry): void {
  const subject = active.open;
  let block = subject.above!;
  while (!(block.flags & TagFlag.Special)) block = block.above!;

  const reopened: OpenElement[] = [];
  for (let count = 1, entry = block.below!; entry !== subject; count++, entry = entry.below!) {
    if (count > MOST_REOPENED && entry.formatting) tree.formatting.remove(entry.formatting);
    if (entry.formatting === null) tree.remove(entry);
    else {
      tree.closed(entry);
      reopened.push(entry);
    }
  }
  tree.closed(subject);
  if (reopened.length > 0) tree.formatting.moveAfter(active, reopened[0].formatting!);

  let outermost: Node = block.element;
  unlink(outermost);
  for (const entry of reopened) {
    replaceWithCopy(tree, entry);
    linkLast(entry.element, outermost);
    outermost = entry.element;
  }
  tree.place(outermost, subject.below!);

  replaceWithCopy(tree, subject);
  for (let child = block.element._first; child !== null; child = block.element._first) {
    unlink(child);
    linkLast(subject.element, child);
  }
  linkLast(block.element, subject.element);
  tree.stack.moveAbove(subject, block);

  for (const entry of [...reopened.reverse(), subject]) tree.observer?.opened(entry.element);
}

function replaceWithCopy(tree: TreeBuilder, entry: OpenElement): void {
  const { _name: name, _attributes: attributes } = entry.element;
  entry.element = entry.container = tree.createElement(
    name,
    attributes && attributes.slice(),
    entry,
  );
  entry.place = null;
}
