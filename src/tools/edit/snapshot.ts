import type { Document, Node, SourceLocation } from '../../index.js';
import { attributesOf, childrenOf, isElement, nameOf } from '../../cli/nodes.js';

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

const textOf = (node: Node) => (isElement(node) ? nameOf(node) : node.nodeValue);

/** Whether a node still has the name or value, and the attributes, that it was parsed with. */
export function isAsParsed(node: Node, original: Original): boolean {
  const attributes = attributesOf(node);
  return (
    textOf(node) === original.text &&
    attributes.length === original.attributes.length &&
    original.attributes.every(
      (old, i) => old.name === attributes[i].name && old.value === attributes[i].value,
    )
  );
}

/** A record of a document before an edit, by which to tell afterwards what the edit touched. */
export class Snapshot {
  private readonly originals = new Map<Node, Original>();

  /** Takes a document that was parsed with `locations`. */
  constructor(document: Document) {
    this.add(document, null);
    // The loop also meets the entries that it adds.
    for (const [node, original] of this.originals) {
      for (const child of childrenOf(node)) this.add(child, original);
    }
  }

  get(node: Node): Original | undefined {
    return this.originals.get(node);
  }

  /** Whether nothing in the document has changed. */
  isCurrent(): boolean {
    return Array.from(this.originals).every(([node, original]) => {
      const children = childrenOf(node);
      return (
        isAsParsed(node, original) &&
        children.length === original.children.length &&
        children.every((child, index) => this.get(child) === original.children[index])
      );
    });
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
