// Calendar dates. Each reader gives the wall time at which the day starts, or null.
import { DAY } from './zone.js';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** What decides between the meanings of a date in digits. */
export interface DateRules {
  /** The only order that counts. */
  order?: DateOrder;
  /** The order to take when several make a date. */
  usualOrder?: DateOrder;
  /** A month and year alone are no date. */
  needsDay: boolean;
}

export const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
export const WEEKDAY = /\b(?:sun|mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?)(?:day)?\b\.?/;

/** Reads lower-case text that holds a date and nothing else. */
export function readDate(text: string, rules: DateRules): number | null {
  const date = text
    .replace(WEEKDAY, '')
    .replaceAll(',', ' ')
    .replace(/^[ |·•]*(?:(?:on|the|am|den|el|il|le) +)*|[ .|·•]+$/g, '');
  return isoDate(date, rules) ?? numericDate(date, rules) ?? dateWithMonthName(date, rules);
}

function startOfDay(year: number, month: number, day: number): number | null {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : null;
}

/** Two digits are a year from 1950 to 2049, as in RFC 2822. */
const fullYear = (digits: string) =>
  digits.length === 4 ? +digits : +digits + (+digits < 50 ? 2000 : 1900);

function isoDate(text: string, { needsDay }: DateRules): number | null {
  const calendar =
    /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)$/.exec(text) ??
    /^(\d{4})()(\d\d)(\d\d)$/.exec(text) ??
    (needsDay ? null : /^(\d{4})(-)(\d\d)$/.exec(text));
  if (calendar) return startOfDay(+calendar[1], +calendar[3], +(calendar[4] ?? 1));

  const match = /^(\d{4})(?:-(\d{3})|-?w(\d\d)(?:-?([1-7]))?)$/.exec(text);
  if (match === null) return null;
  const [, year, dayOfYear, week, weekday = 1] = match;
  const isInYear = (time: number) => new Date(time).getUTCFullYear() === +year;
  const january4 = startOfDay(+year, 1, 4)!;
  if (dayOfYear) {
    const day = january4 + (+dayOfYear - 4) * DAY;
    return isInYear(day) ? day : null;
  }
  // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
  const monday = january4 + ((+week - 1) * 7 - ((new Date(january4).getUTCDay() + 6) % 7)) * DAY;
  return isInYear(monday + 3 * DAY) ? monday + (+weekday - 1) * DAY : null;
}

/** With no order given, a date such as 25/12/2020 is read only if it has just one meaning. */
function numericDate(text: string, { order, usualOrder }: DateRules): number | null {
  const match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})$/.exec(text);
  if (match === null) return null;
  const [, first, , second, third] = match;
  const readings = {
    dmy: startOfDay(fullYear(third), +second, +first),
    mdy: startOfDay(fullYear(third), +first, +second),
    ymd:
      first.length === 2 && third.length === 2
        ? startOfDay(fullYear(first), +second, +third)
        : null,
  };
  if (order) return readings[order];
  const days = new Set(Object.values(readings).filter((day) => day !== null));
  return days.size === 1 ? [...days][0] : usualOrder ? readings[usualOrder] : null;
}

function dateWithMonthName(text: string, { order, needsDay }: DateRules): number | null {
  const words = text
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/g, '')
    .split(/[-/. ]+|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)/)
    .filter(Boolean)
    .join(' ');
  const match =
    /^(?<month>[a-z]{3,}) (?:(?<day>\d\d?) )?(?<year>[1-9]\d{3})$/.exec(words) ??
    /^(?<day>\d\d?) (?<month>[a-z]{3,}) (?<year>\d\d|[1-9]\d{3})$/.exec(words) ??
    /^(?<year>[1-9]\d{3}) (?<month>[a-z]{3,}) (?<day>\d\d?)$/.exec(words);
  if (match === null) return null;
  const { year, month, day } = match.groups!;
  const number = MONTHS.findIndex((name) => name.startsWith(month)) + 1;
  if (number === 0 || (needsDay && day === undefined)) return null;
  if (year.length === 4) return startOfDay(+year, number, +(day ?? 1));
  // In "22 May - 23" and "10 - May 12" a dash joins two days.
  if (/ -|- /.test(text) || text.split('-').length === 2) return null;
  return order === 'ymd' && day.length === 2
    ? startOfDay(fullYear(day), number, +year)
    : startOfDay(fullYear(year), number, +day);
}
