// The primitive datatypes. Each works on text whose white space has been normalised.
import { expand, type PrefixLookup } from '../names.js';
import { quote } from '../wording.js';
import { compareDecimals, decimalKey, order } from './decimals.js';
import { checkURI, countCodePoints, isBase64, isQName, withoutSpaces } from './lexical.js';
import { Calendar, compareDurations, DURATION, durationKey } from './times.js';

/** A way of writing values. */
export interface Form {
  /** What a value must be, to follow "is not". */
  readonly label: string;
  /** True if the text is right. If not, false or a reason. */
  check(text: string, lookup: PrefixLookup): boolean | string;
}

export interface Primitive {
  readonly name: string;
  /** Null if any text will do. */
  readonly form: Form | null;
  /** The same for two valid texts just when they have the same value. */
  key(text: string, lookup: PrefixLookup): string;
  /** For an ordered type: negative, zero or positive, or NaN if the two have no order. */
  compare?(a: string, b: string): number;
  /** For a type that takes the length facets. Null if they allow every value. */
  readonly length?: { readonly unit: string; of(text: string): number } | null;
}

const same = (text: string): string => text;

export const written = (label: string, pattern: RegExp): Form => ({
  label,
  check: (text) => pattern.test(text),
});

const CHARACTERS = { unit: 'character', of: countCodePoints };

function floating(name: string, round: (value: number) => number): Primitive {
  const valueOf = (text: string) => round(Number(text.replace('INF', 'Infinity')));
  return {
    name,
    form: written(
      'a number such as 1234.5 or 1.2E3',
      /^(?:[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|-?INF|NaN)$/,
    ),
    key: (text) => String(valueOf(text)),
    compare: (a, b) => (a === b ? 0 : order(valueOf(a), valueOf(b))),
  };
}

function calendar(name: string, layout: string, label: string): Primitive {
  const type = new Calendar(layout);
  return {
    name,
    form: { label, check: (text) => type.check(text) },
    key: (text) => type.key(text),
    compare: (a, b) => type.compare(a, b),
  };
}

function qualified(name: string): Primitive {
  const check: Form['check'] = (text, lookup) =>
    isQName(text) &&
    (expand(text, lookup) !== null || `the prefix ${quote(text.split(':')[0])} is not declared`);
  return {
    name,
    form: { label: 'a name with an optional prefix', check },
    key(text, lookup) {
      const { namespace, localName } = expand(text, lookup)!;
      return `${localName} ${namespace ?? ''}`;
    },
    length: null,
  };
}

export const STRING: Primitive = { name: 'string', form: null, key: same, length: CHARACTERS };

export const PRIMITIVES: readonly Primitive[] = [
  STRING,
  {
    name: 'boolean',
    form: written('true, false, 1 or 0', /^(?:true|false|1|0)$/),
    key: (text) => String(text === 'true' || text === '1'),
  },
  {
    name: 'decimal',
    form: written('a number such as 1234.5', /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)$/),
    key: decimalKey,
    compare: compareDecimals,
  },
  floating('float', Math.fround),
  floating('double', Number),
  {
    name: 'duration',
    form: written('a duration such as P1Y2M3D or PT1H30M', DURATION),
    key: durationKey,
    compare: compareDurations,
  },
  calendar('dateTime', 'Y-M-DTt', 'a date and time of the form YYYY-MM-DDThh:mm:ss'),
  calendar('time', 't', 'a time of the form hh:mm:ss'),
  calendar('date', 'Y-M-D', 'a date of the form YYYY-MM-DD'),
  calendar('gYearMonth', 'Y-M', 'a year and month of the form YYYY-MM'),
  calendar('gYear', 'Y', 'a year of the form YYYY'),
  calendar('gMonthDay', '--M-D', 'a month and day of the form --MM-DD'),
  calendar('gDay', '---D', 'a day of the form ---DD'),
  calendar('gMonth', '--M', 'a month of the form --MM'),
  {
    name: 'hexBinary',
    form: {
      label: 'pairs of hexadecimal digits',
      check: (text) => text.length % 2 === 0 && !/[^\da-f]/i.test(text),
    },
    key: (text) => text.toUpperCase(),
    length: { unit: 'byte', of: (text) => text.length / 2 },
  },
  {
    name: 'base64Binary',
    form: { label: 'base64 data', check: isBase64 },
    key: withoutSpaces,
    length: { unit: 'byte', of: (text) => Math.floor(text.replace(/[ =]/g, '').length * 0.75) },
  },
  { name: 'anyURI', form: { label: 'a URI', check: checkURI }, key: same, length: CHARACTERS },
  qualified('QName'),
  qualified('NOTATION'),
];
