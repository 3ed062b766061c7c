// Puts a time into English word by word, with a vocabulary learnt from how Intl writes times.
import { plainText } from '../plain-text.js';
import { MONTHS, type DateOrder } from './calendar.js';
import { isZone } from './zone-names.js';

export interface Language {
  /** Each way to understand lower-case text, the text itself among them. */
  inEnglish: (text: string) => string[];
  usualOrder: DateOrder | undefined;
}

/** What each word may mean in English. A word that only joins others means ''. */
type Vocabulary = Map<string, Set<string>>;

/** People leave out accents, and Turkish has two kinds of i. */
const fold = (text: string) =>
  plainText(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('ı', 'i')
    .replaceAll('’', "'");

const languages = new Map<string, Language>();

export function languageOf(locale: string): Language {
  if (!languages.has(locale)) {
    if (languages.size > 100) languages.clear();
    languages.set(locale, learn(checked(locale)));
  }
  return languages.get(locale)!;
}

/** Intl would fall back on the machine's own language without a word. */
function checked(locale: string): string {
  const isTag = typeof locale === 'string' && /^[a-z]{2,3}(?:-[a-z\d]+)*$/i.test(locale);
  if (isTag && Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return locale;
  throw new RangeError(`The locale must be one that Intl knows, such as pt-BR, not "${locale}"`);
}

function partsIn(locale: string, options: Intl.DateTimeFormatOptions, times: number[]) {
  const fixed = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  const format = new Intl.DateTimeFormat(locale, { ...options, ...fixed });
  return times.map((time) => format.formatToParts(time));
}

function vocabularyOf(locale: string): Vocabulary {
  const words: Vocabulary = new Map();
  const add = (written: string, meaning: string) => {
    const word = fold(written).replace(/^[ ,.]+|[ ,.]+$/g, '');
    if (!/\p{L}/u.test(word)) return;
    words.set(word, (words.get(word) ?? new Set<string>()).add(meaning));
  };
  const learnFrom = (options: Intl.DateTimeFormatOptions, times: number[]) =>
    partsIn(locale, options, times).forEach((parts, index) => {
      const date = new Date(times[index]);
      const hour = date.getUTCHours();
      for (const { type, value } of parts) {
        if (type === 'month') add(value, MONTHS[date.getUTCMonth()]);
        // Which day of the week it is does not matter.
        else if (type === 'weekday') [value, value.split('-')[0]].forEach((day) => add(day, 'mon'));
        // A word for the evening or the night says of no hour which half of the day it is in.
        else if (type === 'dayPeriod' && hour > 9 && hour < 17) add(value, hour < 12 ? 'am' : 'pm');
        else if (type === 'era') add(value, '');
        else if (type === 'literal') value.split(/[\s,]+/).forEach((word) => add(word, ''));
      }
    });
  const months = MONTHS.map((_, month) => Date.UTC(2020, month, 15));
  const week = months.slice(0, 7).map((_, day) => Date.UTC(2020, 0, 1 + day, 1 + day * 3));
  for (const width of ['long', 'short'] as const) {
    // A name may change its form when it stands in a date.
    learnFrom({ month: width }, months);
    learnFrom({ day: 'numeric', month: width, year: 'numeric' }, months);
    learnFrom({ weekday: width }, week);
  }
  learnFrom({ dateStyle: 'full', timeStyle: 'short' }, week);
  learnFrom({ dateStyle: 'long', timeStyle: 'short' }, week);
  learnFrom({ dateStyle: 'medium' }, months);
  learnFrom({ hour: 'numeric', hour12: true }, week);
  learnFrom({ hour: 'numeric' }, week);

  const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
  ['2 days ago', 'yesterday', 'today', 'tomorrow'].forEach((meaning, index) => {
    const word = relative.format(index - 2, 'day');
    if (!/\p{Nd}/u.test(word)) add(word, meaning);
  });
  addShortenings(words);
  return words;
}

/** People shorten names to three or four letters, whatever Intl does. */
function addShortenings(words: Vocabulary): void {
  const shortenings: Vocabulary = new Map();
  for (const [word, meanings] of words) {
    const named = [...meanings].filter((meaning) => meaning === 'mon' || MONTHS.includes(meaning));
    for (const short of /^\p{L}+$/u.test(word) ? [word.slice(0, 3), word.slice(0, 4)] : []) {
      shortenings.set(short, new Set([...(shortenings.get(short) ?? []), ...named]));
    }
  }
  for (const [short, meanings] of shortenings) {
    if (!words.has(short) && meanings.size > 0) words.set(short, meanings);
  }
}

/** Chinese is written with and without spaces around a number. */
const phraseOf = (text: string) => text.replace(/ ?\d+ ?/, '#');

/** Phrases such as "vor # Stunden", each with its English. */
function relativePhrasesOf(locale: string): Map<string, string> {
  const phrases = new Map<string, string>();
  const format = new Intl.RelativeTimeFormat(locale);
  for (const unit of ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const) {
    // Between them, these numbers take every form of the plural.
    for (const count of [1, 2, 3, 5, 11, 21, 100, -1, -2, -3, -5, -11, -21, -100]) {
      const phrase = phraseOf(fold(format.format(count, unit)));
      const number = phrase.includes('#') ? '#' : Math.abs(count);
      phrases.set(phrase, count < 0 ? `${number} ${unit} ago` : `in ${number} ${unit}`);
    }
  }
  return phrases;
}

function orderOf(locale: string, style: Intl.DateTimeFormatOptions): DateOrder | undefined {
  // English is written both ways, so it takes a region to tell.
  if (/^en$/i.test(locale)) return undefined;
  const [parts] = partsIn(locale, style, [0]);
  const order = parts
    .map(({ type }) => (/^(?:day|month|year)$/.test(type) ? type[0] : ''))
    .join('');
  return (['dmy', 'mdy', 'ymd'] as const).find((known) => known === order);
}

/** Two small numbers around a name, and no year in full. */
const SHORT_DATE = /^(?!.*\d{4})\d\d\.? [\p{L}\p{M}]+\.? \d\d?(?![\d:])/u;

/** More than any date has. */
const MOST_VERSIONS = 64;

function learn(locale: string): Language {
  const words = vocabularyOf(locale);
  const phrases = relativePhrasesOf(locale);
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const hasYearFirst =
    orderOf(locale, { year: '2-digit', month: 'short', day: 'numeric' }) === 'ymd';
  const escaped = [...words.keys()]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  // In these scripts a word need not have a space before it.
  const letter = '(?![\\p{sc=Han}\\p{sc=Thai}\\p{sc=Hebrew}])[\\p{L}\\p{M}]';
  const word = new RegExp(`(?<!${letter})(${escaped.join('|')})(?!${letter})\\.?`, 'u');

  function translate(text: string): string[] {
    const phrase = phrases.get(phraseOf(text));
    if (phrase) return [phrase.replace('#', /\d+/.exec(text)?.[0] ?? '')];
    let versions = [''];
    // An ordinal, as in "1er" and "1º", is a day.
    const pieces = text.replace(/(?<=\d)\.?(?:er|[oe°]|:[ae])(?= )/, '').split(word);
    for (const [index, piece] of pieces.entries()) {
      // "PT" is Friday in Polish, but after a clock it is a zone.
      const isKept = index % 2 === 0 || (isZone(piece) && /\d:\d\d/.test(versions[0]));
      const meanings = isKept ? [piece] : [...words.get(piece)!].map((one) => ` ${one} `);
      versions = versions.flatMap((start) => meanings.map((meaning) => start + meaning));
      if (versions.length > MOST_VERSIONS) return [];
    }
    // With its joining word gone, the 12 of "10 de maio às 12" would pass for a year.
    const hasJoin = pieces.some((piece, index) => index % 2 === 1 && words.get(piece)!.has(''));
    if (hasJoin && !/\d{4}/.test(text)) {
      versions = versions.filter((version) => !MONTHS.some((month) => version.includes(month)));
    }
    return versions.map((version) =>
      version
        .replace(/ +/g, ' ')
        .replace(/(?<!\d:\d\d )\b([ap]m) (\d\d?:\d\d(?::\d\d)?)/, '$2 $1')
        .trim(),
    );
  }

  return {
    usualOrder: orderOf(locale, { dateStyle: 'short' }),
    inEnglish(source) {
      const text = calendar === 'buddhist' ? source.replace(/\b2[45]\d\d\b/, commonYear) : source;
      // Hungarian "24. máj. 13." starts with the year, which nothing in the text shows.
      if (hasYearFirst && SHORT_DATE.test(text)) return [];
      const versions = [text, ...translate(fold(text))];
      const isHijri = /^(?:ar|ur)\b/i.test(locale) && /(?<![\d+-])1[34]\d\d(?!\d)/.test(text);
      // Where another calendar is at home, other years are its own.
      const isCommonEra = (calendar === 'gregory' && !isHijri) || /(?<!\d)(?:19|20)\d\d/.test(text);
      return isCommonEra ? versions : versions.filter((version) => /ago$|^in |day\b/.test(version));
    },
  };
}

const commonYear = (buddhistYear: string) => String(+buddhistYear - 543);
