// Checkedness. Of the radio buttons in a group that ask to be checked, the last one is.
import { LiveIndex } from '../../collections/live-index.js';
import type { Element } from '../../nodes/element.js';
import { rootOf } from '../../algorithms/walk.js';
import { attribute, has, htmlName, keywordIn } from '../elements.js';
import { formOwner, ownsWhatItHolds } from './form-owner.js';
import { perNode } from '../lists.js';
import { changeState } from '../state.js';

function asksToBeChecked(input: Element): boolean {
  return input._extras?.html?.checked ?? has(input, 'checked');
}

/** @internal */
export function isRadio(control: Element): boolean {
  return htmlName(control) === 'input' && keywordIn(control, 'type') === 'radio';
}

const groupName = (control: Element) => (isRadio(control) ? attribute(control, 'name') : null);

const STATES = { checked: asksToBeChecked, required: (input: Element) => has(input, 'required') };
type State = keyof typeof STATES;

const indexesOf = perNode((root) => {
  const byName = (state: State) =>
    new LiveIndex(root, (element) => (STATES[state](element) ? groupName(element) : null));
  return { checked: byName('checked'), required: byName('required') };
});

/** The index of the radio buttons that are in this state: all those of the form, and maybe others. */
function indexFor(input: Element, form: Element | null, state: State): LiveIndex {
  return indexesOf(form && ownsWhatItHolds(form) ? form : rootOf(input))[state];
}

/** The radio buttons of the input's name that ask to be checked. */
function contenders(input: Element, form: Element | null): readonly Element[] {
  const name = groupName(input);
  return name ? indexFor(input, form, 'checked').get(name) : [];
}

/** @internal */
export function groupHas(radio: Element, state: State): boolean {
  if (STATES[state](radio)) return true;
  const [name, form] = [groupName(radio), formOwner(radio)];
  const candidates = name ? indexFor(radio, form, state).inAnyOrder(name) : [];
  return candidates.some((each) => formOwner(each) === form);
}

/** @internal */
export function checkedness(input: Element): boolean {
  if (!asksToBeChecked(input)) return false;
  const form = formOwner(input);
  return (contenders(input, form).findLast((each) => formOwner(each) === form) ?? input) === input;
}

/** @internal */
export function setCheckedness(input: Element, checked: boolean): void {
  if (checked || checkedness(input)) {
    const form = formOwner(input);
    for (const other of contenders(input, form).toReversed()) {
      if (formOwner(other) === form) changeState(other, { checked: false });
    }
  }
  changeState(input, { checked });
}
