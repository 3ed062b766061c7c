// Exact decimals of any length, worked on as text.
import { Char } from '../../base/characters.js';

/** A double tells apart, and orders, all decimals that are written in this many characters. */
const SAFE_LENGTH = 15;

interface Decimal {
  readonly sign: number;
  /** With no leading zero. */
  readonly whole: string;
  /** With no trailing zero. */
  readonly fraction: string;
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === Char.Zero) end--;
  return digits.slice(0, end);
}

export function readDecimal(text: string): Decimal {
  const point = text.indexOf('.');
  const whole = (point < 0 ? text : text.slice(0, point)).replace(/^[-+]?0*/, '');
  const fraction = point < 0 ? '' : withoutTrailingZeros(text.slice(point + 1));
  const sign = whole === '' && fraction === '' ? 0 : text[0] === '-' ? -1 : 1;
  return { sign, whole, fraction };
}

export function decimalKey(text: string): string {
  const { sign, whole, fraction } = readDecimal(text);
  return (sign < 0 ? '-' : '') + (fraction === '' ? whole : `${whole}.${fraction}`);
}

/** Negative, zero or positive; NaN if the two have no order. */
export const order = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : a === b ? 0 : NaN);

export function compareDecimals(first: string, second: string): number {
  if (first.length <= SAFE_LENGTH && second.length <= SAFE_LENGTH) {
    return Number(first) - Number(second);
  }
  const a = readDecimal(first);
  const b = readDecimal(second);
  if (a.sign !== b.sign) return a.sign - b.sign;
  const bySize = a.whole.length - b.whole.length || order(a.whole, b.whole);
  return a.sign * (bySize || order(a.fraction, b.fraction));
}
