// XPath's conversions between its four types.
import type { Navigator } from '../trees/navigator.js';
import { numberToString, stringToNumber } from '../syntax/numbers.js';
import type { Value } from '../options.js';

export function toBoolean<N>(value: Value<N>): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}

export function toText<N extends object>(nav: Navigator<N>, value: Value<N>): string {
  if (typeof value === 'object') return value.length > 0 ? nav.text(value[0]) : '';
  return typeof value === 'number' ? numberToString(value) : String(value);
}

export function toNumber<N extends object>(nav: Navigator<N>, value: Value<N>): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  return stringToNumber(toText(nav, value));
}
