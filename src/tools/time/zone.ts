// A "wall time" is what a clock shows in some zone, held as the UTC timestamp with those digits.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The last zone's formatter, since one takes long to make. */
let cached: { zone: string; format: Intl.DateTimeFormat } | undefined;

/** How far the zone's clocks are ahead of UTC at an instant. */
function offsetAt(instant: number, zone: string): number {
  if (zone === 'UTC') return 0;
  if (cached?.zone !== zone) {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
    cached = { zone, format };
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(cached.format.format(instant)) ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
}

export const toWallTime = (instant: number, zone: string) => instant + offsetAt(instant, zone);

/** A time that the clocks show twice is the first. One that they skip moves on by the gap. */
export function toInstant(wallTime: number, zone: string): number {
  const byEarlierOffset = wallTime - offsetAt(wallTime - DAY, zone);
  if (toWallTime(byEarlierOffset, zone) === wallTime) return byEarlierOffset;
  const byLaterOffset = wallTime - offsetAt(wallTime + DAY, zone);
  return toWallTime(byLaterOffset, zone) === wallTime ? byLaterOffset : byEarlierOffset;
}
