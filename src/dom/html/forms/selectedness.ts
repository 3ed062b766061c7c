// Which options a select has, and which of them are selected.
import { iterate, type Items } from '../../collections/collection.js';
import { liveDescendants, type ElementFilter } from '../../collections/live-list.js';
import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { following, followingSubtree } from '../../algorithms/walk.js';
import { untilAnyChange } from '../cache.js';
import { attribute, collapseWhitespace, has, htmlName, tagged, textOf } from '../elements.js';
import { indexAmong, perNode, type ListOf } from '../lists.js';
import { parseInteger } from '../reflect.js';
import { changeState } from '../state.js';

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

/** Whether the option asks to be selected. In a list that takes one, the last to ask is. */
function asksToBeSelected(option: Element): boolean {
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

/** What is selected in a list that takes one option. */
const choice = untilAnyChange((select: Element): Element[] => {
  const asking = askingOptions(select);
  if (asking.length > 0) return [asking.at(asking.length - 1)!];
  const mayBeBlank = select._extras?.html?.blank || parseInteger(attribute(select, 'size')) > 1;
  const first = !mayBeBlank && findOption(select, isEnabled);
  return first ? [first] : [];
});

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
export function selectOnly(select: Element, chosen: Element | undefined): void {
  const asking = askingOptions(select);
  while (asking.length > 0) changeState(asking.at(0)!, { selected: false });
  if (chosen) changeState(chosen, { selected: true });
  changeState(select, { blank: chosen === undefined });
}

/** @internal */
export function setSelected(option: Element, selected: boolean): void {
  const select = selectOf(option);
  if (select !== null && !has(select, 'multiple') && (selected || isSelected(option))) {
    selectOnly(select, undefined);
    changeState(select, { blank: false });
  }
  changeState(option, { selected });
}

/** @internal */
export function resetSelect(select: Element): void {
  for (const option of iterate(optionsOf(select))) changeState(option, { selected: undefined });
  changeState(select, { blank: false });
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
