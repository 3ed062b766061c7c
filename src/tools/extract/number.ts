// The one number in a text such as "€1,299.50" or "−3,5 °C".
import { following, isElement, isText } from '../../dom/algorithms/walk.js';
import type { Node } from '../../index.js';
import { plainText } from '../plain-text.js';

/** Digits, with whatever might part their groups or their fraction. */
const DIGITS = /(?:(?<![\p{L}.])\.)?\d+(?:[.,'’]\d+| \d{3}(?!\d))*(?:e[-+]?\d+)?/gu;

/** Straight before the digits or their currency. */
const MINUS = /(?:^[-–] ?|[^-][-–])(?:\p{L}{0,2}\p{Sc} ?|\p{L}{3} )?$/u;

/** Accountants write a loss as "($5.00)" or "5-", and others mean no minus by it. */
const MAY_BE_NEGATIVE =
  /^(?:\(\p{Sc} ?[\d.,]+|\([\d.,]+ ?\p{Sc}|\p{Sc} ?\([\d.,]+|\(\d+[.,][\d.,]+)\)$|\d-$|\b(?:minus|negative) \p{Sc}?\d/iu;

/** The digits are not the whole amount. */
const SCALE =
  /^(?:[kmb]\b(?![/\d])| ?(?:[bmt]n\b|mio|mrd|mln|tsd|dozen|hundred|thousand|[mb]ill?[ihj][oóaöõã]|trillion|lakh|crore|mil\b|mille\b|mld|tys|тыс|млн|млрд|[万萬億亿千만억]))/i;

/** Beside a currency these are no metres or tonnes. */
const SCALE_OF_MONEY = /^ ?(?:[kmbt]|mm|cr|mds?)(?!\p{L})/iu;

const scales = new Map<string, Set<string>>();

/** The words of a language for thousands, millions and more, as Intl shortens numbers. */
function scalesOf(locale: string): Set<string> {
  if (!scales.has(locale)) {
    if (scales.size > 100) scales.clear();
    const amounts = [1e3, 1e5, 1e6, 1e7, 1e9, 1e12].flatMap((unit) =>
      [1, 1.5, 2, 5].map((n) => n * unit),
    );
    const words = (['short', 'long'] as const).flatMap((compactDisplay) => {
      const format = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay });
      const parts = amounts.flatMap((amount) => format.formatToParts(amount));
      return parts
        .filter(({ type }) => type === 'compact')
        .map(({ value }) => firstWord(plainText(value)));
    });
    scales.set(locale, new Set(words.filter(Boolean)));
  }
  return scales.get(locale)!;
}

/** Only in a single letter does case count: "M" is a million, and "m" a metre. */
function firstWord(text: string): string {
  const word = /^ ?([\p{L}\p{M}]+)(?![\p{L}\p{M}/])/u.exec(text)?.[1] ?? '';
  return word.length > 1 ? word.toLowerCase() : word;
}

function isScaled(text: string, after: string, locale: string): boolean {
  if (SCALE.test(after) || (SCALE_OF_MONEY.test(after) && /\p{Sc}/u.test(text))) return true;
  const word = firstWord(after);
  return word !== '' && (scalesOf(locale).has(word) || scalesOf('en').has(word));
}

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
  if (/[¼-¾⅐-⅞]|\d[²³¹⁰-⁹]|\d *[\n\t]\s*\d/.test(source)) return null;
  // As in m², a raised digit belongs to the unit.
  const text = plainText(source.replace(/[²³]/g, '')).replace(/(?<=\d)E(?=[-+]?\d)/, 'e');
  if (MAY_BE_NEGATIVE.test(text)) return null;
  const [match, another] = text.matchAll(DIGITS);
  if (!match || another || isScaled(text, text.slice(match.index + match[0].length), locale))
    return null;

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

/**
 * Whether some digits in `text` run together only because the tags between them are gone, as in
 * `19<sup>99</sup>` or `<del>40</del><ins>38</ins>`.
 */
export function joinsDigits(root: Node, text: string): boolean {
  const squeezed = text.replace(/\s/g, '');
  let digits = '';
  let parent: Node | null = null;
  for (let node: Node | null = root; node !== null; node = following(node, root)) {
    if (isElement(node)) parent = null;
    const data = isText(node) ? node.nodeValue!.trim() : '';
    if (data === '') continue;
    const start = digits !== '' && node.parentNode !== parent && /^\p{Nd}+/u.exec(data)?.[0];
    if (start && squeezed.includes(digits + start)) return true;
    digits = /\p{Nd}*$/u.exec(data.slice(-20))![0];
    parent = node.parentNode;
  }
  return false;
}
