import { Tag } from '../base/tags.js';
import type { Element } from '../dom/nodes/element.js';
import { unlink } from '../dom/algorithms/links.js';
import type { Node } from '../dom/nodes/node.js';
import type { TreeObserver } from '../parser/tree-observer.js';

/**
 * Follows a tree as it is built, and prunes it. Starts and ends reach a subclass well nested, which
 * they are not in HTML such as `<form><div></form>`: an end waits for those of later starts.
 */
export abstract class TreeFollower implements TreeObserver {
  /** The elements that have started and not ended, outermost first. */
  protected readonly open: Element[] = [];
  private readonly closedEarly = new Set<Element>();
  private discarded: Node[] = [];

  protected abstract started(element: Element): void;
  protected abstract ended(element: Element): void;
  abstract text(node: Node, added: string): void;
  abstract leaf(node: Node): void;

  opened(element: Element): void {
    this.open.push(element);
    this.started(element);
  }

  closed(element: Element): void {
    const { open, closedEarly } = this;
    if (open[open.length - 1] !== element) return void closedEarly.add(element);
    do this.ended(open.pop()!);
    while (closedEarly.size > 0 && closedEarly.delete(open[open.length - 1]));
  }

  /** Unlinks what was discarded. An HTML tree may change only between writes. */
  prune(): void {
    for (const node of this.discarded) unlink(node);
    this.discarded = [];
  }

  protected discard(node: Node): void {
    if (node._document._isHTML) this.discarded.push(node);
    else unlink(node);
  }

  protected discardElement(element: Element): void {
    if (!this.mayReopen(element)) this.discard(element);
  }

  /** Until the body starts, the HTML parser puts elements such as meta into a closed head. */
  protected mayReopen(element: Element): boolean {
    return element._name.tag === Tag.Head && element._document._isHTML;
  }
}
