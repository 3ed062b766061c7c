// Writes an edited document by patching its source, so that all else keeps its characters.
// Some edits have no such patch, as inside an entity or misnested HTML: the caller checks the result.
import { serialize, type Document, type Element, type Node } from '../../index.js';
import type { SourceLocation } from '../../index.js';
import {
  attributesOf,
  childrenOf,
  isElement,
  isHTML,
  isVoidName,
  nameOf,
} from '../../cli/nodes.js';
import { isAsParsed, type Original, type Snapshot } from './snapshot.js';
import { tagPatches, writeAttributes } from './tags.js';

interface Range {
  start: number;
  end: number;
}

/** New text, a range of the source to copy, or a node that is still to be written. */
type Part = string | Range | Node;

interface Patch extends Range {
  parts: Part[];
}

export interface SplicedSource {
  text: string;
  /** Ranges of the source whose nodes are still in the document, but were written anew. */
  rewritten: Range[];
}

export class Splicer {
  private readonly rewritten: Range[] = [];

  /** @param adapt Gives new text the line ends and characters of the file. */
  constructor(
    private readonly source: string,
    private readonly snapshot: Snapshot,
    private readonly adapt: (text: string) => string,
  ) {}

  write(document: Document): SplicedSource {
    let text = '';
    const pending = this.patched(document, { start: 0, end: this.source.length }).reverse();
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (typeof part === 'string') text += this.adapt(part);
      else if (!('nodeType' in part)) text += this.source.slice(part.start, part.end);
      else for (const inner of this.partsOf(part).reverse()) pending.push(inner);
    }
    return { text, rewritten: this.rewritten };
  }

  /** A node that is new, or that has moved. */
  private partsOf(node: Node): Part[] {
    const location = this.snapshot.get(node)?.location;
    // What came out of an entity has no markup of its own to take along.
    if (location && (!isElement(node) || this.source[location.start] === '<')) {
      return this.patched(node, location);
    }
    if (!isElement(node) || isHTML(node.ownerDocument)) {
      return [serialize(node, { implied: false })];
    }
    const tag = nameOf(node) + writeAttributes(attributesOf(node));
    const children = childrenOf(node);
    return children.length > 0 ? [`<${tag}>`, ...children, `</${nameOf(node)}>`] : [`<${tag}/>`];
  }

  /** The source of a node, with the changes to it and to all that has stayed in place inside it. */
  private patched(root: Node, { start, end }: Range): Part[] {
    const patches: Patch[] = [];
    const inPlace = [root];
    for (const node of inPlace) {
      const original = this.snapshot.get(node)!;
      for (const patch of this.ownPatches(node, original)) patches.push(patch);
      for (const child of this.patchChildren(node, original, patches)) inPlace.push(child);
    }

    const parts: Part[] = [];
    let copied = start;
    // Where an element has no end tag, what is added inside it must come before what is added after.
    patches.reverse().sort((a, b) => a.start - b.start || a.end - b.end);
    for (const patch of patches) {
      parts.push({ start: copied, end: patch.start });
      for (const part of patch.parts) parts.push(part);
      copied = Math.max(copied, patch.end);
    }
    parts.push({ start: copied, end });
    return parts;
  }

  private ownPatches(node: Node, original: Original): Patch[] {
    if (original.location === null || isAsParsed(node, original)) return [];
    if (isElement(node)) {
      const patches = tagPatches(node, original, this.source);
      for (const patch of patches) if (patch.text !== '') this.rewritten.push(patch);
      return patches.map(({ start, end, text }) => ({ start, end, parts: [text] }));
    }
    this.rewritten.push(original.location);
    return [{ ...rangeOf(original), parts: [serialize(node)] }];
  }

  /** Adds the patches that remove and insert children, and gives the children that stay. */
  private patchChildren(node: Node, original: Original, patches: Patch[]): Node[] {
    const kept: Node[] = [];
    let inserted: Part[] = [];
    let next = 0;
    const patchUpTo = (index: number) => {
      if (inserted.length > 0) inserted.unshift(this.omittedEndTags(kept.at(-1)));
      for (const removed of original.children.slice(next, index)) {
        if (removed.location === null) continue;
        patches.push({ ...rangeOf(removed), parts: inserted });
        inserted = [];
      }
      if (inserted.length > 0) patches.push(...this.insertion(node, original, index, inserted));
      inserted = [];
      next = index + 1;
    };
    for (const child of childrenOf(node)) {
      const was = this.snapshot.get(child);
      if (was?.parent === original && was.index >= next) {
        patchUpTo(was.index);
        kept.push(child);
      } else {
        inserted.push(child);
      }
    }
    patchUpTo(original.children.length);
    return kept;
  }

  /** Inserts before the child that was at `index`, if the source has such a place. */
  private insertion(node: Node, parent: Original, index: number, parts: Part[]): Patch[] {
    const { location, children } = parent;
    if (location && this.isSelfClosed(location)) {
      const { end } = location;
      return [{ start: end - 2, end, parts: ['>', ...parts, `</${nameOf(node as Element)}>`] }];
    }
    const at =
      index < children.length
        ? (children[index].location?.start ??
          children[index - 1]?.location?.end ??
          location?.contentStart)
        : endOfContent(parent);
    return at === undefined ? [] : [{ start: at, end: at, parts }];
  }

  private isSelfClosed({ contentStart, end }: SourceLocation): boolean {
    return contentStart === end && this.source.startsWith('/>', end - 2);
  }

  /** What closes an element that HTML left open, so that what follows does not fall inside it. */
  private omittedEndTags(sibling: Node | undefined): string {
    let tags = '';
    for (let node = sibling ?? null; node && isElement(node); node = node.lastChild) {
      const location = this.snapshot.get(node)?.location;
      if (location === null) continue;
      if (!location || !isHTML(node.ownerDocument) || isVoidName(node.localName)) break;
      if (location.contentEnd !== location.end || this.isSelfClosed(location)) break;
      tags = `</${nameOf(node)}>${tags}`;
    }
    return tags;
  }
}

/**
 * HTML puts what follows `</body>` into the body. So that the end tags survive, a range stops short
 * of its parent's, unless there is more than white space to it that starts beyond.
 */
function rangeOf({ location, parent, text }: Original): Range {
  const { start, end } = location!;
  const limit = parent?.location?.contentEnd ?? end;
  if (start < limit) return { start, end: Math.min(end, limit) };
  return text?.trim() === '' ? { start: limit, end: limit } : { start, end };
}

function endOfContent({ location, children }: Original): number | undefined {
  let end = location?.contentEnd;
  for (const child of children) if (child.location) end = Math.max(end ?? 0, rangeOf(child).end);
  return end;
}
