import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { rootOf } from '../walk.js';
import { untilMutation } from './cache.js';
import { ancestorWhere, attribute, descendantsWhere, tagged } from './elements.js';
import { stateOf } from './state.js';

/** @internal The tags that can belong to a form. */
export const LISTED = 'button fieldset input object output select textarea';
/** @internal */
export const isListed = tagged(LISTED);
/** @internal */
export const isForm = tagged('form');

/** @internal For the parser: ties a control to the open form, where that is not its ancestor. */
export function associateWithForm(control: Element, form: Element): void {
  stateOf(control).parserForm = form;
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

/** @internal The controls of a tree in tree order, by their form; those with none are under null. */
export const controlsByForm = untilMutation((root: Node) => {
  const controls = descendantsWhere(root, isListed);
  return groupBy(controls, formOwner);
});

/** @internal */
export function groupBy<Key>(
  elements: Element[],
  keyOf: (element: Element) => Key,
): Map<Key, Element[]> {
  const groups = new Map<Key, Element[]>();
  for (const element of elements) {
    const key = keyOf(element);
    if (groups.get(key)?.push(element) === undefined) groups.set(key, [element]);
  }
  return groups;
}

/** @internal */
export function controlsOf(form: Element): Element[] {
  return controlsByForm(rootOf(form)).get(form) ?? [];
}
