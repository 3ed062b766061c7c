// The patches that remove and insert the children of one node.
import { Tag, TagFlag } from '../../../base/tags.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import { isBlank } from '../../../dom/serialize/format.js';
import type { CharacterData, Element, Node } from '../../../index.js';
import { contentStartOf, endOf, type Range } from '../places.js';
import { dropsLineEnd, firstChildOf, isWrapper, tagOf } from '../tree.js';
import { startOfSpace } from '../white-space.js';
import { Layout } from './layout.js';
import { isNode, patch, type Part, type Patch } from './patch.js';
import type { Plan } from './plan.js';

const ROW_GROUPS = [Tag.Thead, Tag.Tbody, Tag.Tfoot];

/** What has changed between two children that stay. */
interface Gap {
  removed: Node[];
  inserted: Node[];
  /** The index among the former children of the one that stays after it. */
  index: number;
  /** The children that now stand on its sides. */
  previous: Node | null;
  next: Node | null;
}

/** The patches, and between them the children that stay and hold changes, in the source's order. */
export function childSteps(plan: Plan, parent: Node, former: Node[], keepsSpace: boolean) {
  const items = gapsIn(plan, parent, former);
  const added = items.flatMap((item) => ('inserted' in item ? item.inserted : []));
  const laysOut = plan.style.laysOut && !keepsSpace && plan.file.hasLines;
  const layout = laysOut ? Layout.of(plan.file, parent, former, added) : null;

  const steps: (Patch | Node)[] = [];
  for (const item of items) {
    if (!('inserted' in item)) steps.push(item);
    else {
      const isManaged = Layout.isManaged(item.removed, item.inserted);
      for (const each of gapPatches(plan, parent, former, item, isManaged ? null : layout)) {
        steps.push(each);
      }
    }
  }
  layout?.finish();
  return steps;
}

function gapsIn({ journal }: Plan, parent: Node, former: Node[]): (Gap | Node)[] {
  const items: (Gap | Node)[] = [];
  let previous: Node | null = null;
  let child = firstChildOf(parent);
  for (let index = 0; ; index++) {
    const from = index;
    let entry;
    while (index < former.length && (entry = journal.get(former[index]))?.hasMoved) index++;
    const next = former[index] ?? null;
    if (index > from || child !== next) {
      const inserted: Node[] = [];
      for (; child !== null && child !== next; child = child._next) inserted.push(child);
      items.push({ removed: former.slice(from, index), inserted, index, previous, next });
    }
    if (child === null) return items;
    if (entry !== undefined) items.push(child);
    previous = child;
    child = child._next;
  }
}

function gapPatches(plan: Plan, parent: Node, former: Node[], gap: Gap, layout: Layout | null) {
  const { file, journal } = plan;
  const { places, text } = file;
  const patches: Patch[] = [];
  for (const node of gap.removed) {
    plan.noteRemoval(node);
    const range = places.rangeOf(node, journal);
    if (range === null) continue;
    // An element with no end tag holds the white space after it.
    const end = layout ? Math.max(startOfSpace(text, range.end), range.start) : range.end;
    patches.push(patch(range.start, end));
  }

  const first: Patch | null = patches[0] ?? insertionIn(plan, parent, former, gap.index);
  if (first === null) return [];
  if (patches.length === 0) patches.push(first);
  const place = first.start;
  let hasLines = layout !== null;
  first.parts = gap.inserted;
  if (gap.inserted.length > 0 && first.start < first.end) layout?.replace(first);
  else if (gap.inserted.length > 0) hasLines = layout?.insert(first, gap.index) ?? false;
  for (const each of patches) if (each.parts.length === 0) layout?.remove(each);

  if (file.isHTML) {
    noteBounds(plan, parent, gap);
    first.parts = closingEach(plan, first.parts, gap.next, hasLines);
    const follower = gap.inserted[0] ?? (plan.style.closesTags ? gap.next : null);
    const tags = gap.previous && follower ? endTags(plan, gap.previous, follower, hasLines) : '';
    const at = hasLines ? startOfSpace(text, place) : place;
    if (tags !== '') patches.unshift(patch(at, at, tags));
    if (gap.previous === null && needsLineEnd(plan, parent, place)) first.parts.unshift('\n');
  }
  if (places.hasTag(parent) && places.isSelfClosed(parent) && !places.isLeftOpen(parent)) {
    first.end = endOf(parent);
    first.start = startOfSpace(text, first.end - 2);
    first.parts = ['>', ...first.parts, `</${(parent as Element)._name.qualifiedName}>`];
  }
  return patches;
}

