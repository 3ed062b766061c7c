// Known instants, written in many forms, must read as themselves or not at all.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTime } from '../../../src/tools/index.js';

const MINUTE = 60_000;
const RUNS = { seed: 1, numRuns: 3000 };

const two = (number) => String(number).padStart(2, '0');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );

/** What a clock shows, as the parts that the forms below are made of. */
function partsOf(wallTime) {
  const date = new Date(wallTime);
  const [y, m, d] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const [h, min] = [date.getUTCHours(), two(date.getUTCMinutes())];
  const [month, weekday] = [MONTHS[m - 1], date.toUTCString().slice(0, 3)];
  const [h12, half] = [h % 12 || 12, h < 12 ? 'am' : 'pm'];
  return { y, m, d, h, min, month, mon: month.slice(0, 3), weekday, h12, half };
}

const PLAIN_DATES = [
  ({ y, m, d }) => `${y}-${two(m)}-${two(d)}`,
  ({ y, m, d }) => `${y}/${m}/${d}`,
  ({ y, month, d }) => `${month} ${d}, ${y}`,
  ({ y, mon, d, weekday }) => `${weekday}, ${two(d)} ${mon} ${y}`,
  ({ y, mon, d }) => `${two(d)}-${mon}-${y}`,
];
const DOUBTFUL_DATES = [
  ({ y, m, d }) => `${m}/${d}/${y}`,
  ({ y, m, d }) => `${two(d)}.${two(m)}.${two(y % 100)}`,
  ({ y, mon, d }) => `${d} ${mon} ${two(y % 100)}`,
  ({ month, d }) => `${month} ${d}`,
  ({ month, d }) => `${d} ${month}`,
];
const PLAIN_CLOCKS = [
  ({ h, min }) => `${two(h)}:${min}`,
  ({ h, min }) => `${two(h)}:${min}:00`,
  ({ h12, min, half }) => `${h12}:${min}${half}`,
  ({ h12, min, half }) => `${h12}:${min} ${half.toUpperCase()}`,
  ({ h12, min, half }) => `${h12}:${min}:00 ${half[0]}.m.`,
];
const DOUBTFUL_CLOCKS = [
  ({ h, min }) => `${h}.${min}`,
  ({ h, min }) => `${h}h${min}`,
  ({ h, min }) => `${two(h)}${min} hrs`,
  ({ h12, min, half }) => `${h12}:${min} (${half})`,
  ({ h12, min, half }) => `${h12}:${min} in the ${half === 'am' ? 'morning' : 'evening'}`,
];

/** Hours ahead of UTC, and ways to say so. */
const PLAIN_ZONES = [
  [0, '', ' UTC', ' GMT', ' +0000 UTC', ' (UTC)', ' (updated)', ' (as scheduled)'],
  [-5, ' EST', ' (EST)', ' -0500', ' -05:00', ' GMT-5', ' -0500 (EST)', ' (UTC-05:00)'],
  [3, ' +03:00', ' +0300 (+03)', ' +0300 +03', ' (GMT+3)', ' +0300 (a comment)'],
  [5.5, ' +0530 IST', ' UTC+5:30', ' Asia/Kolkata', ' GMT+0530 (India Standard Time)'],
];
const DOUBTFUL_ZONES = [
  [1, ' BST', ' (BST)', ' (London)', ' UK time', ' [BST]'],
  [5.5, ' IST', ' (IST)', ' (India Standard Time)', ' (local time)'],
  [8, ' CST (China Standard Time)', ' CST (UTC+8)', ' (Beijing)', ' +08'],
  [-10, '-10:00', ' -10:00', '-1000', ' -10', ' (HST)'],
  [-3, '-03:00', '-03', ' -3', ' ART'],
];
const zonesIn = (table) => table.flatMap(([hours, ...texts]) => texts.map((text) => [hours, text]));

const oneOf = (...lists) => fc.constantFrom(...lists.flat());
const instants = fc
  .noBias(fc.integer({ min: 0, max: 30 * 365 * 1440 }))
  .map((minutes) => Date.UTC(2000, 0) + minutes * MINUTE);
const labels = oneOf(['', '', 'Published ', 'Updated: ', 'Last modified on ', 'Deadline: ']);
const joins = oneOf([' ', ', ', ' at ', ' - ', ' | ']);

