// Zones as text writes them: by name, as an offset, or as several of these at once.
import { formatFor, HOUR, MINUTE, toInstant, type Zone } from './zone.js';

/** Hours ahead of UTC, or a zone that has summer time. */
// prettier-ignore
const USUAL = new Map<string, number | string>(Object.entries({
  z: 0, ut: 0, utc: 0, gmt: 0,
  est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  et: 'America/New_York', ct: 'America/Chicago', mt: 'America/Denver', pt: 'America/Los_Angeles',
  akst: -9, akdt: -8, hst: -10, ndt: -2.5, brt: -3,
  wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, msk: 'Europe/Moscow',
  wat: 1, sast: 2, eat: 3, idt: 3, pkt: 5, wib: 7, hkt: 8, sgt: 8, jst: 9, kst: 9,
  awst: 8, acst: 9.5, acdt: 10.5, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
}));

const ATLANTIC =
  /Halifax|Moncton|Glace_Bay|Goose_Bay|Bermuda|Puerto_Rico|Santo_Domingo|Barbados|Port_of_Spain|Martinique|Canada\/Atlantic/;

/** What a name means to a reader in certain zones. */
const LOCAL: [name: string, hours: number, zones: RegExp][] = [
  ['cst', 8, /Shanghai|Chongqing|Harbin|Urumqi|Taipei|Macau|Hong_Kong|^PRC|^ROC/],
  ['cst', -5, /Havana|^Cuba/],
  ['cdt', -4, /Havana|^Cuba/],
  ['pst', 8, /Manila/],
  ['pst', 5, /Karachi/],
  ['bst', 1, /London|Belfast|Dublin|Jersey|Guernsey|Isle_of_Man|^GB/],
  ['bst', 6, /Dhaka/],
  ['ist', 5.5, /Calcutta|Kolkata|Colombo/],
  ['ist', 2, /Jerusalem|Tel_Aviv|^Israel/],
  ['ist', 1, /Dublin|^Eire/],
  ['ast', -4, ATLANTIC],
  ['adt', -3, ATLANTIC],
  ['ast', 3, /Riyadh|Baghdad|Qatar|Kuwait|Bahrain|Aden/],
  ['nst', -3.5, /St_Johns|Newfoundland/],
  ['gst', 4, /Dubai|Muscat/],
  ['mt', -7, /Phoenix|Arizona/],
];

const IN_FULL: [RegExp, string][] = [
  [/\b([ecmp])(?:astern|entral|ountain|acific) ([sd])(?:tandard|aylight) time\b/g, '$1$2t'],
  [/\b([ecmp])(?:astern|entral|ountain|acific)(?: time\b|(?=\)?$))/g, '$1t'],
  [/\bcentral european summer time\b/g, 'cest'],
  [/\bcentral european (?:standard )?time\b/g, 'cet'],
  [/\b(?:greenwich mean|coordinated universal) time\b/g, 'utc'],
  [/\bbritish summer time\b/g, 'utc+1'],
];

export const shortenZoneNames = (text: string): string =>
  IN_FULL.reduce((rest, [name, short]) => rest.replace(name, short), text);

const NAME = [...new Set([...USUAL.keys(), ...LOCAL.map(([name]) => name)])].join('|');
const REGION =
  '(?:africa|america|antarctica|asia|atlantic|australia|europe|indian|pacific)/[-a-z_/]+';
const OFFSET = '[-+]\\d\\d?(?::?\\d\\d)?\\b';
const TERM = ` ?(?:(?:${NAME})\\b|${REGION}|${OFFSET})`;

/** The source of a pattern for up to three ways of naming one zone, as in "GMT+0200 CEST". */
export const ZONE = `(?:${TERM}){1,3}`;

const WHOLE_ZONE = new RegExp(`^${ZONE}$`);
const TERMS = new RegExp(TERM, 'g');

export const isZone = (text: string): boolean => WHOLE_ZONE.test(text);

/** Beside an offset, "UTC" says only what that counts from. */
function termsOf(text: string): string[] {
  const terms = (text.match(TERMS) ?? []).map((term) => term.trim());
  return /\d/.test(text) ? terms.filter((term) => USUAL.get(term) !== 0 || term === 'wet') : terms;
}

const zoneOf = (meaning: number | string) =>
  typeof meaning === 'number' ? meaning * HOUR : meaning;

/** All that a term may mean. */
function meaningsOf(term: string): Zone[] {
  const offset = /^([-+])(\d\d?):?(\d\d)?$/.exec(term);
  if (offset) {
    const [, sign, hours, minutes = 0] = offset;
    if (+hours > 23 || +minutes > 59) return [];
    return [(sign === '+' ? 1 : -1) * (+hours * HOUR + +minutes * MINUTE)];
  }
  if (term.includes('/')) return exists(term) ? [term] : [];
  const local = LOCAL.filter(([name]) => name === term).map(([, hours]) => hours);
  return (USUAL.has(term) ? [USUAL.get(term)!, ...local] : local).map(zoneOf);
}

function exists(zone: string): boolean {
  try {
    formatFor(zone);
    return true;
  } catch {
    return false;
  }
}

/**
 * The zone that some texts name together, around a wall time. Null if they disagree, or if
 * `timeZone` does not settle a name with several meanings.
 */
export function readZone(texts: string[], wallTime: number, timeZone: string): Zone | null {
  const terms = [...new Set(texts.flatMap(termsOf))];
  if (terms.length === 0) return timeZone;
  if (terms.length > 1) return sharedOffset(terms, wallTime);
  const [term] = terms;
  const local = LOCAL.find(
    ([name, , zones]) =>
      name === term && zones.test(formatFor(timeZone).resolvedOptions().timeZone),
  );
  const meaning = local?.[1] ?? USUAL.get(term);
  if (meaning !== undefined) return zoneOf(meaning);
  return /[\d/]/.test(term) ? (meaningsOf(term)[0] ?? null) : null;
}

function sharedOffset(terms: string[], wallTime: number): number | null {
  // In the hour that the clocks show twice, a zone has both of its offsets.
  const offsetsOf = (zone: Zone) =>
    [wallTime, wallTime + HOUR].map((time) => time - toInstant(time, zone));
  const [first, ...others] = terms.map((term) => meaningsOf(term).flatMap(offsetsOf));
  const shared = new Set(first.filter((offset) => others.every((list) => list.includes(offset))));
  return shared.size === 1 ? [...shared][0] : null;
}
