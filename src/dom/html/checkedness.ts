// Checkedness. Of the radio buttons in a group that ask to be checked, the last one is.
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { rootOf } from '../walk.js';
import { untilMutation } from './cache.js';
import { attribute, has, htmlName, keywordIn } from './elements.js';
import { controlsByForm, groupBy } from './form-owner.js';
import { stateOf } from './state.js';

function asksToBeChecked(input: Element): boolean {
  return input._extras?.html?.checked ?? has(input, 'checked');
}

/** @internal */
export function isRadio(control: Element): boolean {
  return htmlName(control) === 'input' && keywordIn(control, 'type') === 'radio';
}

/** The empty string for anything but a named radio button. */
function groupName(control: Element): string {
  return (isRadio(control) && attribute(control, 'name')) || '';
}

/** For each radio button in a tree, those of its group that ask to be checked: one shared list. */
const contenders = untilMutation((root: Node) => {
  const lists = new Map<Element, Element[]>();
  for (const controls of controlsByForm(root).values()) {
    for (const [name, group] of groupBy(controls, groupName)) {
      const asking = group.filter(asksToBeChecked);
      if (name !== '') for (const radio of group) lists.set(radio, asking);
    }
  }
  return lists;
});

function contendersWith(input: Element): Element[] | undefined {
  return groupName(input) === '' ? undefined : contenders(rootOf(input)).get(input);
}

/** @internal */
export function checkedness(input: Element): boolean {
  return asksToBeChecked(input) && (contendersWith(input)?.at(-1) ?? input) === input;
}

/** @internal */
export function setCheckedness(input: Element, checked: boolean): void {
  const group = contendersWith(input);
  if (group && (checked || group.at(-1) === input)) {
    for (const other of group.splice(0)) stateOf(other).checked = false;
    if (checked) group.push(input);
  }
  stateOf(input).checked = checked;
}
