// What a change to the tree does to forms: it may alter a selection, or part a control from its form.
import { Tag } from '../../../base/tags.js';
import type { FormSteps } from '../../algorithms/changes.js';
import { contains, following } from '../../algorithms/walk.js';
import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { descendantsWhere, has } from '../elements.js';
import { changeState, stateOf } from '../state.js';
import { asksToBeSelected, isOption, keepChoice, selectOf, settle } from './selectedness.js';

/** A select is looked for no further up than this, so that building a deep tree stays linear. */
const MOST_WRAPPERS = 32;

const tagOf = (node: Node) => (node as Element)._name?.tag;

function selectAt(node: Node | null): Element | null {
  for (let steps = 0; node !== null && steps < MOST_WRAPPERS; node = node._parent, steps++) {
    if (tagOf(node) === Tag.Select)
      return has(node as Element, 'multiple') ? null : (node as Element);
  }
  return null;
}

/** Drops the parser's ties between what is inside `top` and what is not. */
function untie(top: Node): void {
  for (let node: Node | null = top; node !== null; node = following(node, top)) {
    for (const control of (node as Element)._extras?.html?.tied ?? []) {
      const form = stateOf(control).parserForm;
      if (form && contains(top, control) !== contains(top, form)) {
        changeState(control, { parserForm: undefined });
      }
    }
  }
}

/** @internal */
export const FORM_STEPS: FormSteps = {
  willMove(node, parent) {
    const isRemoval = node._parent === parent;
    if (isRemoval && node._document._hasFormTies) untie(node);
    const select = node._first !== null || tagOf(node) === Tag.Option ? selectAt(parent) : null;
    if (select === null) return undefined;
    const options = [node, ...descendantsWhere(node, isOption)].filter(isOption);
    if (options.length === 0) return undefined;
    keepChoice(select);
    const asks = (option: Element) => asksToBeSelected(option) && selectOf(option) === select;
    return () => settle(select, options.findLast(asks));
  },

  willChangeAttribute(element, name) {
    if (name === 'form' && element._extras?.html) changeState(element, { parserForm: undefined });
    const tag = tagOf(element);
    if (tag !== Tag.Option && tag !== Tag.Optgroup && tag !== Tag.Select) return undefined;
    const select = selectAt(element);
    if (select !== null) keepChoice(select);
    if (tag === Tag.Select && (name === 'multiple' || name === 'size')) {
      return () => changeState(element, { chosen: undefined });
    }
    if (tag !== Tag.Option || name !== 'selected' || stateOf(element).isDirty) return undefined;
    const wasGiven = has(element, name);
    return () => {
      if (has(element, name) === wasGiven) return;
      changeState(element, { selected: undefined });
      if (select === null || selectOf(element) !== select) return;
      if (!wasGiven) settle(select, element);
      else if (stateOf(select).chosen) settle(select);
    };
  },
};
