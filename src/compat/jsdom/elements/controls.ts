// What inputs have for a user at the keyboard: a text selection, files, and values of other types.
import { attribute, htmlName } from '../../../dom/html/elements.js';
import { FORM_MEMBERS } from '../../../dom/html/forms/forms.js';
import { method, view, type Member, type MemberTable } from '../../../dom/html/member.js';
import { domError, toDOMString } from '../../../dom/nodes/webidl.js';
import type {
  Element,
  HTMLFieldSetElement,
  HTMLInputElement,
  HTMLProgressElement,
} from '../../../index.js';
import { fire } from '../events/dispatch.js';
import { Event } from '../events/event.js';
import { elementState, hostOf } from '../state.js';
import { each, expose, unsupported } from '../webidl.js';
import { kept } from './kept.js';

const typeOf = (control: Element) => (control as HTMLInputElement).type;
const coreValue = (tag: string) => FORM_MEMBERS[tag].value as Member;

// Not `control.value`, which React replaces on each control to tell its own writes from the user's.
const valueOf = (control: Element) => coreValue(htmlName(control)).get(control) as string;
const setValue = (control: Element, value: unknown) =>
  coreValue(htmlName(control)).set!(control, value);

const hasSelection = (control: Element) =>
  /^(textarea|text|search|url|tel|password)$/.test(typeOf(control));

function selectionOf(control: Element) {
  const { start = 0, end = 0, direction = 'none' } = elementState(control).selection ?? {};
  const { length } = valueOf(control);
  return { start: Math.min(start, length), end: Math.min(end, length), direction };
}

function select(control: Element, from: unknown, to: unknown, way?: unknown): void {
  if (!hasSelection(control)) {
    throw domError('InvalidStateError', `An input of type ${typeOf(control)} has no selection`);
  }
  const end = Math.min((to as number) >>> 0, valueOf(control).length);
  const start = Math.min((from as number) >>> 0, end);
  const direction = way === 'forward' || way === 'backward' ? way : 'none';
  const old = selectionOf(control);
  elementState(control).selection = { start, end, direction };
  if (start === old.start && end === old.end && direction === old.direction) return;
  hostOf(control)?.timers.later(() => fire(control, new Event('select', { bubbles: true })));
}

function selectionPart(part: 'start' | 'end' | 'direction'): Member {
  return {
    get: (control) => (hasSelection(control) ? selectionOf(control)[part] : null),
    set(control, value) {
      const { start, end, direction } = Object.assign(selectionOf(control), { [part]: value });
      select(control, start, part === 'start' ? Math.max(start, end) : end, direction);
    },
  };
}

function setRangeText(control: Element, given: string, from?: number, to?: number, mode?: string) {
  const old = selectionOf(control);
  select(control, old.start, old.end, old.direction);
  const [value, text] = [valueOf(control), toDOMString(given)];
  if (from! > to!) throw domError('IndexSizeError', `The start, ${from}, is past the end, ${to}`);
  const [start, end] = [from ?? old.start, to ?? old.end].map((at) => Math.min(at, value.length));
  setValue(control, value.slice(0, start) + text + value.slice(end));
  const newEnd = start + text.length;
  const follow = (at: number, inside: number) =>
    at > end ? at + newEnd - end : at > start ? inside : at;
  const byMode = { select: [start, newEnd], start: [start, start], end: [newEnd, newEnd] };
  const [first, last] = byMode[mode as 'end'] ?? [
    follow(old.start, start),
    follow(old.end, newEnd),
  ];
  select(control, first, last);
}

/** A new value puts the cursor at its end. */
const value: Member = {
  get: valueOf,
  set(control, text) {
    const old = valueOf(control);
    setValue(control, text);
    const now = valueOf(control);
    if (now === old) return;
    elementState(control).selection = { start: now.length, end: now.length, direction: 'none' };
  },
};

