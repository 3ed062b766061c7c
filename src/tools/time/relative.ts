import { DAY, HOUR, MINUTE, SECOND, toInstant, toWallTime, type Zone } from './zone.js';

export interface Span {
  months: number;
  days: number;
  milliseconds: number;
}

const UNITS: [names: RegExp, field: keyof Span, size: number][] = [
  [/^(?:s|secs?|seconds?)$/, 'milliseconds', SECOND],
  [/^(?:m|mins?|minutes?)$/, 'milliseconds', MINUTE],
  [/^(?:h|hrs?|hours?)$/, 'milliseconds', HOUR],
  [/^(?:d|days?)$/, 'days', 1],
  [/^(?:w|wks?|weeks?)$/, 'days', 7],
  [/^(?:mos?|months?)$/, 'months', 1],
  [/^(?:y|yrs?|years?)$/, 'months', 12],
];

const NUMBERS = 'zero one two three four five six seven eight nine ten eleven twelve'.split(' ');

const PHRASES = new Map([
  ['now', '0 days ago'],
  ['just now', '0 days ago'],
  ['today', '0 days ago'],
  ['yesterday', '1 day ago'],
  ['tomorrow', 'in 1 day'],
]);

/** How far from the present lower-case text such as "3 hours ago" or "in 2 days" is, or null. */
export function readRelative(text: string): Span | null {
  const phrase =
    PHRASES.get(text) ?? text.replace(/^last (\w+)$/, '1 $1 ago').replace(/^next /, 'in 1 ');
  const match = /^(?:about )?(.+) ago$|^in (?:about )?(.+)$/.exec(phrase);
  return match && readSpan(match[1] ?? match[2], match[1] ? -1 : 1);
}

/** Days and months move along the calendar, and keep the time on the clock. */
export function addSpan(now: number, span: Span, zone: Zone): number {
  if (span.months === 0 && span.days === 0) return now + span.milliseconds;
  const wallTime = addMonths(toWallTime(now, zone), span.months) + span.days * DAY;
  return toInstant(wallTime, zone) + span.milliseconds;
}

function readSpan(text: string, sign: number): Span | null {
  const span = { months: 0, days: 0, milliseconds: 0 };
  const words = text.split(/,? and |,? |(?<=\d)(?=[a-z])/);
  for (let i = 0; i < words.length; i += 2) {
    const word = words[i].replace(/^an?$/, 'one');
    const count = /^\d{1,5}$/.test(word) ? +word : NUMBERS.indexOf(word);
    const unit = UNITS.find(([names]) => names.test(words[i + 1] ?? ''));
    if (count < 0 || unit === undefined) return null;
    span[unit[1]] += sign * count * unit[2];
  }
  return span;
}

/** A month before 31 March is the last day of February. */
function addMonths(wallTime: number, months: number): number {
  const date = new Date(wallTime);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime();
}
