import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTMLFragment } from '../../../src/index.js';
import { readTime } from '../../../src/tools/index.js';

const now = new Date('2024-03-31T12:00:00Z');
const read = (source, options?) => readTime(source, { now, ...options })?.toISOString() ?? null;
const iso = (text) => new Date(text).toISOString();
const element = (markup) => parseHTMLFragment(markup).firstElementChild;

describe('readTime', () => {
  test.each([
    ['2013-05-22', '2013-05-22'],
    ['2013-05', '2013-05-01'],
    ['2013/5/2', '2013-05-02'],
    ['0099-01-02', '0099-01-02'],
    ['2013-05-22T02:42Z', '2013-05-22T02:42Z'],
    ['2013-05-22T02:42:34.1239+05:30', '2013-05-21T21:12:34.123Z'],
    ['2013-05-22 02:42:34,5 -07', '2013-05-22T09:42:34.500Z'],
    ['20130522T024234Z', '2013-05-22T02:42:34Z'],
    ['2013-05-22T24:00', '2013-05-23'],
    ['2013-W21-3', '2013-05-22'],
    ['2020-W53', '2020-12-28'],
    ['2013-142', '2013-05-22'],
    ['Wed, 22 May 2013 02:42:34 +0200', '2013-05-22T00:42:34Z'],
    ['Wed, 22 May 13 02:42 EST', '2013-05-22T07:42Z'],
    ['Wednesday, 22-May-13 02:42:34 GMT', '2013-05-22T02:42:34Z'],
    ['Wed May 22 2013 02:42:34 GMT+0200 (Central European Summer Time)', '2013-05-22T00:42:34Z'],
    ['Wed May 22 02:42:34 +0000 2013', '2013-05-22T02:42:34Z'],
    [' May\u00a022,\n2013 ', '2013-05-22'],
    ['Sept. 3rd, 2013 at 12:05 a.m.', '2013-09-03T00:05Z'],
    ['May 22, 2013, 3pm PDT', '2013-05-22T22:00Z'],
    ['12:30 PM, 1st of August 2013', '2013-08-01T12:30Z'],
    ['March 2013', '2013-03-01'],
    ['25/12/2020', '2020-12-25'],
    ['12/25/2020 8:00', '2020-12-25T08:00Z'],
    ['03.03.2020', '2020-03-03'],
    ['just now', '2024-03-31T12:00Z'],
    ['3 hours ago', '2024-03-31T09:00Z'],
    ['about an hour ago', '2024-03-31T11:00Z'],
    ['1h 30m ago', '2024-03-31T10:30Z'],
    ['two weeks and 1 day ago', '2024-03-16T12:00Z'],
    ['1 month ago', '2024-02-29T12:00Z'],
    ['last year', '2023-03-31T12:00Z'],
    ['in 2 days', '2024-04-02T12:00Z'],
    ['Yesterday', '2024-03-30T12:00Z'],
    ['yesterday at 5:30 pm', '2024-03-30T17:30Z'],
  ])('reads %j', (text, expected) => {
    expect(read(text)).toBe(iso(expected));
  });

  test.each([
    '',
    'soon',
    '42',
    '2013',
    '10:30',
    'May 22',
    'Item 1',
    '03/04/2020',
    '01.02.03',
    '2013-02-30',
    '2013-13-01',
    '2013-366',
    '2021-W53',
    '2013-05-22 25:00',
    '2013-05-22 10:61',
    'May 22, 2013 13pm',
    'Maybe 22, 2013',
    '22 May 2013 10:00 XYZ',
    '3 parsecs ago',
    'constructor',
    '1 ago',
    null,
    undefined,
  ])('gives null for %j', (text) => {
    expect(read(text)).toBeNull();
  });

  test('reads an ambiguous date in the order given', () => {
    expect(read('03/04/2020', { order: 'dmy' })).toBe(iso('2020-04-03'));
    expect(read('03/04/2020', { order: 'mdy' })).toBe(iso('2020-03-04'));
    expect(read('03/04/20', { order: 'ymd' })).toBe(iso('2003-04-20'));
    expect(read('25/12/2020', { order: 'mdy' })).toBeNull();
  });

  test.each([
    ['2013-05-22 02:42:34', 'America/New_York', '2013-05-22T06:42:34Z'],
    ['2013-01-22', 'Asia/Kathmandu', '2013-01-21T18:15Z'],
    ['2013-05-22 02:42Z', 'Asia/Tokyo', '2013-05-22T02:42Z'],
    ['2024-03-31 02:30', 'Europe/Paris', '2024-03-31T01:30Z'],
    ['2024-10-27 02:30', 'Europe/Paris', '2024-10-27T00:30Z'],
    ['2024-10-27 03:30', 'Europe/Paris', '2024-10-27T02:30Z'],
    ['yesterday', 'Europe/Paris', '2024-03-30T13:00Z'],
    ['24 hours ago', 'Europe/Paris', '2024-03-30T12:00Z'],
    ['today 9:00', 'Pacific/Auckland', '2024-03-31T20:00Z'],
  ])('reads %j in %s', (text, timeZone, expected) => {
    expect(read(text, { timeZone })).toBe(iso(expected));
  });

  test('prefers the attributes of a node to its text', () => {
    expect(read(element('<time datetime=2013-05-22>today</time>'))).toBe(iso('2013-05-22'));
    expect(read(element('<p>By A, <time datetime=2013-05-22></time>'))).toBe(iso('2013-05-22'));
    expect(read(element('<meta content=2013-05-22>'))).toBe(iso('2013-05-22'));
    expect(read(element('<b> May 22, 2013 </b>'))).toBe(iso('2013-05-22'));
    expect(read(element('<b title=2013-05-22>today'), { attribute: 'title' })).toBe(
      iso('2013-05-22'),
    );
    expect(read(element('<b>today'), { attribute: 'title' })).toBeNull();
  });

  test('refuses wrong arguments', () => {
    expect(() => read('2013-05-22', { timeZone: 'Mars/Olympus' })).toThrow(RangeError);
    expect(() => read('x', { order: 'DMY' })).toThrow(TypeError);
    expect(() => read('x', { now: new Date('x') })).toThrow(TypeError);
    expect(() => read(5)).toThrow('a node or a string');
  });

  test('reads back what Date writes', () => {
    const seconds = fc.integer({ min: 0, max: 4e9 }).map((n) => new Date(n * 1000));
    const property = fc.property(seconds, (date) => {
      const local = date.toLocaleString('en-US', {
        timeZone: 'Asia/Tokyo',
        dateStyle: 'long',
        timeStyle: 'medium',
      });
      for (const text of [date.toISOString(), date.toUTCString(), local]) {
        expect(readTime(text, { timeZone: 'Asia/Tokyo' }), text).toEqual(date);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});

test('does not take the end of a range for an offset', () => {
  expect(readTime('May 22, 2013 10:00-11:00')).toBe(null);
  expect(readTime('2013-05-22T10:00-11:00')).toEqual(new Date('2013-05-22T21:00Z'));
});

test.each([
  ['May 22, 2013 3pm (EST)', {}, '2013-05-22T20:00Z'],
  ['May 22, 2013 3pm (Eastern Time)', {}, '2013-05-22T19:00Z'],
  ['Updated: June 4, 2013, 4:56 PM ET', {}, '2013-06-04T20:56Z'],
  ['Jan 4, 2013, 4:56 PM PT', {}, '2013-01-05T00:56Z'],
  ['May 22, 2013 (Reuters)', {}, '2013-05-22'],
  ['Posted 3 hours ago', {}, '2024-03-31T09:00Z'],
  ['2013-05-22T10.5Z', {}, '2013-05-22T10:30Z'],
  ['20130522T1030,25+02', {}, '2013-05-22T08:30:15Z'],
  ['20130719054714', {}, '2013-07-19T05:47:14Z'],
  ['2024-07-29+02:00', {}, '2024-07-28T22:00Z'],
  ['2024-07-29-05:00', {}, '2024-07-29T05:00Z'],
  ['2024-07-29Z', { timeZone: 'Asia/Tokyo' }, '2024-07-29'],
  ['2013-05-15 15:54-05:00', {}, '2013-05-15T20:54Z'],
  ['2013-05-22T10:00[Europe/Paris]', {}, '2013-05-22T08:00Z'],
  ['2018-07-17 16:00 CST', { timeZone: 'Asia/Shanghai' }, '2018-07-17T08:00Z'],
  ['2018-07-17 16:00 CST', { timeZone: 'America/New_York' }, '2018-07-17T22:00Z'],
  ['2018-07-17 16:00 IST', { timeZone: 'Asia/Kolkata' }, '2018-07-17T10:30Z'],
  ['2018-07-17 16:00 IST', { timeZone: 'Europe/Dublin' }, '2018-07-17T15:00Z'],
  ['18.55 BST on Thursday 18 July 2013', { timeZone: 'Europe/London' }, '2013-07-18T17:55Z'],
  ['today at 5pm EST', { now: new Date('2024-01-10T02:00Z') }, '2024-01-09T22:00Z'],
  ['13-May-22', { order: 'ymd' }, '2013-05-22'],
  ['2013年5月22日(水) 午後3時5分', {}, '2013-05-22T15:05Z'],
  ['Seg, 24 Set 2018 19:42:40 -0300', { locale: 'pt' }, '2018-09-24T22:42:40Z'],
  ['Mon, 24 Set 2018', { locale: 'pt' }, '2018-09-24'],
  ['Tue, 05 Mar 2013', { locale: 'fi' }, '2013-03-05'],
  ['mar, 5 mar 2013', { locale: 'es' }, '2013-03-05'],
  ['Publié le 1er fevrier 2013 à 10h30', { locale: 'fr' }, '2013-02-01T10:30Z'],
  ['Mittwoch, den 22. Mai 2013, 14.30 Uhr', { locale: 'de' }, '2013-05-22T14:30Z'],
  ['22 maja 2013 10:00 PT', { locale: 'pl' }, '2013-05-22T17:00Z'],
  ['22 พฤษภาคม 2556', { locale: 'th' }, '2013-05-22'],
  ['um 12:15 am 03.05.2024', { locale: 'de' }, '2024-05-03T12:15Z'],
  ['2024年5月3日 晚上8:30', { locale: 'zh' }, '2024-05-03T20:30Z'],
  ['2024年5月3日 中午12:30', { locale: 'zh-TW' }, '2024-05-03T12:30Z'],
  ['3 小时前', { locale: 'zh' }, '2024-03-31T09:00Z'],
  ['22 May 2013 (age 45)', {}, '2013-05-22'],
  ['vor 3 Stunden', { locale: 'de' }, '2024-03-31T09:00Z'],
  ['gestern um 17:30', { locale: 'de' }, '2024-03-30T17:30Z'],
  ['03/04/2020', { locale: 'en-GB' }, '2020-04-03'],
  ['03/04/2020', { locale: 'de', order: 'mdy' }, '2020-03-04'],
])('reads %j with %j', (text, options, expected) => {
  expect(read(text, options)).toBe(iso(expected));
});

test.each([
  ['May 22, 2013 7:30pm-9:30'],
  ['2013-05-22 10:00-11:00'],
  ['2013-05-22T10:00-17:00'],
  ['2013-05-22 10:00 EST-11:00'],
  ['22 May - 23'],
  ['June 11 1825 GMT'],
  ['22 May 10 - 11am'],
  ['2018-07-17 16:00 BST'],
  ['2018-07-17 16:00 EST (PST)'],
  ['May 22, 2013 3pm (Tokyo)'],
  ['2 days ago (May 22, 2013)'],
  ['May 2013 10:00'],
  ['last week at 10:00'],
  ['Version: 10.10.10'],
  ['EST: May 22, 2013 3pm'],
  ['Published May 22, 2013 Updated May 23, 2013'],
  ['Seg, 24 Set 2018 19:42:40 -0300'],
  ['03/04/2020', 'en'],
  ['10 de maio às 12', 'pt'],
  ['5 jui 2013', 'fr'],
  ['1392/3/1', 'fa'],
  ['1445/10/24', 'ar'],
  ['24. máj. 13.', 'hu'],
  ['2024年5月3日 晚上12:30', 'zh-TW'],
  ['22 May 2013 (to 24 May)'],
  ['22 May 2013 (- 24 May)'],
  ['22 (23) May 2013'],
  ['22 May 1713 (Julian)'],
])('gives null for %j in the locale %s', (text, locale) => {
  expect(read(text, { locale })).toBeNull();
});

test('reads the text of an element as it is shown', () => {
  expect(read(element('<p>May 22, 2013<br>3pm<script>x</script>'))).toBe(iso('2013-05-22T15:00Z'));
  expect(read(element('<p>1<br>2 May 2013'))).toBeNull();
  expect(read(element('<time datetime="2013-05-22 03:00-05:00">'))).toBe(iso('2013-05-22T08:00Z'));
});

test('gives null for an element that holds a range of two times', () => {
  const pair = (join) =>
    element(`<p><time datetime=2013-05-22>a</time>${join}<time datetime=2013-05-24>b</time>`);
  expect(read(pair(' <i>–</i> '))).toBeNull();
  expect(read(pair(' to '))).toBeNull();
  expect(read(pair(', updated '))).toBe(iso('2013-05-22'));
});

test.each(['xx', 'pt_BR', '', 5])('refuses the locale %j', (locale) => {
  expect(() => read('today', { locale })).toThrow('The locale must be one that Intl knows');
});
