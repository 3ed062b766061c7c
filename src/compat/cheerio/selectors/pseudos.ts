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

/** For jQuery's filters, the predicate that picks from the nodes so far, given the argument. */
export const POSITIONS: ReadonlyMap<string, (n: number) => string> = new Map([
  ['first', () => 'position() = 1'],
  ['last', () => 'position() = last()'],
  ['even', () => 'position() mod 2 = 1'],
  ['odd', () => 'position() mod 2 = 0'],
  ['eq', at],
  ['nth', at],
  ['lt', (n) => (n < 0 ? 'true()' : `position() <= ${n}`)],
  ['gt', (n) => (n < -1 ? `position() > last() + ${n} + 1` : `position() > ${n} + 1`)],
]);

function at(n: number): string {
  return n < 0 ? `position() = last() + ${n} + 1 and position() > 1` : `position() = ${n} + 1`;
}
