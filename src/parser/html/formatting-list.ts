import type { AttributeList, Name } from '../../base/name.js';
import { Tag } from '../../base/tags.js';
import type { OpenElement } from './open-elements.js';

/** How many equal elements may be reopened: the standard's "Noah's Ark clause". */
const MOST_ALIKE = 3;

export class FormattingEntry {
  previous: FormattingEntry | null = null;
  next: FormattingEntry | null = null;
  earlierNamesake: FormattingEntry | null = null;
  laterNamesake: FormattingEntry | null = null;
  /** Set once the entry is filed among those that equal it. */
  signature: string | null = null;

  constructor(
    /** The element's entry on the stack, which may have been popped since. */
    public open: OpenElement,
    /** The number of markers before this entry. */
    readonly markers: number,
  ) {}
}

const NONE_ACTIVE = Array.from({ length: Tag.Count }, (): FormattingEntry | null => null);

function signatureOf({ open, markers }: FormattingEntry): string {
  const attributes: AttributeList = open.element._attributes ?? [];
  const pairs = [`${markers} ${open.tag}`];
  for (let i = 0; i < attributes.length; i += 2) {
    pairs.push(`${(attributes[i] as Name).localName} ${attributes[i + 1] as string}`);
  }
  // The lexer lets no U+0000 into an attribute.
  return pairs.sort().join('\0');
}

/** The list of active formatting elements. Markers are a count, and no operation searches it. */
export class FormattingList {
  private last: FormattingEntry | null = null;
  private markers = 0;
  private readonly lastByTag = NONE_ACTIVE.slice();
  /** By signature. Not a Map, for the reason given in the stack of open elements. */
  private readonly alike: Record<string, FormattingEntry[]> = Object.create(null);

  push(open: OpenElement): void {
    const entry = new FormattingEntry(open, this.markers);
    open.formatting = entry;
    this.linkAfter(entry, this.last);
    const namesake = this.lastByTag[open.tag];
    this.lastByTag[open.tag] = entry;
    if (namesake === null) return;
    entry.earlierNamesake = namesake;
    namesake.laterNamesake = entry;
    if (namesake.earlierNamesake?.earlierNamesake?.markers === this.markers) this.limitAlike(entry);
  }

  /** Signatures are slow to make, so they wait until a fourth entry has the same name. */
  private limitAlike(newest: FormattingEntry): void {
    let oldest = newest;
    while (oldest.earlierNamesake?.signature === null) oldest = oldest.earlierNamesake;
    for (let entry: FormattingEntry | null = oldest; entry; entry = entry.laterNamesake) {
      entry.signature = signatureOf(entry);
      const equals = (this.alike[entry.signature] ??= []);
      if (equals.push(entry) > MOST_ALIKE) this.remove(equals[0]);
    }
  }

  remove(entry: FormattingEntry): void {
    const { earlierNamesake: earlier, laterNamesake: later, signature } = entry;
    this.unlink(entry);
    entry.open.formatting = null;
    if (earlier !== null) earlier.laterNamesake = later;
    if (later !== null) later.earlierNamesake = earlier;
    else this.lastByTag[entry.open.tag] = earlier;
    if (signature === null) return;
    const equals = this.alike[signature];
    equals.splice(equals.indexOf(entry), 1);
    if (equals.length === 0) delete this.alike[signature];
  }

  moveAfter(entry: FormattingEntry, bookmark: FormattingEntry): void {
    this.unlink(entry);
    this.linkAfter(entry, bookmark);
  }

  pushMarker(): void {
    this.markers++;
  }

  clearToMarker(): void {
    while (this.last !== null && this.last.markers === this.markers) this.remove(this.last);
    this.markers--;
  }

  /** The last entry for this tag after the last marker. */
  find(tag: Tag): FormattingEntry | null {
    const entry = this.lastByTag[tag];
    return entry !== null && entry.markers === this.markers ? entry : null;
  }

  /** The first of the entries at the end whose elements have been closed, and so need reopening. */
  firstClosed(): FormattingEntry | null {
    let first: FormattingEntry | null = null;
    for (let entry = this.last; entry !== null; entry = entry.previous) {
      if (entry.open.isOpen || entry.markers !== this.markers) break;
      first = entry;
    }
    return first;
  }

  private linkAfter(entry: FormattingEntry, previous: FormattingEntry | null): void {
    const next = previous === null ? null : previous.next;
    entry.previous = previous;
    entry.next = next;
    if (previous !== null) previous.next = entry;
    if (next !== null) next.previous = entry;
    else this.last = entry;
  }

  private unlink({ previous, next }: FormattingEntry): void {
    if (previous !== null) previous.next = next;
    if (next !== null) next.previous = previous;
    else this.last = previous;
  }
}
