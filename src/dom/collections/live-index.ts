import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { contains, following, isElement } from '../algorithms/walk.js';
import { Follower } from './follower.js';

/** It may read the element's own name, attributes and state. Null and '' are no keys. */
export type KeyReader = (element: Element) => string | null;

/** The descendants of a root by a key, such as their id. */
export class LiveIndex extends Follower<string | null> {
  private readonly groups = new Map<string, Element[]>();
  /** The keys whose groups a patch has added to, and so may have put out of order. */
  private readonly unordered = new Set<string>();

  constructor(
    root: Node,
    private readonly readKey: KeyReader,
  ) {
    super(root);
  }

  /** In tree order. The next change may alter the array. */
  get(key: string): readonly Element[] {
    this.refresh();
    if (this.unordered.has(key)) this.build();
    return this.groups.get(key) ?? [];
  }

  inAnyOrder(key: string): readonly Element[] {
    this.refresh();
    return this.groups.get(key) ?? [];
  }

  keyOf(node: Node): string | null {
    return isElement(node) ? this.readKey(node) : null;
  }

  add(node: Node): void {
    this.patchIn(node, this.keyedIn(node));
  }

  drop(node: Node): void {
    const run = this.keyedIn(node);
    if (run.length === 0 || contains(node, this.root)) return;
    for (const each of run) this.take(each as Element, this.keyOf(each)!);
  }

  rekey(element: Element, oldKey: string | null): void {
    if (oldKey) this.take(element, oldKey);
    if (this.keyOf(element)) this.patchIn(element, [element]);
  }

  protected build(): number {
    const { root } = this;
    this.groups.clear();
    this.unordered.clear();
    let cost = 0;
    for (let node = root._first; node !== null; node = following(node, root)) {
      const key = this.keyOf(node);
      if (key) this.put(node as Element, key);
      cost++;
    }
    return cost;
  }

  /** Adds the elements of `run`, if `top`, which holds them, is below the root. */
  private patchIn(top: Node, run: Node[]): void {
    let above = run.length > 0 ? top._parent : null;
    for (; above !== null && above !== this.root; above = above._parent) this.credit--;
    if (above === null) return;
    for (const each of run) {
      const key = this.keyOf(each)!;
      if (this.groups.has(key)) this.unordered.add(key);
      this.put(each as Element, key);
    }
  }

  private put(element: Element, key: string): void {
    const group = this.groups.get(key);
    if (group) group.push(element);
    else this.groups.set(key, [element]);
  }

  private take(element: Element, key: string): void {
    const group = this.groups.get(key) ?? [];
    const index = group.at(-1) === element ? group.length - 1 : group.indexOf(element);
    if (index >= 0) group.splice(index, 1);
    if (group.length === 0) this.groups.delete(key);
    if (group.length < 2) this.unordered.delete(key);
  }
}
