// Writes an edited document by patching its source, so that all else keeps its characters.
// Some edits have no such patch, as inside an entity or misnested HTML: the caller checks the result.
import { NodeType } from '../../../base/node-type.js';
import { Tag } from '../../../base/tags.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import { isBlank } from '../../../dom/serialize/format.js';
import { preservesSpace } from '../../../dom/serialize/line-breaks.js';
import type { CharacterData, Element, Node } from '../../../index.js';
import { Draft } from '../draft.js';
import type { Entry } from '../journal.js';
import { contentStartOf, type Range } from '../places.js';
import { childrenOf, dropsLineEnd, firstChildOf, isWrapper, tagOf } from '../tree.js';
import { startOfSpace } from '../white-space.js';
import { childSteps } from './children.js';
import { writeAttributes, type Markup } from './markup.js';
import { isNode, patch, type Part, type Patch } from './patch.js';
import type { Plan } from './plan.js';
import { respell } from './spelling.js';
import { attributePatches, endTagPatch, startTagName } from './tags.js';

const TABLE_GROUPS = [Tag.Tbody, Tag.Tr, Tag.Colgroup];

export class Splicer {
  /** Elements with changes inside, in which all white space counts. */
  private readonly spaceKeepers = new Set<Node | null>();

  constructor(
    private readonly plan: Plan,
    private readonly markup: Markup,
  ) {}

  write(): Draft {
    const { file } = this.plan;
    const draft = new Draft(file);
    const pending = this.patched(file.document, { start: 0, end: file.text.length }).reverse();
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (typeof part === 'string') draft.add(file.adapt(part));
      else if (!isNode(part)) draft.copy(part.start, part.end);
      else for (const inner of this.partsOf(part).reverse()) pending.push(inner);
    }
    return draft;
  }

  /** A node that is new, or that has moved. */
  private partsOf(node: Node): Part[] {
    const { file, journal, trimmed } = this.plan;
    // What came out of an entity has no markup of its own to take along.
    if (!(isElement(node) ? file.places.hasTag(node) : file.places.has(node))) {
      this.keepsSpace(node);
      return this.markup.partsOf(node);
    }
    const range = file.places.rangeOf(node, journal)!;
    if (trimmed.has(node)) range.end = startOfSpace(file.text, range.end);
    return this.patched(node, range);
  }

  /** The source of a node, with the changes to it and to all that has stayed in place inside it. */
  private patched(root: Node, { start, end }: Range): Part[] {
    const patches: Patch[] = [];
    const steps: (Patch | Node)[] = [root];
    for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
      if (!isNode(step)) patches.push(step);
      else for (const inner of this.stepsOf(step).reverse()) steps.push(inner);
    }

    const parts: Part[] = [];
    let copied = start;
    // Patches at one place stay in the order of the tree.
    for (const each of patches.sort((a, b) => a.start - b.start || a.end - b.end)) {
      if (each.start > copied) parts.push({ start: copied, end: each.start });
      for (const part of each.parts) parts.push(part);
      copied = Math.max(copied, each.end);
    }
    parts.push({ start: copied, end });
    return parts;
  }

  /** The patches of a node, and between them its children that hold changes. */
  private stepsOf(node: Node): (Patch | Node)[] {
    const { plan } = this;
    const { file, journal } = plan;
    const entry = journal.get(node);
    if (entry === undefined) return [];
    if (entry.data !== null) return this.dataPatches(node as CharacterData, entry.data);
    if (isElement(node) && file.places.has(node) && !file.places.hasTag(node)) return [];

    const keepsSpace = this.keepsSpace(node);
    let steps: (Patch | Node)[] = [];
    if (entry.children !== null) steps = childSteps(plan, node, entry.children, keepsSpace);
    else {
      for (let child = firstChildOf(node); child !== null; child = child._next) {
        if (journal.get(child) !== undefined) steps.push(child);
      }
    }
    if (!isElement(node)) return steps;
    if (!file.places.has(node)) return [...this.impliedTag(node, entry), ...steps];

    if (entry.attributes !== null) {
      steps = [...attributePatches(node, entry.attributes, file, plan.rewritten), ...steps];
    }
    if (entry.name === null || entry.name.qualifiedName === node._name.qualifiedName) return steps;
    plan.noteBound(node);
    const endTag = endTagPatch(node, entry.name, file, journal);
    return [startTagName(node, file), ...steps, ...(endTag ? [endTag] : [])];
  }

  /** Must be asked of a parent before its children. */
  private keepsSpace(node: Node): boolean {
    if (!isElement(node)) return false;
    const keeps = this.spaceKeepers.has(node._parent) || preservesSpace(node) || dropsLineEnd(node);
    if (keeps) this.spaceKeepers.add(node);
    return keeps;
  }

  private dataPatches(node: CharacterData, old: string): Patch[] {
    const { plan, markup } = this;
    const { places, text, isHTML } = plan.file;
    const range = node._data === old ? null : places.rangeOf(node, plan.journal);
    if (range === null) return [];
    plan.noteRemoval(node);
    if (node.nodeType !== NodeType.Text) return [patch(range.start, range.end, markup.leaf(node))];

    plan.rewritten.push(range);
    const escape = (part: string) => markup.escapeAs(node, part);
    let spelt = respell(text.slice(range.start, range.end), old, node._data, escape);
    const parent = node._parent!;
    if (parent._first === parent._last && places.hasSlash(parent)) plan.noteBound(parent);
    const isAfterTag = isHTML && dropsLineEnd(parent) && contentStartOf(parent) === range.start;
    if (isAfterTag && node._data.startsWith('\n')) spelt = `\n${escape(node._data)}`;
    return [patch(range.start, range.end, spelt)];
  }

  /** An element whose tags the source leaves out may now need its start tag. */
  private impliedTag(element: Element, entry: Entry): Patch[] {
    const { plan } = this;
    const { places } = plan.file;
    const isGroup = TABLE_GROUPS.includes(element._name.tag);
    if (!isGroup && !isWrapper(element)) return [];
    const tag = this.markup.startTag(element);
    const attributes = writeAttributes(element._attributes ?? []);
    if (entry.attributes !== null && attributes !== writeAttributes(entry.attributes)) {
      plan.wraps ||= !isGroup;
    } else if (element._name.tag === Tag.Body && tag === '<body>' && !plan.style.omitsBody) {
      plan.opensBody = true;
    } else if (!(plan.style.closesTags && startsOtherwise(element))) {
      if (isGroup && childrenOf(element).every(isBlank)) plan.vanished.add(element);
      return [];
    }
    const at =
      places.rangeOf(element, plan.journal)?.start ?? places.placeOfEmpty(element, plan.journal);
    return [patch(at, at, tag)];
  }
}

/** Only a row implies a `tbody`. */
function startsOtherwise(element: Element): boolean {
  const first = childrenOf(element).find((child) => !isBlank(child));
  return element._name.tag === Tag.Tbody && first !== undefined && tagOf(first) !== Tag.Tr;
}
