import { HOUR, MINUTE, SECOND } from './zone.js';

export interface Clock {
  /** The text around the time of day. */
  rest: string;
  sinceMidnight: number;
  /** Ahead of UTC, or null if the text names no zone. */
  offset: number | null;
}

/** Hours ahead of UTC: the names of RFC 2822, and others that have only one meaning. */
// prettier-ignore
const ZONES = new Map(Object.entries({
  z: 0, ut: 0, utc: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9, kst: 9, aest: 10, aedt: 11,
}));

const TIME =
  '(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?' +
  '|(?= ?[ap]\\.?m\\b))(?: ?(?<half>[ap])\\.?m\\b\\.?)?';
const ZONE =
  `(?: ?(?<zone>${[...ZONES.keys()].join('|')})\\b)?` +
  '(?: ?(?<sign>[-+])(?<hours>\\d\\d?)(?::?(?<minutes>\\d\\d))?\\b)?';
const CLOCK = new RegExp(`(?:^|(?<=\\d)t| (?:at |[-–|·@] )?)${TIME}${ZONE}(?=$|[ ,])`);

/** Takes the time of day out of lower-case text. Null if it has none that a clock could show. */
export function takeClock(text: string): Clock | null {
  const match = CLOCK.exec(text);
  if (match === null) return null;
  const { hour, minute = 0, second = 0, fraction = '', half } = match.groups!;
  const { zone, sign, hours = 0, minutes = 0 } = match.groups!;
  if (+minute > 59 || +second > 60 || +hours > 23 || +minutes > 59) return null;
  if (half && +hour > 12) return null;
  // In "May 22, 2013 10:00-11:00" the second time is an end, not an offset.
  if (/(?<![:\d])\d\d?:\d\d-\d\d?:/.test(match[0]) && !/^\d{4}-/.test(text)) return null;

  const hourOfDay = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  const milliseconds = +fraction.slice(0, 3).padEnd(3, '0');
  const sinceMidnight = hourOfDay * HOUR + +minute * MINUTE + +second * SECOND + milliseconds;
  if (sinceMidnight > 24 * HOUR) return null;

  let offset = zone ? ZONES.get(zone)! * HOUR : null;
  if (sign) offset = (sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE);
  const rest = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`;
  return { rest, sinceMidnight, offset };
}
