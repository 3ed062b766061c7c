// Constraint validation. The rules are those of `:invalid`, asked about one constraint at a time.
import { splitTokens } from '../../../base/strings.js';
import { attribute, createHTMLElement, has, htmlName } from '../../../dom/html/elements.js';
import { controlsOf, LISTED } from '../../../dom/html/forms/form-owner.js';
import { method, view, type MemberTable } from '../../../dom/html/member.js';
import { toDOMString } from '../../../dom/nodes/webidl.js';
import type { Element, HTMLInputElement } from '../../../index.js';
import { fire } from '../events/dispatch.js';
import { Event } from '../events/event.js';
import { elementState } from '../state.js';
import { addMembers, each, expose } from '../webidl.js';

type Control = HTMLInputElement;

const willValidate = (control: Element) => control.matches(':is(:valid, :invalid):not(fieldset)');

/** Whether an input of these types would match with the same value and only the named attributes. */
function matchesWith(types: RegExp, names: string, selector: string) {
  return (control: Control): boolean => {
    if (htmlName(control) !== 'input' || !types.test(control.type)) return false;
    const probe = createHTMLElement(control, 'input') as Control;
    for (const name of splitTokens(names)) {
      if (has(control, name)) probe.setAttribute(name, attribute(control, name)!);
    }
    probe.value = control.value;
    return probe.matches(selector);
  };
}

function isMissing(control: Control): boolean {
  const isChoice = /^(radio|checkbox|select-)/.test(control.type);
  return (isChoice || control.value === '') && control.matches(':invalid:not(fieldset)');
}

const RANGED = /^(number|date|month|week|time|datetime-local)$/;
const isBelow = matchesWith(RANGED, 'type min', ':out-of-range');
const isAbove = matchesWith(RANGED, 'type max', ':out-of-range');
const isOutside = matchesWith(RANGED, 'type min max', ':out-of-range');
const isOffStep = matchesWith(RANGED, 'type step min value', ':invalid:not(:out-of-range)');
const never = () => false;

const FAULTS: Record<string, (control: Control) => boolean> = {
  valueMissing: isMissing,
  typeMismatch: matchesWith(/^(email|url)$/, 'type multiple', ':invalid'),
  patternMismatch: (control) =>
    matchesWith(
      /^(text|search|url|tel|email|password)$/,
      control.type === 'email' && control.multiple ? 'type multiple pattern' : 'pattern',
      ':invalid',
    )(control) && has(control, 'pattern'),
  // These three come only of a user's typing.
  tooLong: never,
  tooShort: never,
  badInput: never,
  rangeUnderflow: (control) => isBelow(control) && isOutside(control),
  rangeOverflow: (control) => isAbove(control) && isOutside(control),
  stepMismatch: isOffStep,
  customError: (control) => Boolean(elementState(control).customError),
};

const isValid = (control: Element) =>
  Object.values(FAULTS).every((isBroken) => !isBroken(control as Control));

export class ValidityState {
  readonly #control: Control;

  constructor(control: Element) {
    this.#control = control as Control;
  }

  get valid(): boolean {
    return isValid(this.#control);
  }

  static {
    for (const name in FAULTS) {
      addMembers(this.prototype, {
        get [name]() {
          return FAULTS[name]((this as unknown as ValidityState).#control);
        },
      });
    }
    expose(this, 'ValidityState');
  }
}

const fails = (control: Element) => willValidate(control) && !isValid(control);

function check(controls: Element[]): boolean {
  const invalid = controls.filter(fails);
  for (const control of invalid) fire(control, new Event('invalid', { cancelable: true }));
  return invalid.length === 0;
}

export const checkForm = (form: Element): boolean => check(controlsOf(form));

export const VALIDITY_MEMBERS: MemberTable = {
  form: each('checkValidity reportValidity', () => method(checkForm)),
  [LISTED]: {
    ...each('checkValidity reportValidity', () => method((control) => check([control]))),
    willValidate,
    validity: view((control) => new ValidityState(control)),
    validationMessage: (control) =>
      fails(control) ? elementState(control).customError || 'Constraints not satisfied' : '',
    setCustomValidity: method((control, message: string) => {
      elementState(control).customError = toDOMString(message);
    }),
  },
};
