import { groupBy } from '../../collections/group-by.js';
import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { rootOf } from '../../algorithms/walk.js';
import { untilMutation } from '../cache.js';
import { ancestorWhere, attribute, descendantsWhere, has, tagged } from '../elements.js';
import { descendantList } from '../lists.js';
import { stateOf } from '../state.js';

/** @internal The tags that can belong to a form. */
export const LISTED = 'button fieldset input object output select textarea';
/** @internal */
export const isListed = tagged(LISTED);
const isForm = tagged('form');

/** @internal For the parser: ties a control to the open form, where that is not its ancestor. */
export function associateWithForm(control: Element, form: Element): void {
  stateOf(control).parserForm = form;
  for (const each of [control, form]) (stateOf(each).tied ??= []).push(control);
  control._document._hasFormTies = true;
}

/** @internal */
export function formOwner(control: Element): Element | null {
  const id = attribute(control, 'form');
  if (id !== null && control.isConnected) {
    const form = control._document.getElementById(id);
    return isForm(form) ? form : null;
  }
  const parserForm = id === null && control._extras?.html?.parserForm;
  if (parserForm && rootOf(parserForm) === rootOf(control)) return parserForm;
  return ancestorWhere(control, isForm);
}

const formsInside = descendantList(isForm);
const controlsTiedElsewhere = descendantList(
  (element) => isListed(element) && (has(element, 'form') || !!element._extras?.html?.parserForm),
);

/** @internal Whether the form's controls are just those inside it, as they nearly always are. */
export function ownsWhatItHolds(form: Element): boolean {
  return controlsTiedElsewhere(rootOf(form)).length + formsInside(form).length === 0;
}

const controlsByForm = untilMutation((root: Node) =>
  groupBy(descendantsWhere(root, isListed), (control) => [formOwner(control)]),
);

/** @internal In tree order. */
export function controlsOf(form: Element): Element[] {
  return controlsByForm(rootOf(form)).get(form) ?? [];
}
