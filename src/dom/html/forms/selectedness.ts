// Which options a select has, and which of them are selected.
import { iterate, type Items } from '../../collections/collection.js';
import { liveDescendants, type ElementFilter } from '../../collections/live-list.js';
import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { following, followingSubtree } from '../../algorithms/walk.js';
import { untilAnyChange } from '../cache.js';
import {
  attribute,
  collapseWhitespace,
  descendantsWhere,
  has,
  htmlName,
  tagged,
  textOf,
} from '../elements.js';
import { indexAmong, perNode, type ListOf } from '../lists.js';
import { parseInteger } from '../reflect.js';
import { changeState, stateOf } from '../state.js';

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

function optionList(filter: ElementFilter): ListOf {
  return perNode((select) =>
    liveDescendants(select, (each) => isOption(each) && filter(each) && selectOf(each) === select),
  );
}

/** @internal In a list that takes one option and has not been changed, the last to ask is selected. */
export function asksToBeSelected(option: Element): boolean {
  return option._extras?.html?.selected ?? has(option, 'selected');
}

/** @internal */
export const optionsOf = optionList(() => true);
const askingOptions = optionList(asksToBeSelected);

/** @internal */
export const optionIndex = indexAmong(optionsOf);

/** @internal */
export function findOption(select: Element, test: ElementFilter): Element | undefined {
  for (const option of iterate(optionsOf(select))) if (test(option)) return option;
  return undefined;
}

function isEnabled(option: Element): boolean {
  const group = option._parent as Element;
  return !has(option, 'disabled') && !(htmlName(group) === 'optgroup' && has(group, 'disabled'));
}

/** What a list that takes one option selects if none asks. It walks, as it runs between changes. */
function fallback(select: Element): Element | null {
  if (parseInteger(attribute(select, 'size')) > 1) return null;
  const isFit = (each: Element) => isOption(each) && isEnabled(each) && selectOf(each) === select;
  return descendantsWhere(select, isFit, 1)[0] ?? null;
}

/** What is selected in a list that takes one option. */
const choice = untilAnyChange((select: Element): Element[] => {
  let chosen = select._extras?.html?.chosen;
  if (chosen === undefined) {
    const asking = askingOptions(select);
    chosen = asking.length > 0 ? asking.at(asking.length - 1) : fallback(select);
  }
  return chosen ? [chosen] : [];
});

/** @internal Fixes what the markup selects, before a change that must not alter that. */
export function keepChoice(select: Element): void {
  if (stateOf(select).chosen === undefined) selectOnly(select, choice(select)[0]);
}

/** @internal After a change: selects the option that now asks for it, or else makes sure of one. */
export function settle(select: Element, asking?: Element): void {
  const { chosen } = stateOf(select);
  const stays = chosen && asksToBeSelected(chosen) && selectOf(chosen) === select;
  if (asking || !stays) selectOnly(select, asking ?? fallback(select));
}

/** @internal */
export function isSelected(option: Element): boolean {
  const select = selectOf(option);
  if (select === null || has(select, 'multiple')) return asksToBeSelected(option);
  return choice(select)[0] === option;
}

/** @internal */
export function selectedOptions(select: Element): Items<Element> {
  return has(select, 'multiple') ? askingOptions(select) : choice(select);
}

/** @internal Selects one option alone, or none. */
export function selectOnly(select: Element, option: Element | null = null): void {
  const { chosen } = stateOf(select);
  const others = chosen === undefined ? [...iterate(askingOptions(select))] : [chosen];
  for (const other of others) {
    if (other && selectOf(other) === select) changeState(other, { selected: false });
  }
  if (option) changeState(option, { selected: true });
  if (!has(select, 'multiple')) changeState(select, { chosen: option });
}

/** @internal Selects for a program, after which the option's attribute no longer counts. */
export function choose(select: Element, option: Element | undefined): void {
  selectOnly(select, option);
  if (option) stateOf(option).isDirty = true;
}

/** @internal */
export function setSelected(option: Element, selected: boolean): void {
  const select = selectOf(option);
  const takesOne = select !== null && !has(select, 'multiple');
  if (takesOne) keepChoice(select);
  changeState(option, { selected, isDirty: true });
  if (takesOne) settle(select, selected ? option : undefined);
}

/** @internal */
export function resetSelect(select: Element): void {
  for (const option of iterate(optionsOf(select))) {
    changeState(option, { selected: undefined, isDirty: false });
  }
  changeState(select, { chosen: undefined });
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
