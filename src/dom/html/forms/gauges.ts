// The numbers of `meter` and `progress`, each held within the bounds that the others set.
import type { Element } from '../../nodes/element.js';
import { attribute, htmlName } from '../elements.js';
import type { Members, MemberTable } from '../member.js';

/** The number that an attribute starts with. */
function numberIn(element: Element, name: string): number | undefined {
  const value = attribute(element, name) ?? '';
  const number = /^[\t\n\f\r ]*[+-]?\.?\d/.test(value) ? parseFloat(value) : NaN;
  // Adding zero turns -0 into 0.
  return Number.isFinite(number) ? number + 0 : undefined;
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function meterNumbers(meter: Element) {
  const min = numberIn(meter, 'min') ?? 0;
  const max = Math.max(numberIn(meter, 'max') ?? 1, min);
  const bounded = (name: string, fallback: number, least = min) =>
    clamp(numberIn(meter, name) ?? fallback, least, max);
  const low = bounded('low', min);
  const high = bounded('high', max, low);
  return {
    min,
    max,
    low,
    high,
    value: bounded('value', 0),
    optimum: bounded('optimum', (min + max) / 2),
  };
}

function progressNumbers(progress: Element) {
  const written = numberIn(progress, 'max') ?? 0;
  const max = written > 0 ? written : 1;
  return { max, value: clamp(numberIn(progress, 'value') ?? 0, 0, max) };
}

function numbers<Name extends string>(
  read: (element: Element) => Record<Name, number>,
  ...names: Name[]
): Members {
  const members: Members = {};
  for (const name of names) {
    members[name] = {
      get: (element) => read(element)[name],
      set(element, value) {
        const number = Number(value);
        if (!Number.isFinite(number)) throw new TypeError(`${name} must be a finite number`);
        const isIgnored = htmlName(element) === 'progress' && name === 'max' && number <= 0;
        if (!isIgnored) element.setAttribute(name, `${number}`);
      },
    };
  }
  return members;
}

/** @internal */
export const GAUGE_MEMBERS: MemberTable = {
  meter: numbers(meterNumbers, 'value', 'min', 'max', 'low', 'high', 'optimum'),
  progress: numbers(progressNumbers, 'value', 'max'),
};
