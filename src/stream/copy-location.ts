import type { Place } from '../base/errors.js';
import { lastAtMost } from '../base/lines.js';
import { NodeType } from '../base/node-type.js';
import { Field, offsetOf, type Located } from '../dom/nodes/location.js';

/** Gives `copy` a page of its own, which no longer changes and keeps no other node's record alive. */
export function copyLocation(node: Located, copy: Located): void {
  const page = node._locations;
  if (page === undefined) return;
  const size =
    node.nodeType === NodeType.Element
      ? Field.Attributes + 3 * offsetOf(node, Field.AttributeCount)
      : Field.ContentStart;
  const fields: number[] = [];
  for (let i = 0; i < size; i++) fields.push(page.fields[node._record! + i]);
  const names: string[] = [];
  const places = [page.lines.locate(fields[Field.Start])];
  for (let at: number = Field.Attributes; at < size; at += 3) {
    places.push(page.lines.locate(fields[at]));
    fields[at + 2] = names.push(page.names[fields[at + 2]]) - 1;
  }
  copy._locations = { fields, names, lines: new KnownPlaces(places) };
  copy._record = 0;
}

class KnownPlaces {
  private readonly offsets: number[];

  constructor(private readonly places: Place[]) {
    this.offsets = places.map(({ offset }) => offset);
  }

  locate(offset: number): Place {
    return this.places[lastAtMost(this.offsets, offset)];
  }
}
