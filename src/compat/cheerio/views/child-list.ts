// A view's `children`: an array that follows the tree, and that the tree follows when it is changed.
import { contentOf } from '../../../dom/algorithms/walk.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Node } from '../../../dom/nodes/node.js';
import { childrenOf, containerOf, outsideChanges, replaceChildren } from '../nodes/edit.js';
import { slotsOf } from '../nodes/slots.js';
import type { ChildNode } from './kinds.js';

type Key = string | symbol;

/** The two ways between DOM nodes and views. */
export interface Views {
  viewOf(node: Node): ChildNode;
  contentFor(view: ChildNode, parent: Node): Node[];
}

/** Run on the bare array, so that the tree never sees their steps on the way. */
const MUTATORS = new Set<Key>(
  'copyWithin fill pop push reverse shift sort splice unshift'.split(' '),
);

/** Run on the bare array too: through the proxy, each of their steps would cost two traps. */
const READERS = new Set<Key>('at concat includes indexOf lastIndexOf slice'.split(' '));

/** After so many changes with no read between, it is cheaper to make the list again when asked. */
const PATCHES_PER_READ = 8;

export class ChildList implements ProxyHandler<ChildNode[]> {
  private readonly items: ChildNode[] = [];
  private readonly proxy = new Proxy(this.items, this);
  /** The owner of `parent` when the items were last right, and its count of changes. Null if stale. */
  private document: Document | null = null;
  private changes = 0;
  private patchesLeft = 0;
  private lastPatched = 0;
  private isReleased = false;

  constructor(
    private readonly parent: Node,
    private readonly views: Views,
  ) {}

  get array(): ChildNode[] {
    this.current();
    return this.proxy;
  }

  /** Cheerio gives the parent a new array, so whoever holds this one keeps the old children. */
  release(): void {
    this.current();
    this.isReleased = true;
    slotsOf(this.parent).rawChildren = undefined;
  }

  assign(children: readonly ChildNode[]): void {
    if (children === this.proxy) return;
    this.release();
    this.write(children);
  }

  willLose(node: Node): void {
    if (this.takesPatch()) this.items.splice(this.indexOf(node), 1);
  }

  didGain(node: Node): void {
    if (!this.takesPatch()) return;
    const index = node._next === null ? this.items.length : this.indexOf(node._next);
    this.items.splice(index, 0, this.views.viewOf(node));
  }

  get(_: ChildNode[], key: Key): unknown {
    const value = this.current()[key as keyof []];
    if (typeof value !== 'function') return value;
    if (READERS.has(key)) return (...args: unknown[]) => Reflect.apply(value, this.current(), args);
    if (!MUTATORS.has(key)) return value;
    return (...args: unknown[]) => {
      const result = this.change((items) => Reflect.apply(value, items, args));
      return result === this.items ? this.proxy : result;
    };
  }

  has(_: ChildNode[], key: Key): boolean {
    return key in this.current();
  }

  ownKeys(): Key[] {
    return Reflect.ownKeys(this.current());
  }

  getOwnPropertyDescriptor(_: ChildNode[], key: Key): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.current(), key);
  }

  set(_: ChildNode[], key: Key, value: unknown): boolean {
    return this.change((items) => Reflect.set(items, key, value));
  }

  deleteProperty(_: ChildNode[], key: Key): boolean {
    return this.change((items) => Reflect.deleteProperty(items, key));
  }

  private get isCurrent(): boolean {
    const { document } = this;
    return document === this.parent._document && this.changes === outsideChanges(document);
  }

  private takesPatch(): boolean {
    if (this.isCurrent && this.patchesLeft-- > 0) return true;
    this.document = null;
    return false;
  }

  /** A loop's next change is usually beside its last. */
  private indexOf(node: Node): number {
    const { items } = this;
    const view = this.views.viewOf(node);
    const later = items.indexOf(view, Math.max(this.lastPatched - 1, 0));
    return (this.lastPatched = later < 0 ? items.indexOf(view) : later);
  }

  private write(children: readonly ChildNode[]): void {
    const container = containerOf(this.parent);
    const nodes = children.flatMap((child) => this.views.contentFor(child, container));
    replaceChildren(container, nodes);
  }

  private settle(): void {
    this.document = this.parent._document;
    this.changes = outsideChanges(this.document);
  }

  private current(): ChildNode[] {
    const { items, parent, views } = this;
    this.patchesLeft = PATCHES_PER_READ;
    if (this.isReleased || this.isCurrent) return items;
    items.length = 0;
    const content = contentOf(parent);
    for (const child of content ? [content] : childrenOf(parent)) items.push(views.viewOf(child));
    this.settle();
    return items;
  }

  /** The items stay as they were written: halfway through a swap, one of them is there twice. */
  private change<T>(edit: (items: ChildNode[]) => T): T {
    const result = edit(this.current());
    if (this.isReleased) return result;
    this.document = null;
    this.write(this.items);
    if (!contentOf(this.parent)) this.settle();
    return result;
  }
}
