// What each type of input makes of a value: the standard's value modes and sanitization.
import { splitTokens } from '../../../base/strings.js';
import type { Element } from '../../nodes/element.js';
import { domError } from '../../nodes/webidl.js';
import { attribute, has, keywordIn } from '../elements.js';
import { setEditedValue, stateOf } from '../state.js';

type Sanitizer = (value: string, input: Element) => string;

const FLOAT = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;
const TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,3})?)?$/;

const oneLine = (value: string) => value.replace(/[\r\n]/g, '');
const trim = (value: string) => /[^\t\f ](.*[^\t\f ])?/s.exec(oneLine(value))?.[0] ?? '';
const keepIf = (test: (value: string) => boolean) => (value: string) => (test(value) ? value : '');

function toNumber(value: string | null): number | undefined {
  return FLOAT.test(value ?? '') && Number.isFinite(+value!) ? +value! : undefined;
}

/** The calendar repeats every 400 years, so any year has its like within the range of a Date. */
function dayOf(year: string, month: number, day: number): Date {
  return new Date(Date.UTC(2000 + (+year % 400), month - 1, day));
}

function isDate(value: string): boolean {
  const [, year, month, day] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(value) ?? [];
  return +year! > 0 && dayOf(year!, +month, +day).getUTCMonth() === +month - 1;
}

function isWeek(value: string): boolean {
  const [, year, week] = /^(\d{4,})-W(\d\d)$/.exec(value) ?? [];
  const isThursday = (month: number, day: number) => dayOf(year!, month, day).getUTCDay() === 4;
  return +year! > 0 && +week > 0 && +week <= (isThursday(1, 1) || isThursday(12, 31) ? 53 : 52);
}

function localDateTime(value: string): string {
  const [date, time, extra] = value.split(/[T ]/);
  if (!isDate(date) || !TIME.test(time) || extra !== undefined) return '';
  return `${date}T${time.replace(/(\.\d*[1-9])0*$|\.0+$/, '$1').replace(/(:\d\d):00$/, '$1')}`;
}

function range(value: string, input: Element): string {
  const limit = (name: string) => toNumber(attribute(input, name));
  const min = limit('min') ?? 0;
  const max = Math.max(limit('max') ?? 100, min);
  let number = Math.min(Math.max(toNumber(value) ?? (min + max) / 2, min), max);
  if (keywordIn(input, 'step') !== 'any') {
    const step = limit('step')! > 0 ? limit('step')! : 1;
    const base = limit('min') ?? limit('value') ?? 0;
    let stepped = tidy(base + Math.round(tidy((number - base) / step)) * step);
    if (stepped > max) stepped -= step;
    else if (stepped < min) stepped += step;
    if (stepped >= min && stepped <= max) number = stepped;
  }
  return `${tidy(number)}`;
}

/** Drops the error of binary arithmetic, so that three steps of 0.1 make 0.3. */
function tidy(number: number): number {
  return +number.toPrecision(15);
}

/** The types whose value a user edits. The others keep theirs in the attribute. */
const SANITIZERS = new Map<string, Sanitizer>(
  Object.entries({
    text: oneLine,
    search: oneLine,
    tel: oneLine,
    password: oneLine,
    url: trim,
    email: (value: string, input: Element) =>
      has(input, 'multiple') ? value.split(',').map(trim).join() : trim(value),
    number: keepIf((value) => toNumber(value) !== undefined),
    range,
    color: (value: string) => (/^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : '#000000'),
    date: keepIf(isDate),
    month: keepIf((value) => isDate(`${value}-01`)),
    week: keepIf(isWeek),
    time: keepIf((value) => TIME.test(value)),
    'datetime-local': localDateTime,
  }),
);

const OTHER_TYPES = splitTokens('hidden checkbox radio file submit image reset button');

/** @internal */
export function inputType(input: Element): string {
  const type = keywordIn(input, 'type');
  return SANITIZERS.has(type) || OTHER_TYPES.includes(type) ? type : 'text';
}

/** @internal */
export function inputValue(input: Element): string {
  const type = inputType(input);
  const written = attribute(input, 'value');
  const sanitize = SANITIZERS.get(type);
  if (sanitize) return sanitize(input._extras?.html?.value ?? written ?? '', input);
  if (type === 'file') return '';
  return written ?? (type === 'checkbox' || type === 'radio' ? 'on' : '');
}

/** @internal */
export function setInputValue(input: Element, value: string): void {
  const type = inputType(input);
  const sanitize = SANITIZERS.get(type);
  if (sanitize) setEditedValue(input, sanitize(value, input));
  else if (type !== 'file') input.setAttribute('value', value);
  else if (value !== '') {
    throw domError('InvalidStateError', 'A file input takes only the empty value');
  }
}

/** @internal Changes the type. An edited value moves to the attribute if the new type keeps it there. */
export function setInputType(input: Element, type: string): void {
  const state = stateOf(input);
  const edited = SANITIZERS.has(inputType(input)) && state.value !== undefined && inputValue(input);
  input.setAttribute('type', type);
  state.value = undefined;
  if (edited !== false && inputType(input) !== 'file') setInputValue(input, edited);
}