function noteBounds(plan: Plan, parent: Node, { removed, inserted, previous, next }: Gap): void {
  const { places } = plan.file;
  for (const node of removed) {
    // With nothing but white space taken in, such an element ends where its author meant it to.
    const isAlone = places.hasSlash(node) && places.isLeftOpen(node);
    if (!isAlone || !plan.journal.formerChildren(node).every(isBlank)) plan.noteBound(node);
  }
  if (inserted.length > 0) plan.noteBound(previous);
  const isAtEnd = next === null && (inserted.length > 0 || previous === null);
  const isAtStart = previous === null && inserted.length > 0;
  if (isAtEnd || (isAtStart && places.hasSlash(parent))) plan.noteBound(parent);
}

const tagFlags = (node: Node): number => (isElement(node) ? node._name.flags : 0);

/** An empty patch before the former child at `index`, if the source has such a place. */
function insertionIn(plan: Plan, parent: Node, former: Node[], index: number): Patch | null {
  const { journal, file } = plan;
  const rangeOf = (node: Node | undefined): Range | null =>
    node ? file.places.rangeOf(node, journal) : null;
  let at =
    index < former.length
      ? (rangeOf(former[index])?.start ?? rangeOf(former[index - 1])?.end)
      : file.places.endOfContent(parent, journal);
  if (at === undefined && file.places.has(parent)) at = contentStartOf(parent);
  if (at === undefined && (isWrapper(parent) || !isElement(parent))) {
    plan.wraps ||= isWrapper(parent);
    at = file.places.placeOfEmpty(parent, journal);
  }
  return at === undefined ? null : patch(at, at);
}

/** Whether the content now starts with a line end that HTML would drop. */
function needsLineEnd({ file }: Plan, parent: Node, place: number): boolean {
  const first = firstChildOf(parent) as CharacterData | null;
  if (!dropsLineEnd(parent) || !file.places.has(parent)) return false;
  return place === contentStartOf(parent) && first?._data?.[0] === '\n';
}

/** Gives a moved element the end tags that it needs in its new place. */
function closingEach(plan: Plan, parts: Part[], next: Node | null, hasLines: boolean): Part[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string' || !isNode(part)) return part;
    if (!plan.file.places.isLeftOpen(part)) return part;
    if (hasLines) plan.trimmed.add(part);
    let follower = part._next;
    while (follower !== null && isBlank(follower)) follower = follower._next;
    const isClosedByParent = follower === null && (next === null || hasLines);
    return isClosedByParent ? part : [part, endTags(plan, part, follower ?? part._next!, hasLines)];
  });
}

/** What closes the elements that HTML left open, so that `follower` does not fall inside them. */
function endTags(plan: Plan, sibling: Node, follower: Node, hasLines: boolean): string {
  const { file, style, journal } = plan;
  const tag = tagOf(sibling);
  const isListed = tagFlags(sibling) & TagFlag.ImpliedEnd || [Tag.Tr, Tag.Td, Tag.Th].includes(tag);
  if (hasLines && !style.closesTags && isListed && tagOf(follower) === tag) return '';
  let tags = '';
  for (let node: Node | null = sibling; isElement(node); node = node._last) {
    // One with no tags is closed with its parent, and a new one has its end tag.
    const isImplied = !file.places.has(node) && !journal.get(node)?.hasMoved;
    const isOpenGroup = style.closesTags && node === sibling && tag === Tag.Tbody;
    if (isImplied && !(isOpenGroup && !ROW_GROUPS.includes(tagOf(follower)))) continue;
    if (!isImplied && !file.places.isLeftOpen(node)) break;
    plan.noteBound(node);
    tags = `</${node._name.qualifiedName}>${tags}`;
  }
  return tags;
}
