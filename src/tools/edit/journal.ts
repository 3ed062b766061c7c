import type { AttributeList, Name } from '../../base/name.js';
import { isElement } from '../../dom/algorithms/walk.js';
import type { CharacterData, Document, DocumentFragment, Node } from '../../index.js';
import { childrenOf } from './tree.js';

/** What a node was before an edit. A part is null until it is about to change. */
export class Entry {
  name: Name | null = null;
  attributes: AttributeList | null = null;
  data: string | null = null;
  children: Node[] | null = null;
  /** Whether it has been removed or inserted. */
  hasMoved = false;
}

/**
 * Notes what an edit touches, as it happens. The ancestors of a node with an entry have one too, so
 * the entries lead from the root to each change.
 */
export class Journal {
  private readonly entries = new Map<Node, Entry>();

  constructor(private readonly document: Document) {
    this.listen((node, child) => this.note(node, child));
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  get(node: Node): Entry | undefined {
    return this.entries.get(node);
  }

  formerChildren(node: Node): Node[] {
    return this.entries.get(node)?.children ?? childrenOf(node);
  }

  /** Call this before a node changes in a way that its document does not announce. */
  touch(node: Node): Entry {
    const known = this.entries.get(node);
    if (known !== undefined) return known;
    const entry = new Entry();
    this.entries.set(node, entry);
    for (let above = parentOf(node); above && !this.entries.has(above); above = parentOf(above)) {
      this.entries.set(above, new Entry());
    }
    return entry;
  }

  close(): void {
    this.listen(null);
  }

  private listen(listener: Document['_willChange']): void {
    this.document._willChange = this.document._templateDocument()._willChange = listener;
  }

  private note(changing: Node, child?: Node): void {
    const node = hostOf(changing);
    const entry = this.touch(node);
    if (child !== undefined) {
      entry.children ??= childrenOf(node);
      this.touch(child).hasMoved = true;
    } else if (isElement(node)) {
      entry.attributes ??= node._attributes?.slice() ?? [];
    } else {
      entry.data ??= (node as CharacterData)._data;
    }
  }
}

/** A template stands for its content. */
const hostOf = (node: Node): Node => (node as DocumentFragment)._host ?? node;

const parentOf = ({ _parent: parent }: Node): Node | null => parent && hostOf(parent);
