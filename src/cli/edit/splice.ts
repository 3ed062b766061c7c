// Writes an edited document by patching its source, so that all else keeps its characters.
// Some edits have no such patch, as inside an entity or misnested HTML: the caller checks the result.
import { serialize, type Document, type Element, type Node } from '../../index.js';
import { attributesOf, childrenOf, isElement, isHTML, nameOf } from '../nodes.js';
import { textOf, type Original, type Snapshot } from './snapshot.js';
import { tagPatches, writeAttribute } from './tags.js';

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
    if (!isElement(node) || isHTML(node.ownerDocument))
      return [serialize(node, { implied: false })];
    const tag =
      nameOf(node) +
      attributesOf(node)
        .map((attribute) => writeAttribute(attribute))
        .join('');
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
    for (const patch of patches.sort((a, b) => a.start - b.start || a.end - b.end)) {
      parts.push({ start: copied, end: patch.start });
      for (const part of patch.parts) parts.push(part);
      copied = Math.max(copied, patch.end);
    }
    parts.push({ start: copied, end });
    return parts;
  }

  private ownPatches(node: Node, original: Original): Patch[] {
    if (isElement(node)) {
      const patches = tagPatches(node, original, this.source);
      for (const patch of patches) if (patch.text !== '') this.rewritten.push(patch);
      return patches.map(({ start, end, text }) => ({ start, end, parts: [text] }));
    }
    if (original.location === null || textOf(node) === original.text) return [];
    this.rewritten.push(original.location);
    return [{ ...rangeOf(original), parts: [serialize(node)] }];
  }

  /** Adds the patches that remove and insert children, and gives the children that stay. */
  private patchChildren(node: Node, original: Original, patches: Patch[]): Node[] {
    const kept: Node[] = [];
    let inserted: Part[] = [];
    let next = 0;
    const patchUpTo = (index: number) => {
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
    if (
      location &&
      location.contentStart === location.end &&
      this.source.startsWith('/>', location.end - 2)
    ) {
      const { end } = location;
      return [{ start: end - 2, end, parts: ['>', ...parts, `</${nameOf(node as Element)}>`] }];
    }
    const previous = children[index - 1];
    const at =
      children[index]?.location?.start ??
      (index === children.length ? location?.contentEnd : undefined) ??
      (previous?.location ? previous.location.end : location?.contentStart);
    return at === undefined ? [] : [{ start: at, end: at, parts }];
  }
}

/** In HTML, the last text of the body takes in the white space beyond `</body>` and `</html>`. */
function rangeOf({ location, parent }: Original): Range {
  const { start, end } = location!;
  return { start, end: Math.max(start, Math.min(end, parent?.location?.contentEnd ?? end)) };
}
