import { detach } from '../../../base/strings.js';
import type { Element } from '../../nodes/element.js';
import { nullToEmpty, toDOMString } from '../../nodes/webidl.js';
import { checkedness, setCheckedness } from './checkedness.js';
import { childTextMember, textMember } from '../content.js';
import { has, htmlName, keywordIn } from '../elements.js';
import { HTMLFormControlsCollection, formElements } from './form-controls.js';
import { controlsOf, formOwner, isListed, LISTED } from './form-owner.js';
import { controlValue } from './form-state.js';
import { inputType, setInputType, setInputValue } from './input-value.js';
import { collection, descendantList } from '../lists.js';
import { method, view, type Member, type MemberTable } from '../member.js';
import { count, flag, inputSize, lengthLimit, oneOf, readAs, reflect, text } from '../reflect.js';
import { resetSelect } from './selectedness.js';
import { formSteps } from '../../algorithms/changes.js';
import { FORM_STEPS } from './change-steps.js';
import { changeState, setEditedValue } from '../state.js';

Object.assign(formSteps, FORM_STEPS);

function editableValue(write: (control: Element, value: string) => void): Member {
  return {
    get: (control) => detach(controlValue(control)),
    set: (control, value) => write(control, nullToEmpty(value)),
  };
}

function reset(form: Element): void {
  for (const control of controlsOf(form)) {
    setEditedValue(control, undefined);
    changeState(control, { checked: undefined });
    if (htmlName(control) === 'select') resetSelect(control);
  }
}

const buttonType = readAs((_, button) => {
  const type = keywordIn(button, 'type');
  if (['submit', 'reset', 'button'].includes(type)) return type;
  const hasOtherJob =
    has(button, 'command') || has(button, 'commandfor') || htmlName(button._parent) === 'select';
  return hasOtherJob ? 'button' : 'submit';
});

const encoding = oneOf('application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain');

/** @internal */
export const FORM_MEMBERS: MemberTable = {
  form: {
    elements: view((form) => new HTMLFormControlsCollection(form)),
    length: (form) => formElements(form).length,
    reset: method(reset),
    ...reflect(oneOf('get', 'post', 'dialog'), 'method'),
    ...reflect(encoding, 'enctype encoding=enctype'),
    ...reflect(oneOf('on', 'off'), 'autocomplete'),
    ...reflect(text, 'name target acceptCharset=accept-charset'),
    ...reflect(flag, 'noValidate'),
  },
  [LISTED]: { form: formOwner, ...reflect(text, 'name') },
  'button fieldset input optgroup option select textarea': reflect(flag, 'disabled'),
  'input select textarea': reflect(flag, 'required'),
  'input select': reflect(flag, 'multiple'),
  'input textarea': {
    ...reflect(text, 'placeholder'),
    ...reflect(flag, 'readOnly'),
    ...reflect(lengthLimit, 'maxLength minLength'),
  },
  'fieldset output textarea': { type: htmlName },
  input: {
    type: {
      get: (input) => detach(inputType(input)),
      set: (input, type) => setInputType(input, toDOMString(type)),
    },
    value: editableValue(setInputValue),
    checked: { get: checkedness, set: (input, value) => setCheckedness(input, !!value) },
    ...reflect(text, 'defaultValue=value accept min max step pattern'),
    ...reflect(flag, 'defaultChecked=checked'),
    ...reflect(inputSize, 'size'),
  },
  textarea: {
    value: editableValue(setEditedValue),
    defaultValue: childTextMember,
    ...reflect(count(20, 1), 'cols'),
    ...reflect(count(2, 1), 'rows'),
  },
  button: { ...reflect(buttonType, 'type'), ...reflect(text, 'value') },
  output: { value: textMember },
  fieldset: { elements: collection(descendantList(isListed)) },
};
