// Reads lower-case English text that names one time, from its parts.
import { readDate, WEEKDAY, type DateOrder } from './calendar.js';
import { takeClock } from './clock.js';
import { isLabel, withoutLabel } from './labels.js';
import { addSpan, readRelative } from './relative.js';
import { DAY, toInstant, toWallTime } from './zone.js';
import { isZone, readZone, shortenZoneNames, ZONE } from './zone-names.js';

export interface Settings {
  timeZone: string;
  now: number;
  order?: DateOrder;
  usualOrder?: DateOrder;
}

/** As in "+0200 (CEST)" and "+02:00[Europe/Paris]". */
const COMMENT = / ?(?:\(([^()]*)\)|\[([^[\]]*)\])/g;

/** As in "2024-07-29+02:00", which XML Schema allows, and "22 May 2013 GMT". */
const DATE_WITH_ZONE = new RegExp(
  `^(\\d{4}-\\d\\d-\\d\\d(?=z$|[-+]\\d\\d:\\d\\d$)|.*\\d(?= [a-z]))(${ZONE})$`,
);

/** A comment that gives the end of a range, another day, or another calendar. */
const CHANGES_THE_DATE =
  /^(?:[-–—~]|(?:to|till?|until|through|thru|or|and)\b).*\d|^\d\d?(?: ?[-–—] ?\d\d?)?$|^(?:bce?|b\.c\.|julian|o\.s\.|old style)$/;

const tidy = (text: string) => text.replace(/ +/g, ' ').replace(/^[ ,]+|[ ,]+$|(?<=\w\w)\.$/g, '');

export function readInstant(source: string, settings: Settings): number | null {
  const comments: string[] = [];
  const text = shortenZoneNames(source).replace(COMMENT, (_, round, square) => {
    comments.push((round ?? square).trim());
    return ' ';
  });
  // A time may stand wholly in brackets.
  if (tidy(text) === '' && comments.length === 1) {
    return readInstant(withoutLabel(comments[0]), settings);
  }
  if (comments.some((comment) => CHANGES_THE_DATE.test(comment) && !isZone(comment))) return null;
  return readParts(tidy(text), comments, settings);
}

function readParts(text: string, comments: string[], settings: Settings): number | null {
  const { timeZone, now } = settings;
  const clock = takeClock(text);
  const dated = clock ? null : DATE_WITH_ZONE.exec(text);
  const dateText = tidy(clock?.rest ?? dated?.[1] ?? text);
  const zones = zonesNamed(clock?.zone ?? dated?.[2] ?? '', comments, clock !== null);
  if (zones === null) return null;
  // In "June 11 1825 GMT" the four digits are a clock.
  if (!clock && zones.some(Boolean) && /(?:^| )(?:1\d|2[1-3])[0-5]\d(?:$|[ ,])/.test(dateText)) {
    return null;
  }

  const span = readRelative(dateText);
  const day = span ? null : readDate(dateText, { ...settings, needsDay: clock !== null });
  if (span === null && day === null) return null;
  const sinceMidnight = clock?.sinceMidnight ?? 0;
  const zone = readZone(zones, day === null ? now : day + sinceMidnight, timeZone);
  if (zone === null) return null;
  if (span === null) return toInstant(day! + sinceMidnight, zone);

  // The date in "2 days ago (May 22)" is the better of the two, and the two may not agree.
  if (comments.some((comment) => /\d/.test(comment) && !isZone(comment))) return null;
  const instant = addSpan(now, span, zone);
  if (clock === null) return instant;
  // "Last week" and "3 hours ago" name no day for a clock to be on.
  if (span.months !== 0 || span.milliseconds !== 0 || /^(?:last|next) /.test(dateText)) return null;
  return toInstant(Math.floor(toWallTime(instant, zone) / DAY) * DAY + sinceMidnight, zone);
}

/** The texts that name the zone. Null if a comment might change the time in a way not known. */
function zonesNamed(own: string, comments: string[], hasClock: boolean): string[] | null {
  if (comments.some((comment) => /^[ap]\.?m\b/.test(comment))) return null;
  if (/\d/.test(own)) return [own];
  const others = comments.filter((comment) => !isZone(comment) && !isAside(comment));
  const isDoubtful = (comment: string) =>
    own ? /\btime\b/.test(comment) : hasClock || /\d:\d|\d ?[ap]\.?m\b/.test(comment);
  return others.some(isDoubtful) ? null : [own, ...comments.filter(isZone)];
}

const isAside = (comment: string) =>
  comment.replace(WEEKDAY, '').trim() === '' ||
  isLabel(comment) ||
  readRelative(withoutLabel(comment)) !== null;
