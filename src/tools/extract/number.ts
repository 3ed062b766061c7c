// The one number in a text such as "€1,299.50" or "−3,5 °C".
import { plainText } from '../plain-text.js';

/** Digits, with whatever might part their groups or their fraction. */
const DIGITS = /(?:(?<![\p{L}.])\.)?\d+(?:[.,'’]\d+| \d{3}(?!\d))*(?:e[-+]?\d+)?/gu;

/** Straight before the digits or their currency. */
const MINUS = /(?:^[-–] ?|[^-][-–])(?:\p{L}{0,2}\p{Sc} ?|\p{L}{3} )?$/u;

/** Accountants write a loss as "($5.00)" or "5-", and others mean no minus by it. */
const MAY_BE_NEGATIVE = /^\((?:\p{Sc}[\d.,]+|\d+[.,][\d.,]+)\)$|\d-$/u;

/** The digits are not the whole amount. */
const SCALE =
  /^(?:[kmb]\b(?![/\d])| ?(?:bn|mio|mrd|mln|tsd|thousand|[mb]ill?i[oóaö]|trillion|lakh|crore|mil\b|mille\b|mld|tys|тыс|млн|млрд|[万萬億亿千만억]))/i;

const marks = new Map<string, string>();

function decimalMarkOf(locale: string): string {
  if (!marks.has(locale)) {
    if (marks.size > 100) marks.clear();
    marks.set(locale, new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5)[1]);
  }
  return marks.get(locale)!;
}

/** Null if the text has no number, or several, or one that is not written in full. */
export function readNumber(source: string, locale = 'en'): number | null {
  if (/[¼-¾⅐-⅞]|\d[²³¹⁰-⁹]/.test(source)) return null;
  // As in m², a raised digit belongs to the unit.
  const text = plainText(source.replace(/[²³]/g, '')).replace(/(?<=\d)E(?=[-+]?\d)/, 'e');
  if (MAY_BE_NEGATIVE.test(text)) return null;
  const [match, another] = text.matchAll(DIGITS);
  if (!match || another || SCALE.test(text.slice(match.index + match[0].length))) return null;

  const [digits, exponent = '0'] = match[0].split('e');
  const own = decimalMarkOf(locale);
  // The other mark is tried only where the locale's own makes no sense, as in English "38,50".
  const plain = withMark(digits, own) ?? withMark(digits, own === '.' ? ',' : '.');
  const value = Number(`${plain}e${exponent}`);
  if (!Number.isFinite(value) || (exponent === '0' && value > Number.MAX_SAFE_INTEGER)) return null;
  const before = text.slice(0, match.index);
  // After a word it may be a hyphen, as in "SKU-5".
  const [, word] = /(\p{L}+)[-–]$/u.exec(before.slice(-8)) ?? [];
  if (word && !Intl.supportedValuesOf('currency').includes(word)) return null;
  return MINUS.test(before) ? 0 - value : value;
}

/** Groups are of three digits, or in India of two before the last. */
const WHOLE = /^(?:\d*|[1-9]\d{0,2}(?:(\D)\d{3})(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/;

function withMark(digits: string, mark: string): string | null {
  const [whole, fraction = '', extra] = digits.split(mark);
  const isSound = extra === undefined && /^\d*$/.test(fraction) && WHOLE.test(whole);
  return isSound ? `${whole.replace(/\D/g, '')}.${fraction}` : null;
}
