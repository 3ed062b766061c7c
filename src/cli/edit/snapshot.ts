import type { Document, Node, SourceLocation } from '../../index.js';
import { attributesOf, childrenOf, isElement, nameOf } from '../nodes.js';

export interface OriginalAttribute {
  name: string;
  value: string;
  /** Null for one that the DTD supplied. */
  location: SourceLocation | null;
}

/** A node as it was parsed. */
export interface Original {
  /** Null for a node with no markup of its own, such as an implied `tbody`. */
  location: SourceLocation | null;
  /** An element's name, or another node's value. */
  text: string | null;
  attributes: OriginalAttribute[];
  parent: Original | null;
  /** Its place among its parent's children. */
  index: number;
  children: Original[];
}

export const textOf = (node: Node) => (isElement(node) ? nameOf(node) : node.nodeValue);

/** A record of a document before an edit, by which to tell afterwards what the edit touched. */
export class Snapshot {
  private readonly originals = new Map<Node, Original>();

  /** Takes a document that was parsed with `locations`. */
  record(document: Document): void {
    this.add(document, null);
    // The loop also meets the entries that it adds.
    for (const [node, original] of this.originals) {
      for (const child of childrenOf(node)) this.add(child, original);
    }
  }

  get(node: Node): Original | undefined {
    return this.originals.get(node);
  }

  /** The offsets at which the source has a node. */
  starts(): Set<number | undefined> {
    return new Set(Array.from(this.originals.values(), ({ location }) => location?.start));
  }

  /** Says that `renamed` stands for `element`: the DOM can only rename by making a new one. */
  transfer(element: Node, renamed: Node): void {
    const original = this.originals.get(element);
    if (original) this.originals.set(renamed, original);
  }

  private add(node: Node, parent: Original | null): void {
    const attributes = attributesOf(node).map(({ name, value, location }) => ({
      name,
      value,
      location,
    }));
    const original = {
      location: node.location,
      text: textOf(node),
      attributes,
      parent,
      index: parent?.children.length ?? 0,
      children: [],
    };
    parent?.children.push(original);
    this.originals.set(node, original);
  }
}