/** For each type that counts milliseconds: what its value lacks of a full date and time, before and after. */
const MOMENTS: Record<string, [before: string, after: string] | undefined> = {
  date: ['', 'T00:00'],
  time: ['1970-01-01T', ''],
  'datetime-local': ['', ''],
};

function numberOf(input: Element): number {
  const [type, text] = [typeOf(input), valueOf(input)];
  if (type === 'month' || type === 'week') unsupported(`the number of a ${type} input`);
  if (text === '') return NaN;
  if (type === 'number' || type === 'range') return Number(text);
  return MOMENTS[type] ? Date.parse(`${MOMENTS[type].join(text)}Z`) : NaN;
}

function setNumber(input: Element, given: unknown): void {
  const [type, number] = [typeOf(input), Number(given ?? NaN)];
  if (type === 'month' || type === 'week') unsupported(`the number of a ${type} input`);
  if (!MOMENTS[type] && type !== 'number' && type !== 'range') {
    throw domError('InvalidStateError', `An input of type ${type} takes no number or date`);
  }
  if (Number.isNaN(number) || !MOMENTS[type]) return setValue(input, `${number}`);
  const moment = new Date(number).toISOString().replace(/(:00)?\.000Z|Z/, '');
  const [date, time] = moment.split('T');
  setValue(input, type === 'date' ? date : type === 'time' ? time : moment);
}

function dateOf(input: Element): Date | null {
  const time = /^(date|time|month|week)$/.test(typeOf(input)) ? numberOf(input) : NaN;
  return Number.isNaN(time) ? null : new Date(time);
}

/** A list of files, which here is always empty. */
export class FileList {
  get length(): number {
    return 0;
  }

  item(): null {
    return null;
  }

  *[Symbol.iterator](): Iterator<never> {}

  static {
    expose(this, 'FileList');
  }
}

const noFiles = view(() => new FileList());

const defaultOf = (output: Element) => elementState(output).defaultValue ?? valueOf(output);

export function resetOutput(output: Element): void {
  setValue(output, defaultOf(output));
  elementState(output).defaultValue = undefined;
}

export const CONTROL_MEMBERS: MemberTable = {
  'input textarea': {
    value,
    selectionStart: selectionPart('start'),
    selectionEnd: selectionPart('end'),
    selectionDirection: selectionPart('direction'),
    setSelectionRange: method(select),
    setRangeText: method(setRangeText),
    select: method((control) => void (hasSelection(control) && select(control, 0, -1))),
  },
  input: {
    ...kept('indeterminate', false),
    valueAsNumber: { get: numberOf, set: setNumber },
    valueAsDate: { get: dateOf, set: setNumber },
    ...each('stepUp stepDown', (name) => method(() => unsupported(name))),
    files: {
      get: (input) =>
        typeOf(input) === 'file' ? (elementState(input).kept?.files ?? noFiles(input)) : null,
      set: (input, files) => ((elementState(input).kept ??= {}).files = files),
    },
    list(input) {
      const list = input._document.getElementById(attribute(input, 'list') ?? '');
      return htmlName(list) === 'datalist' ? list : null;
    },
  },
  legend: {
    form: ({ _parent: parent }) =>
      htmlName(parent) === 'fieldset' ? (parent as HTMLFieldSetElement).form : null,
  },
  output: {
    value: {
      get: valueOf,
      set(output, text) {
        elementState(output).defaultValue = defaultOf(output);
        setValue(output, text);
      },
    },
    defaultValue: {
      get: defaultOf,
      set(output, text) {
        const state = elementState(output);
        if (state.defaultValue === undefined) setValue(output, text);
        else state.defaultValue = toDOMString(text);
      },
    },
  },
  progress: {
    position(element) {
      const { value: done, max } = element as HTMLProgressElement;
      return attribute(element, 'value') === null ? -1 : done / max;
    },
  },
  textarea: { textLength: (textarea) => valueOf(textarea).length },
};
