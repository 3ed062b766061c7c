// What is built by one walk is stale once its document's version moves on. Building it again at each
// turn of a loop that edits the tree would be quadratic, so the document keeps a few of the costly
// ones as followers, and each change patches those.
import { versionOf } from '../algorithms/changes.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { following } from '../algorithms/walk.js';

/** What takes fewer steps than this to build is not worth patching. */
const LEAST_COST = 32;
const MOST_FOLLOWERS = 16;

/** Holds some of the nodes below a root. */
export abstract class Follower<Key = unknown> {
  /** The steps left for patches until the next read, so that an idle follower is soon let go. */
  protected credit = 0;
  private document: Document | null = null;
  private version = 0;
  /** The steps that building took. */
  private cost = 0;

  constructor(protected readonly root: Node) {}

  /** What the node is held under: something falsy if it does not belong. */
  abstract keyOf(node: Node): Key;
  /** Adds what `node`, already in its place, brings. */
  abstract add(node: Node): void;
  /** Drops what `node`, still in its place, takes away. */
  abstract drop(node: Node): void;
  /** Takes note that the key of an element has changed. */
  abstract rekey(element: Element, oldKey: Key): void;
  /** Starts afresh, and gives the number of steps that this took. */
  protected abstract build(): number;

  /** Whether this is true to `document` and still worth patching. */
  follows(document: Document): boolean {
    return this.credit > 0 && this.isCurrent(document);
  }

  /** Declares this true to its document as that is now. */
  catchUp(): void {
    this.version = versionOf(this.document!);
    this.credit--;
  }

  /** Must come before each read. */
  protected refresh(): void {
    const document = this.root._document;
    if (!this.isCurrent(document)) {
      this.cost = this.build();
      this.document = document;
      this.version = versionOf(document);
    }
    if (this.cost < LEAST_COST) return;
    this.credit = this.cost;
    enlist(document, this);
  }

  /** Those of `top` and its descendants that have a key. */
  protected keyedIn(top: Node): Node[] {
    const nodes = this.keyOf(top) ? [top] : [];
    for (let node = top._first; node !== null; node = following(node, top)) {
      if (this.keyOf(node)) nodes.push(node);
      this.credit--;
    }
    return nodes;
  }

  private isCurrent(document: Document): boolean {
    return (
      this.document === document &&
      this.root._document === document &&
      this.version === versionOf(document)
    );
  }
}

/** Makes `follower` the document's newest. */
function enlist(document: Document, follower: Follower): void {
  const followers = document._followers;
  if (followers.at(-1) === follower) return;
  const index = followers.indexOf(follower);
  if (index >= 0) followers.splice(index, 1);
  else if (followers.length === MOST_FOLLOWERS) followers.shift();
  followers.push(follower);
}
