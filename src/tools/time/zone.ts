// A "wall time" is what a clock shows in some zone, held as the UTC timestamp with those digits.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** An IANA name, or a fixed time ahead of UTC. */
export type Zone = string | number;

/** By zone, since one takes long to make. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** It throws a RangeError for a zone that does not exist. */
export function formatFor(timeZone: string): Intl.DateTimeFormat {
  if (!formats.has(timeZone)) {
    if (formats.size > 100) formats.clear();
    formats.set(
      timeZone,
      new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }),
    );
  }
  return formats.get(timeZone)!;
}

/** How far the zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, zone: Zone): number {
  if (typeof zone === 'number') return zone;
  if (zone === 'UTC') return 0;
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(formatFor(zone).format(instant)) ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
}

export const toWallTime = (instant: number, zone: Zone) => instant + offsetAt(instant, zone);

/** A time that the clocks show twice is the first. One that they skip moves on by the gap. */
export function toInstant(wallTime: number, zone: Zone): number {
  const byEarlierOffset = wallTime - offsetAt(wallTime - DAY, zone);
  if (toWallTime(byEarlierOffset, zone) === wallTime) return byEarlierOffset;
  const byLaterOffset = wallTime - offsetAt(wallTime + DAY, zone);
  return toWallTime(byLaterOffset, zone) === wallTime ? byLaterOffset : byEarlierOffset;
}
