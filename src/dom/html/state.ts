import { changeElement } from '../algorithms/changes.js';
import type { Element } from '../nodes/element.js';

/** @internal What an HTML element holds beyond its attributes. A missing field is not dirty. */
export interface HTMLState {
  value?: string;
  checked?: boolean;
  selected?: boolean;
  /** A program has set `selected`, so the attribute no longer counts. */
  isDirty?: boolean;
  /** The selected option of a list that takes one, or null for none. Until then, the markup says. */
  chosen?: Element | null;
  /** The form that was open in the source, where misnesting kept it from being an ancestor. */
  parserForm?: Element;
  /** The controls whose ties a removal of this element may break: its own, or itself. */
  tied?: Element[];
  /** Objects such as `dataset` and `rows`, which are the same at each reading. */
  views?: Map<object, unknown>;
}

/** @internal */
export function stateOf(element: Element): HTMLState {
  return ((element._extras ??= {}).html ??= {});
}

/** @internal Sets the fields that lists and cached answers depend on. */
export function changeState(element: Element, state: HTMLState): void {
  changeElement(element, () => Object.assign(stateOf(element), state), '_stateVersion');
}

/** @internal No list depends on a value, so the document's version stays. */
export function setEditedValue(control: Element, value: string | undefined): void {
  stateOf(control).value = value;
  const index = control._document._index;
  if (index !== null) index.kept = null;
}

/** @internal The cloning steps: a copy of a control has the original's value and checkedness. */
export function copyControlState(from: Element, to: Element): void {
  const { value, checked } = from._extras?.html ?? {};
  if (value !== undefined) stateOf(to).value = value;
  if (checked !== undefined) stateOf(to).checked = checked;
}
