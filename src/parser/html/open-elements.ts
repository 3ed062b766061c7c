import type { Place } from '../../base/errors.js';
import type { Name } from '../../base/name.js';
import { asciiLowerCase } from '../../base/strings.js';
import { Tag, TagFlag } from '../../base/tags.js';
import type { Element } from '../../dom/nodes/element.js';
import type { Node } from '../../dom/nodes/node.js';
import type { FormattingEntry } from './formatting-list.js';

/**
 * An entry on the stack of open elements. Every element that ends a search of the stack is special,
 * so each entry counts the special elements up to it, and each of the standard's searches becomes
 * one comparison of those levels. A deep stack then costs no more than a shallow one.
 */
export class OpenElement {
  element: Element;
  /** Where children go: the element itself, a template's content, or the fragment being parsed. */
  container: Node;
  readonly tag: Tag;
  flags: number;
  isOpen = true;
  below: OpenElement | null = null;
  above: OpenElement | null = null;
  /** The next entry down with the same name. It may have been removed since. */
  namesake: OpenElement | null = null;
  /** The number of special elements at or below this one. */
  level = 0;
  /** The level of the nearest scope boundary. */
  scopeLevel = 0;
  /** The level of the nearest element that hides an open li, dd or dt from a new one. */
  itemLevel = 0;
  /** The lowest of the unbroken run of foreign elements that this is in; null for HTML. */
  foreignRoot: OpenElement | null = null;
  formatting: FormattingEntry | null = null;
  /** Where the start tag is, while errors are being reported. */
  place: Place | null = null;

  constructor(element: Element, container: Node) {
    this.element = element;
    this.container = container;
    this.tag = element._name.tag;
    this.flags = element._name.flags;
  }

  restOn(below: OpenElement): void {
    const { tag, flags } = this;
    const isSpecial = (flags & TagFlag.Special) !== 0;
    const level = isSpecial ? below.level + 1 : below.level;
    const hidesItems = isSpecial && tag !== Tag.Div && tag !== Tag.P && tag !== Tag.Address;
    below.above = this;
    this.below = below;
    this.level = level;
    this.scopeLevel = flags & TagFlag.ScopeBoundary ? level : below.scopeLevel;
    this.itemLevel = hidesItems ? level : below.itemLevel;
    this.foreignRoot = flags & TagFlag.HTML ? null : (below.foreignRoot ?? this);
  }
}

const NONE_OPEN = Array.from({ length: Tag.Count }, (): OpenElement | null => null);

/** Skips the entries that were taken out of the middle of the stack. */
function firstOpen(entry: OpenElement | null): OpenElement | null {
  while (entry !== null && !entry.isOpen) entry = entry.namesake;
  return entry;
}

/** Foreign names get a space, which no name holds, to keep them apart from HTML's. */
const foreignKey = (lowerCaseName: string): string => ` ${lowerCaseName}`;

function keyOf({ element, flags }: OpenElement): string {
  const { localName } = element._name;
  return flags & TagFlag.HTML ? localName : foreignKey(asciiLowerCase(localName));
}

/** The stack of open elements, as a linked list with the topmost entry of each name at hand. */
export class OpenElements {
  /** The current node. Before the html element, a stand-in whose container is the root. */
  top: OpenElement;
  depth = 0;
  private readonly byTag = NONE_OPEN.slice();
  /** Not a Map: in a large one, V8 takes linear time to add and delete the same key again. */
  private readonly byKey: Record<string, OpenElement | undefined> = Object.create(null);

  constructor(readonly base: OpenElement) {
    this.top = base;
  }

  push(entry: OpenElement): void {
    entry.restOn(this.top);
    this.top = entry;
    this.depth++;
    if (entry.tag !== Tag.Other) {
      entry.namesake = firstOpen(this.byTag[entry.tag]);
      this.byTag[entry.tag] = entry;
    } else {
      const key = keyOf(entry);
      entry.namesake = this.topmostByKey(key);
      this.byKey[key] = entry;
    }
  }

  pop(): OpenElement {
    const entry = this.top;
    this.top = entry.below!;
    this.top.above = null;
    this.depth--;
    entry.isOpen = false;
    if (entry.tag !== Tag.Other) this.byTag[entry.tag] = entry.namesake;
    else this.setTopmost(keyOf(entry), entry.namesake);
    return entry;
  }

  remove(entry: OpenElement): void {
    if (entry === this.top) return void this.pop();
    entry.isOpen = false;
    this.depth--;
    this.unlink(entry);
  }

  /** Moves a formatting element's entry up to just above `block`, past none of its own name. */
  moveAbove(entry: OpenElement, block: OpenElement): void {
    this.unlink(entry);
    const { above } = block;
    entry.restOn(block);
    entry.above = null;
    if (above === null) this.top = entry;
    else above.restOn(entry);
  }

  private unlink(entry: OpenElement): void {
    let below = entry.below!;
    // Entries above inherit anew, up to the first that comes out as it was.
    for (let above = entry.above; above !== null; below = above, above = above.above) {
      const { level, foreignRoot } = above;
      above.restOn(below);
      if (above.level === level && above.foreignRoot === foreignRoot) break;
    }
  }

  topmost(tag: Tag): OpenElement | null {
    const entry = this.byTag[tag];
    return entry === null || entry.isOpen ? entry : (this.byTag[tag] = firstOpen(entry));
  }

  /** The topmost of several special elements. */
  topmostOf(tags: readonly Tag[]): OpenElement | null {
    let found: OpenElement | null = null;
    for (const tag of tags) {
      const entry = this.topmost(tag);
      if (entry !== null && (found === null || entry.level > found.level)) found = entry;
    }
    return found;
  }

  topmostNamed(name: Name): OpenElement | null {
    return name.tag === Tag.Other ? this.topmostByKey(name.localName) : this.topmost(name.tag);
  }

  /** The topmost foreign element of this name with no HTML element above it. */
  topmostForeign(lowerCaseName: string): OpenElement | null {
    const entry = this.topmostByKey(foreignKey(lowerCaseName));
    return entry?.foreignRoot === this.top.foreignRoot ? entry : null;
  }

  private topmostByKey(key: string): OpenElement | null {
    const entry = this.byKey[key] ?? null;
    return entry === null || entry.isOpen ? entry : this.setTopmost(key, firstOpen(entry));
  }

  private setTopmost(key: string, entry: OpenElement | null): OpenElement | null {
    if (entry === null) delete this.byKey[key];
    else this.byKey[key] = entry;
    return entry;
  }

  has(tag: Tag): boolean {
    return this.topmost(tag) !== null;
  }

  /** `entry`, if it is open and in scope. */
  scoped(entry: OpenElement | null): OpenElement | null {
    return entry !== null && entry.isOpen && entry.level >= this.top.scopeLevel ? entry : null;
  }

  inScope(tag: Tag): OpenElement | null {
    return this.scoped(this.topmost(tag));
  }

  inButtonScope(tag: Tag): OpenElement | null {
    return this.unlessUnder(Tag.Button, this.inScope(tag));
  }

  inListItemScope(tag: Tag): OpenElement | null {
    return this.unlessUnder(Tag.Ol, this.unlessUnder(Tag.Ul, this.inScope(tag)));
  }

  inTableScope(tag: Tag): OpenElement | null {
    return this.unlessUnder(Tag.Table, this.unlessUnder(Tag.Template, this.topmost(tag)));
  }

  private unlessUnder(boundary: Tag, entry: OpenElement | null): OpenElement | null {
    if (entry === null) return null;
    const barrier = this.topmost(boundary);
    return barrier !== null && barrier.level > entry.level ? null : entry;
  }
}
