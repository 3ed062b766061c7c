// What came from an entity stands, for its location, where the reference does.
import type { AttributeList, Name } from '../../base/name.js';
import type { NodeLocation, SourceLocation } from '../../dom/nodes/location.js';
import type { Settings } from './settings.js';

export function spanOf({ source }: Settings, start: number, end: number): SourceLocation {
  const { line, column } = source.locate(start);
  return { line, column, start, end };
}

/** The location of the token being read, or null if locations are off. */
export function locateToken(settings: Settings, start: number, end: number): NodeLocation | null {
  if (!settings.locations) return null;
  const { reference } = settings.faults;
  return spanOf(settings, reference?.start ?? start, reference?.end ?? end);
}

/** The location of an element that ends with its start tag, until `locateEndTag` says otherwise. */
export function locateStartTag(
  settings: Settings,
  attributes: AttributeList | null,
  spans: readonly number[],
  start: number,
  end: number,
): NodeLocation {
  const location = locateToken(settings, start, end)!;
  location.contentStart = location.contentEnd = location.end;
  if (attributes === null) return location;
  location.attributes = new Map();
  for (let i = 0; i < attributes.length; i += 2) {
    const { qualifiedName } = attributes[i] as Name;
    if (location.attributes.has(qualifiedName)) continue;
    const span = locateToken(settings, start + spans[i], start + spans[i + 1])!;
    location.attributes.set(qualifiedName, span);
  }
  return location;
}

export function locateEndTag(
  { faults: { reference } }: Settings,
  location: NodeLocation,
  start: number,
  end: number,
): void {
  location.contentEnd = reference?.end ?? start;
  location.end = reference?.end ?? end;
}
