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

const askingByName = perNode(
  (root) =>
    new LiveIndex(root, (element) => (asksToBeChecked(element) ? groupName(element) : null)),
);

/** The radio buttons of the input's name that ask to be checked: all of its form, and maybe others. */
function contenders(input: Element, form: Element | null): readonly Element[] {
  const name = groupName(input);
  return name ? askingByName(form && ownsWhatItHolds(form) ? form : rootOf(input)).get(name) : [];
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
