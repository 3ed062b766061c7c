import { checkOptionNames } from '../../base/options.js';
import { following, followingSubtree, isElement, isText } from '../../dom/algorithms/walk.js';
import { Node, type Element } from '../../index.js';
import { kindOf, textOf } from '../nodes.js';
import { plainText } from '../plain-text.js';
import { shownText } from '../shown-text.js';
import { WEEKDAY } from './calendar.js';
import { readInstant, type Settings } from './instant.js';
import { withoutLabel, withoutRemark } from './labels.js';
import { languageOf } from './locale.js';
import { withoutUnits } from './units.js';
import { formatFor } from './zone.js';

/** Options of `readTime`. */
export interface TimeOptions {
  /** The attribute to read. By default `datetime`, then `content`, then the text. */
  attribute?: string;
  /** The IANA zone, `UTC` by default, of times that name none, and of a reader of `CST` or `BST`. */
  timeZone?: string;
  /** What "3 hours ago" counts from. By default the present. */
  now?: Date | number;
  /** The order of day, month and year in a date such as 03/04/2020. */
  order?: 'dmy' | 'mdy' | 'ymd';
  /** The language of the text beside English, such as `pt` or `de-AT`. */
  locale?: string;
}

/** No date is this long. */
const LONGEST_TEXT = 120;

/** The time that a node or text gives, or null if it is unreadable or ambiguous. */
export function readTime(
  source: Node | string | null | undefined,
  options: TimeOptions = {},
): Date | null {
  checkOptionNames(options, ['attribute', 'timeZone', 'now', 'order', 'locale'], 'readTime');
  const { attribute, timeZone = 'UTC', order, locale } = options;
  const now = Number(options.now ?? Date.now());
  if (Number.isNaN(now)) throw new TypeError('The option now must be a valid Date or a number');
  checkTimeOptions({ order, locale });
  for (const text of candidates(source, attribute)) {
    const instant = text ? readText(text, { timeZone, now, order }, locale) : null;
    if (instant !== null) return new Date(instant);
  }
  return null;
}

export function checkTimeOptions({ order, locale, timeZone }: TimeOptions): void {
  if (order !== undefined && !['dmy', 'mdy', 'ymd'].includes(order)) {
    throw new TypeError(`The option order must be 'dmy', 'mdy' or 'ymd', not "${order}"`);
  }
  if (locale !== undefined) languageOf(locale);
  if (timeZone !== undefined) formatFor(timeZone);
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
  if (!source.hasAttribute('datetime') && holdsRange(source)) return [];
  const dated = source.hasAttribute('datetime') ? source : source.querySelector('time[datetime]');
  // This attribute holds no range, so its offset is one even after a space.
  const datetime = dated?.getAttribute('datetime')!.replace(/(?<=^\d{4}-\d\d-\d\d) (?=\d\d:)/, 'T');
  return [datetime ?? null, source.getAttribute('content'), shownText(source) || textOf(source)];
}

/** Whether only a dash or "to" stands between its first two `time` elements. */
function holdsRange(element: Element): boolean {
  const [first, second] = element.querySelectorAll('time[datetime]');
  if (second === undefined) return false;
  let between = '';
  let node = followingSubtree(first, element);
  for (; node !== null && node !== second; node = following(node, element)) {
    if (isText(node)) between += node.nodeValue;
  }
  return /^(?:[-–—~〜]|to|till?|until|through)$/i.test(plainText(between));
}

/** A text that is one time in English and another in the locale's language is neither. */
function readText(source: string, settings: Settings, locale: string | undefined): number | null {
  const whole = plainText(source);
  if (whole.length > LONGEST_TEXT) return null;
  const bare = locale === undefined ? withoutRemark(whole) : whole;
  const text = withoutLabel(withoutUnits(bare.toLowerCase()));
  if (locale === undefined) return readInstant(text, settings);
  const { inEnglish, usualOrder } = languageOf(locale);
  const read = (version: string) => readInstant(version, { ...settings, usualOrder });
  // Feeds in any language write their dates in English, and start them with the day.
  const english = WEEKDAY.test(text) ? read(text) : null;
  if (english !== null) return english;
  const instants = new Set(inEnglish(text).map(read));
  instants.delete(null);
  return instants.size === 1 ? [...instants][0] : null;
}