function written(dates, clocks, zones) {
  return fc
    .tuple(instants, labels, dates, joins, clocks, zones, fc.boolean())
    .map(([instant, label, date, join, clock, [hours, zone], isClockFirst]) => {
      const parts = partsOf(instant + hours * 60 * MINUTE);
      const [day, time] = [date(parts), clock(parts) + zone];
      return [label + (isClockFirst ? `${time}, ${day}` : day + join + time), instant];
    });
}

test('plain forms are right', () => {
  const forms = written(oneOf(PLAIN_DATES), oneOf(PLAIN_CLOCKS), oneOf(zonesIn(PLAIN_ZONES)));
  fc.assert(
    fc.property(forms, ([text, instant]) => {
      expect(readTime(text), text).toEqual(new Date(instant));
    }),
    RUNS,
  );
});

test('any form is right, or null', () => {
  const forms = written(
    oneOf(PLAIN_DATES, DOUBTFUL_DATES),
    oneOf(PLAIN_CLOCKS, DOUBTFUL_CLOCKS),
    oneOf(zonesIn(PLAIN_ZONES), zonesIn(DOUBTFUL_ZONES)),
  );
  fc.assert(
    fc.property(forms, ([text, instant]) => {
      expect([instant, undefined], text).toContain(readTime(text)?.getTime());
    }),
    RUNS,
  );
});

const dashes = oneOf(['-', '–', ' - ', ' – ', ' to ', '/', '- ']);

test('a range of hours is null', () => {
  const clocks = oneOf(PLAIN_CLOCKS, DOUBTFUL_CLOCKS.slice(0, 2), [
    ({ h12, min }) => `${h12}:${min}`,
    ({ h12, half }) => `${h12}${half}`,
    ({ h12 }) => `${h12}`,
  ]);
  const dates = oneOf(PLAIN_DATES, DOUBTFUL_DATES);
  const lengths = fc.integer({ min: 1, max: 12 }).map((quarters) => quarters * 15 * MINUTE);
  const zones = oneOf(['', ' EST', ' (EST)', ' GMT']);
  const range = fc
    .tuple(instants, lengths, dates, joins, clocks, dashes, clocks, zones)
    .map(([instant, length, date, join, first, dash, last, zone]) => {
      const [start, end] = [partsOf(instant), partsOf(instant + length)];
      return date(start) + join + first(start) + dash + last(end) + zone;
    })
    // To a reader too, these are offsets: after seconds, or an earlier hour after an ISO date.
    .filter((text) => !/:\d\d:00(?: .\.m\.)?-\d\d|^\d{4}-.* \d\d:\d\d-1[0-2](?:$|[: ])/.test(text));
  fc.assert(
    fc.property(range, (text) => {
      expect(readTime(text), text).toBeNull();
    }),
    RUNS,
  );
});

test('a range of days is null', () => {
  const dates = oneOf(PLAIN_DATES, DOUBTFUL_DATES);
  const days = fc.integer({ min: 1, max: 40 });
  const property = fc.property(instants, days, dates, dashes, dates, (instant, n, a, dash, b) => {
    const [start, end] = [partsOf(instant), partsOf(instant + n * 1440 * MINUTE)];
    for (const text of [
      a(start) + dash + b(end),
      `${start.d}${dash}${end.d} ${end.mon} ${end.y}`,
    ]) {
      expect(readTime(text), text).toBeNull();
    }
  });
  fc.assert(property, RUNS);
});

test('what Intl writes in a locale is right', () => {
  const locales = 'en-US en-GB pt es fr de it nl sv da fi pl cs hu ru uk el tr he ar hi vi ja zh';
  const formats = locales.split(' ').flatMap((locale) =>
    ['full', 'long', 'medium', 'short'].map((dateStyle) => {
      const options = { dateStyle, timeStyle: 'short', timeZone: 'Asia/Tokyo' };
      return [locale, new Intl.DateTimeFormat(locale, options)];
    }),
  );
  const property = fc.property(instants, oneOf(formats), (instant, [locale, format]) => {
    const text = format.format(instant);
    expect(readTime(text, { locale, timeZone: 'Asia/Tokyo' }), text).toEqual(new Date(instant));
  });
  fc.assert(property, { ...RUNS, numRuns: 1000 });
});
