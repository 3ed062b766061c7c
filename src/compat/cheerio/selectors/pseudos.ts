// The pseudo-classes that cheerio knows. Those of forms read attributes alone, unlike the standard's.
import { PSEUDO_CLASSES } from '../../../css/pseudo-classes.js';

const STRUCTURAL = /^(?:(?:first|last|only)-(?:child|of-type)|empty)$/;

/** What each means in XPath. */
export const AS_XPATH: ReadonlyMap<string, string> = new Map([
  ...[...PSEUDO_CLASSES].filter(([name]) => STRUCTURAL.test(name)),
  ['root', 'not(parent::*)'],
  ['active', 'false()'],
  ['hover', 'false()'],
  ['visited', 'false()'],
]);

const INPUT_TYPES = ['checkbox', 'file', 'image', 'password', 'radio', 'reset', 'submit'];

/** The selector that each stands for. */
export const AS_SELECTORS: ReadonlyMap<string, string> = new Map([
  ...INPUT_TYPES.map((type) => [type, `[type=${type}]`] as const),
  ['any-link', 'a[href], area[href], link[href]'],
  ['link', ':any-link'],
  ['parent', ':not(:empty)'],
  ['header', 'h1, h2, h3, h4, h5, h6'],
  ['input', 'button, input, select, textarea'],
  ['button', 'button, input[type=button]'],
  ['text', 'input[type=text], input:not([type!=""])'],
  ['required', 'input[required], select[required], textarea[required]'],
  ['optional', ':is(input, select, textarea):not([required])'],
  ['checked', 'input[checked]:is(:checkbox, :radio), :selected'],
  [
    'selected',
    'option[selected], select:not([multiple], :has(> option[selected])) > option:first-of-type',
  ],
  [
    'disabled',
    `:is(:input, optgroup, option)[disabled], optgroup[disabled] > option,
    fieldset[disabled]:not(fieldset[disabled] legend:first-of-type *)`,
  ],
  ['enabled', ':not(:disabled)'],
]);

/** From `start` up to, but without, `end`: every node, or every second one. */
export type Slice = readonly [start: number, end: number, stride?: 2];

/** What a filter picks from the nodes so far: as an XPath predicate, and from their number alone. */
type Position = readonly [predicate: string, slice: (count: number) => Slice];

export const NO_POSITION: Position = ['false()', () => [0, 0]];

/** jQuery's filters, given the argument. */
export const POSITIONS = new Map<string, (n: number) => Position>([
  ['first', () => ['position() = 1', () => [0, 1]]],
  ['last', () => ['position() = last()', (count) => [count - 1, count]]],
  ['even', () => ['position() mod 2 = 1', (count) => [0, count, 2]]],
  ['odd', () => ['position() mod 2 = 0', (count) => [1, count, 2]]],
  ['eq', at],
  ['nth', at],
  ['lt', before],
  ['gt', after],
]);

function at(n: number): Position {
  if (n >= 0) return [`position() = ${n} + 1`, () => [n, n + 1]];
  const predicate = `position() = last() + ${n} + 1 and position() > 1`;
  return [predicate, (count) => [Math.max(count + n, 1), count + n + 1]];
}

function before(n: number): Position {
  return n < 0 ? ['true()', (count) => [0, count]] : [`position() <= ${n}`, () => [0, n]];
}

function after(n: number): Position {
  if (n < -1) return [`position() > last() + ${n} + 1`, (count) => [count + n + 1, count]];
  return [`position() > ${n} + 1`, (count) => [n + 1, count]];
}
