import { HOUR, MINUTE, SECOND } from './zone.js';
import { ZONE } from './zone-names.js';

export interface Clock {
  /** The text around the time of day. */
  rest: string;
  sinceMidnight: number;
  /** As written, or '' if the text names none. */
  zone: string;
}

const TIME =
  '(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?' +
  '|(?= ?[ap]\\.? ?m\\b))(?: ?(?<half>[ap])\\.? ?m\\b\\.?)?';
const CLOCK = new RegExp(
  `(?:^|(?<lead>(?<=\\d)t|(?<=\\d{4}),| (?:at |[-–—|·•@/] |-- )?))${TIME}(?<zone>${ZONE})?(?=$|[ ,])`,
);

/** Other ways to write a time of day, and the way that `CLOCK` reads. */
const SPELLINGS: [RegExp, string][] = [
  [/^((?:19|20)\d{6})(\d{4}|\d{6})(?!\d)/, '$1t$2'],
  [/\b(?:12(?::00)? ?)?noon\b/, '12:00'],
  // A dot alone could be part of a date, and four digits a year.
  [/(?<=(?:\bat|\b\d{4},?) )(\d\d?)\.(\d\d)\.(\d\d)(?![\d.])/, '$1:$2:$3'],
  [/(?<=(?:\bat|\b\d{4},?) )(\d\d?)\.(\d\d)(?![\d.])/, '$1:$2'],
  [new RegExp(`(?<=^| )(\\d\\d?)\\.(\\d\\d)(?= ?[ap]\\.?m\\b|(?= [a-z])${ZONE})`), '$1:$2'],
  [new RegExp(`(?<=\\b\\d{4},? (?:at )?)(\\d\\d)(\\d\\d)(?=(?= [a-z])${ZONE}$)`), '$1:$2'],
  // In German "12:30 am 3. Mai", "am" is "on".
  [/(?<=\d:\d\d) am(?= \d\d?\.[ \d])/, ''],
  // An offset says all, whatever name follows it.
  [/(?<=:\d\d(?:\.\d+)? ?[-+]\d\d:?\d\d) [a-z]{2,4}t$/, ''],
];

/** ISO 8601 may leave out the colons and the small units, and give a fraction of the last. */
const ISO_TIME = /(?<=\dt)(\d\d)(?::?(\d\d))?(?::?(\d\d))?(?:[.,](\d+))?(?![\d:.,])/;

function spellOut(time: string, hour: string, minute?: string, second?: string, fraction = '0') {
  if (second) return `${hour}:${minute}:${second}.${fraction}`;
  if (minute && fraction === '0') return `${hour}:${minute}`;
  const part = Math.floor(Number(`0.${fraction}`) * (minute ? MINUTE : HOUR) + 1e-6);
  if (+(minute ?? 0) > 59) return time;
  return hour + new Date(+(minute ?? 0) * MINUTE + part).toISOString().slice(13, -1);
}

/** Takes the time of day out of lower-case text. Null if it has none that a clock could show. */
export function takeClock(source: string): Clock | null {
  const text = SPELLINGS.reduce((rest, [form, usual]) => rest.replace(form, usual), source).replace(
    ISO_TIME,
    spellOut,
  );
  const match = CLOCK.exec(text);
  if (match === null || mayBeRange(match, text)) return null;
  const { hour, minute = 0, second = 0, fraction = '', half, zone = '' } = match.groups!;
  if (+minute > 59 || +second > 60 || (half && +hour > 12)) return null;

  const hourOfDay = half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour;
  const milliseconds = +fraction.slice(0, 3).padEnd(3, '0');
  const sinceMidnight = hourOfDay * HOUR + +minute * MINUTE + +second * SECOND + milliseconds;
  if (sinceMidnight > 24 * HOUR) return null;
  const rest = `${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`;
  return { rest, sinceMidnight, zone };
}

/** Whether what looks like an offset could be the end of a range, or a year its start. */
function mayBeRange(match: RegExpExecArray, text: string): boolean {
  const { lead = '', hour, minute = '00', second, half, zone = '' } = match.groups!;
  // As in "22 May 10 - 11am".
  const before = text.slice(0, match.index);
  if (/[-–—/]/.test(lead) && /^\D*\d\d?\D*[a-z]\.?,? (?:[01]\d|2[0-3])$/.test(before)) {
    return true;
  }
  const end = /^( ?)-(\d\d?)(:?)(\d\d)?\b/.exec(zone);
  if (end === null) return false;
  const [, space, endHour, colon, endMinute] = end;
  // No clock is that far behind.
  if (+endHour > 14) return !(lead === 't' && second);
  if (lead === 't') return false;
  const isPadded = /^0\d/.test(endHour);
  if (endMinute && !colon && (space || isPadded || second)) return false;
  if (second) return endHour.length === 1 && (!space || endMinute !== undefined);
  const isLater = +`${endHour}${endMinute ?? '00'}` > +`${hour}${minute}`;
  if (space) return !isPadded && (half !== undefined || isLater);
  // Only a program writes an offset without a space, and it writes the date as ISO 8601 does.
  const isByProgram = /^\d{4}-/.test(text) && !half && hour.length + endHour.length === 4;
  // Hardly anyone lives less than three hours behind UTC, but many a night ends by then.
  return !isByProgram || isLater || +endHour < 3;
}
