// What came from an entity stands, for its location, where the reference does.
import type { SourceLocation } from '../../dom/nodes/location.js';
import type { Settings } from './settings.js';

export function spanOf({ source }: Settings, start: number, end: number): SourceLocation {
  const { line, column } = source.locate(start);
  return { line, column, start, end };
}

/** The location of the token being read, or null if locations are off. */
export function locateToken(settings: Settings, start: number, end: number): SourceLocation | null {
  if (!settings.locations) return null;
  const { reference } = settings.faults;
  return spanOf(settings, reference?.start ?? start, reference?.end ?? end);
}

/** The location of an element that ends with its start tag, until `locateEndTag` says otherwise. */
export function locateStartTag(settings: Settings, start: number, end: number): SourceLocation {
  const { reference } = settings.faults;
  if (reference !== null) ({ start, end } = reference);
  const { line, column } = settings.source.locate(start);
  return { line, column, start, end, contentEnd: end, contentStart: end };
}

/** The spans of a tag's attributes, counted from the start of its location. */
export function locateAttributes(
  { faults }: Settings,
  spans: readonly number[],
): readonly number[] {
  const { reference } = faults;
  return reference === null
    ? spans
    : spans.map((_, i) => (i % 2) * (reference.end - reference.start));
}

export function locateEndTag(
  { faults: { reference } }: Settings,
  location: SourceLocation,
  start: number,
  end: number,
): void {
  location.contentEnd = reference?.end ?? start;
  location.end = reference?.end ?? end;
}
