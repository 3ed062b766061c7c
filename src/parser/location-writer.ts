import type { AttributeList, Name } from '../base/name.js';
import type { SourceText } from '../base/source-text.js';
import { Text } from '../dom/nodes/character-data.js';
import { Element } from '../dom/nodes/element.js';
import {
  Field,
  makeRoomFor,
  type Located,
  type LocationPage,
  type Placed,
} from '../dom/nodes/location.js';

// Subclasses, so that other nodes pay nothing for the two fields. Added to a finished object, they
// would cost it forty bytes in place of sixteen.

export class LocatedElement extends Element {
  _locations: LocationPage | undefined = undefined;
  _record = 0;
}

export class LocatedText extends Text {
  _locations: LocationPage | undefined = undefined;
  _record = 0;
}

LocatedElement.prototype.constructor = Element;
LocatedText.prototype.constructor = Text;

const LARGEST_PAGE = 1 << 14;

/** Gives nodes their records. A page lives as long as one of its nodes, so a stream stays small. */
export class LocationWriter {
  private page: LocationPage | null = null;
  private used = 0;
  private readonly nameIndexes = new Map<Name, number>();

  constructor(private readonly source: SourceText) {}

  leaf(node: Located, start: number, end: number): void {
    this.begin(node, Field.ContentStart, start, end);
  }

  /** An element that ends with its start tag, so far. `spans` count from `start`. `lead` fields
   * are left free before its record. */
  element(
    element: Located | Placed,
    start: number,
    end: number,
    attributes: AttributeList | null,
    spans: readonly number[],
    lead = 0,
  ): void {
    const count = attributes === null ? 0 : attributes.length >> 1;
    const { fields, names } = this.begin(element, Field.Attributes + 3 * count, start, end, lead);
    let at = element._record!;
    fields[at + Field.ContentStart] = fields[at + Field.ContentEnd] = end;
    fields[at + Field.AttributeCount] = count;
    at += Field.Attributes;
    for (let i = 0; i < 2 * count; i += 2) {
      const name = attributes![i] as Name;
      let index = this.nameIndexes.get(name);
      if (index === undefined)
        this.nameIndexes.set(name, (index = names.push(name.qualifiedName) - 1));
      fields[at++] = start + spans[i];
      fields[at++] = start + spans[i + 1];
      fields[at++] = index;
    }
  }

  private begin(node: Placed, size: number, start: number, end: number, lead = 0): LocationPage {
    const { lines } = this.source;
    let { page } = this;
    let used = this.used + lead;
    if (page === null || page.lines !== lines || used + size > page.fields.length) {
      const fields = new Uint32Array(lead + size + Math.min(2 * used, LARGEST_PAGE));
      page = this.page = { fields, names: [], lines };
      used = lead;
      this.nameIndexes.clear();
    }
    makeRoomFor(page, end);
    page.fields[used + Field.Start] = start;
    page.fields[used + Field.End] = end;
    node._locations = page;
    node._record = used;
    this.used = used + size;
    return page;
  }
}
