import { checkOptionNames } from '../../base/options.js';
import { Node } from '../../index.js';
import { isElement, kindOf, textOf } from '../nodes.js';
import { readDate } from './calendar.js';
import { takeClock } from './clock.js';
import { readRelative } from './relative.js';
import { DAY, toInstant, toWallTime } from './zone.js';

/** Options of `readTime`. */
export interface TimeOptions {
  /** The attribute to read. By default `datetime`, then `content`, then the text. */
  attribute?: string;
  /** The IANA zone, such as `Europe/Paris`, of times that name none. `UTC` by default. */
  timeZone?: string;
  /** What "3 hours ago" counts from. By default the present. */
  now?: Date | number;
  /** The order of day, month and year in a date such as 03/04/2020. */
  order?: 'dmy' | 'mdy' | 'ymd';
}

/** No date is this long. */
const LONGEST_TEXT = 120;

/** The time that a node or text gives, or null if it is unreadable or ambiguous. */
export function readTime(
  source: Node | string | null | undefined,
  options: TimeOptions = {},
): Date | null {
  checkOptionNames(options, ['attribute', 'timeZone', 'now', 'order'], 'readTime');
  const { attribute, timeZone = 'UTC', order } = options;
  const now = Number(options.now ?? Date.now());
  if (Number.isNaN(now)) throw new TypeError('The option now must be a valid Date or a number');
  if (order !== undefined && !['dmy', 'mdy', 'ymd'].includes(order)) {
    throw new TypeError(`The option order must be 'dmy', 'mdy' or 'ymd', not "${order}"`);
  }
  for (const text of candidates(source, attribute)) {
    const instant = text ? readInstant(text, { timeZone, now, order }) : null;
    if (instant !== null) return new Date(instant);
  }
  return null;
}

/** The texts that may hold the time, best first. */
function candidates(source: unknown, attribute: string | undefined): (string | null)[] {
  if (source === null || source === undefined) return [];
  if (typeof source === 'string') return [source];
  if (!(source instanceof Node)) {
    throw new TypeError(`readTime takes a node or a string, but got ${kindOf(source)}`);
  }
  if (!isElement(source)) return [textOf(source)];
  if (attribute !== undefined) return [source.getAttribute(attribute)];
  const dated = source.hasAttribute('datetime') ? source : source.querySelector('time[datetime]');
  return [dated?.getAttribute('datetime') ?? null, source.getAttribute('content'), textOf(source)];
}

function readInstant(
  source: string,
  { timeZone, now, order }: TimeOptions & { timeZone: string; now: number },
): number | null {
  const spaced = source.replace(/\s+/g, ' ').trim();
  if (spaced.length > LONGEST_TEXT) return null;
  const text = spaced
    .toLowerCase()
    .replaceAll('\u2212', '-')
    .replace(/ \([a-z ]+\)$/, '') // A comment, as in "+0200 (CEST)".
    .replace(
      /(?<=\dt)(\d\d)(\d\d)?(\d\d)?(?![\d:])/,
      (_, h, m = '00', s = '00') => `${h}:${m}:${s}`,
    );

  const clock = takeClock(text);
  const dateText = (clock?.rest ?? text).replace(/^[ ,]+|[ ,]+$/g, '');
  const relative = readRelative(dateText, now, timeZone);
  if (relative !== null && clock === null) return relative;

  const day =
    relative === null
      ? readDate(dateText, order)
      : Math.floor(toWallTime(relative, timeZone) / DAY) * DAY;
  if (day === null) return null;
  const wallTime = day + (clock?.sinceMidnight ?? 0);
  const offset = clock?.offset ?? null;
  return offset === null ? toInstant(wallTime, timeZone) : wallTime - offset;
}
