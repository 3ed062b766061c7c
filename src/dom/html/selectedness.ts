// Which options a select has, and which of them are selected.
import type { Element } from '../element.js';
import type { Node } from '../node.js';
import { following, followingSubtree } from '../walk.js';
import { markChanged, untilMutation, untilTreeChange } from './cache.js';
import {
  attribute,
  collapseWhitespace,
  descendantsWhere,
  has,
  htmlName,
  tagged,
  textOf,
} from './elements.js';
import { indexAmong } from './lists.js';
import { parseInteger } from './reflect.js';
import { stateOf } from './state.js';

/** @internal */
export const isOption = tagged('option');
const hidesOptions = tagged('datalist hr option');

/** @internal The select whose list holds an option. */
export function selectOf(option: Element): Element | null {
  let groups = 0;
  for (let node = option._parent; node !== null; node = (node as Node)._parent) {
    const name = htmlName(node);
    if (name === 'select') return node as Element;
    if (hidesOptions(node) || (name === 'optgroup' && ++groups > 1)) break;
  }
  return null;
}

/** @internal */
export const optionsOf = untilTreeChange((select: Element) =>
  descendantsWhere(select, (element) => isOption(element) && selectOf(element) === select),
);

/** @internal */
export const optionIndex = indexAmong(optionsOf);

/** Whether the option asks to be selected. In a list that takes one, the last to ask is. */
function asksToBeSelected(option: Element): boolean {
  return option._extras?.html?.selected ?? has(option, 'selected');
}

function isEnabled(option: Element): boolean {
  const group = option._parent as Element;
  return !has(option, 'disabled') && !(htmlName(group) === 'optgroup' && has(group, 'disabled'));
}

function choose(select: Element): Element | undefined {
  const options = optionsOf(select);
  const mayBeBlank = select._extras?.html?.blank || parseInteger(attribute(select, 'size')) > 1;
  return options.findLast(asksToBeSelected) ?? (mayBeBlank ? undefined : options.find(isEnabled));
}

/** @internal */
export function isSelected(option: Element): boolean {
  const select = selectOf(option);
  if (select === null || has(select, 'multiple')) return asksToBeSelected(option);
  return selectedOptions(select)[0] === option;
}

/** @internal */
export const selectedOptions = untilMutation((select: Element): Element[] => {
  if (has(select, 'multiple')) return optionsOf(select).filter(asksToBeSelected);
  const option = choose(select);
  return option ? [option] : [];
});

/** @internal Selects one option alone, or none. */
export function selectOnly(select: Element, chosen: Element | undefined): void {
  for (const option of optionsOf(select)) {
    if (option === chosen || asksToBeSelected(option)) stateOf(option).selected = option === chosen;
  }
  stateOf(select).blank = chosen === undefined;
  markChanged(select);
}

/** @internal */
export function setSelected(option: Element, selected: boolean): void {
  const select = selectOf(option);
  if (select !== null && !has(select, 'multiple') && (selected || isSelected(option))) {
    selectOnly(select, selected ? option : undefined);
    stateOf(select).blank = false;
  }
  stateOf(option).selected = selected;
  markChanged(option);
}

/** @internal */
export function resetSelect(select: Element): void {
  for (const option of optionsOf(select)) stateOf(option).selected = undefined;
  stateOf(select).blank = false;
  markChanged(select);
}

/** @internal The text of an option, without that of scripts. */
export function optionText(option: Element): string {
  let text = '';
  let node = option._first;
  while (node !== null) {
    text += textOf(node);
    node =
      (node as Element)._name?.localName === 'script'
        ? followingSubtree(node, option)
        : following(node, option);
  }
  return collapseWhitespace(text);
}

/** @internal */
export function optionValue(option: Element): string {
  return attribute(option, 'value') ?? optionText(option);
}
