import { attributeValue } from '../base/name.js';
import { Tag } from '../base/tags.js';
import type { Element } from '../dom/nodes/element.js';
import type { Node } from '../dom/nodes/node.js';
import type { ElementTests } from './stream-query.js';
import { TreeFollower } from './tree-follower.js';
import { isUnsettled } from './unsettled.js';

/** How many elements to hold inside an unsettled one, before taking them as they stand. */
const PATIENCE = 10_000;
/** From this depth on, it pays to remember what is above an element. */
const DEEP = 64;

/**
 * Finds the matches in a tree as it is built. Everything is discarded at once, except from the start
 * of a possible match to its end. Then all the elements since are tested, in the order they began.
 */
export class Selection extends TreeFollower {
  private root!: Element;
  private tests: ElementTests | null = null;
  private isDeep = false;
  /** The outermost element that must stay whole, and all that began after it. */
  private readonly held: Element[] = [];

  constructor(
    private readonly compile: (root: Element, isDeep: boolean) => ElementTests,
    private readonly found: (matches: Element[], root: Element) => void,
  ) {
    super();
  }

  /** What is parsed now may be part of a match. */
  get isHolding(): boolean {
    return this.held.length > 0;
  }

  text(node: Node): void {
    this.leaf(node);
  }

  leaf(node: Node): void {
    if (this.held.length === 0) this.discard(node);
  }

  /** The input has broken off: passes on the matches that had ended inside an unfinished one. */
  salvage(): void {
    const open = new Set(this.open);
    this.settle(this.held.splice(0).filter((element) => !open.has(element)));
  }

  protected started(element: Element): void {
    if (this.tests === null) this.tests = this.compile((this.root = element), false);
    if (this.open.length === DEEP && !this.isDeep)
      this.tests = this.compile(this.root, (this.isDeep = true));
    const { tag } = element._name;
    const isHTML = this.root._document._isHTML;
    if (isHTML && this.open.length === 2 && this.held[0]?._name.tag === Tag.Head) {
      if (tag === Tag.Body || tag === Tag.Frameset) this.settle(this.held.splice(0));
    }
    if (this.held.length > 0 || isUnsettled(element) || this.mayMatch(element)) {
      if (this.held.push(element) === PATIENCE) this.holdLess();
    }
  }

  protected ended(element: Element): void {
    if (this.held.length === 0) this.discardElement(element);
    else if (element === this.held[0] && !this.mayReopen(element)) this.settle(this.held.splice(0));
  }

  protected override discardElement(element: Element): void {
    // `:lang` falls back on the language that a meta element in the head declares.
    const pragma =
      element._name.tag === Tag.Meta && attributeValue(element._attributes, 'http-equiv');
    if (!pragma || pragma.toLowerCase() !== 'content-language') super.discardElement(element);
  }

  /** A query does not see into a template, whose content has another document. */
  private isVisible(element: Element): boolean {
    return element._document === this.root._document;
  }

  private mayMatch(element: Element): boolean {
    return this.isVisible(element) && this.tests!.mayMatch(element);
  }

  private holdLess(): void {
    const open = new Set(this.open);
    const first = this.held.findIndex((element) => open.has(element) && this.mayMatch(element));
    const released = this.held.splice(0, first < 0 ? PATIENCE : first);
    this.settle(released.filter((element) => !open.has(element)));
  }

  /** Tests elements that have ended, and discards them. */
  private settle(elements: Element[]): void {
    if (elements.length === 0) return;
    // The query index must not trust what it saw before the tree grew.
    this.root._document._treeVersion++;
    const matches = elements.filter(
      (element) => this.isVisible(element) && this.tests!.matches(element),
    );
    if (matches.length > 0) this.found(matches, this.root);
    for (const element of elements) this.discardElement(element);
  }
}
