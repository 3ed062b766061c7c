// What a click does to each kind of element.
import { firstChildWhere, has, htmlName, tagged } from '../../../dom/html/elements.js';
import { setCheckedness } from '../../../dom/html/forms/checkedness.js';
import { method, type MemberTable } from '../../../dom/html/member.js';
import type {
  Element,
  HTMLAnchorElement,
  HTMLButtonElement,
  HTMLInputElement,
  HTMLLabelElement,
  Node,
} from '../../../index.js';
import { dispatch, fire, type Activation } from '../events/dispatch.js';
import type { EventTarget } from '../events/event-target.js';
import { PointerEvent } from '../events/event-types.js';
import { Event } from '../events/event.js';
import { elementState, hostOf, shownIn } from '../state.js';
import { namesakes } from './indices.js';
import { requestSubmit } from './submission.js';

const isDisabled = (element: Element) =>
  element.matches(':disabled:not(fieldset, optgroup, option)');

function click(element: Element): void {
  const state = elementState(element);
  if (state.isClicking || isDisabled(element)) return;
  const view = shownIn(element)?.window ?? null;
  const init = { bubbles: true, cancelable: true, composed: true, view, pointerId: -1 };
  state.isClicking = true;
  dispatch(element as Element & EventTarget, new PointerEvent('click', init));
  state.isClicking = false;
}

const unlessCanceled =
  (act: () => void): Activation =>
  (isCanceled) =>
    isCanceled || act();

function pressButton(button: HTMLButtonElement | HTMLInputElement): void {
  const { form, type } = button;
  if (!form || isDisabled(button)) return;
  if (type === 'reset') form.reset();
  else if (type === 'submit' || type === 'image') requestSubmit(form, button);
}

function checkedInGroup(radio: HTMLInputElement): HTMLInputElement | undefined {
  if (radio.checked || radio.name === '') return radio.checked ? radio : undefined;
  return (namesakes(radio, radio.name) as HTMLInputElement[]).find(
    (other) => other.type === 'radio' && other.checked && other.form === radio.form,
  );
}

/** The listeners already see the new state, and canceling the click restores the old. */
function toggle(input: HTMLInputElement): Activation {
  const state = (elementState(input).kept ??= {});
  const { checked, type } = input;
  const { indeterminate } = state;
  const previous = type === 'radio' ? checkedInGroup(input) : undefined;
  setCheckedness(input, type === 'radio' || !checked);
  if (type === 'checkbox') state.indeterminate = false;
  return (isCanceled) => {
    if (isCanceled) {
      state.indeterminate = indeterminate;
      setCheckedness(previous ?? input, previous !== undefined || checked);
    } else if (input.isConnected && previous !== input) {
      fire(input, new Event('input', { bubbles: true, composed: true }));
      fire(input, new Event('change', { bubbles: true }));
    }
  };
}

const INTERACTIVE = `a[href], audio[controls], button, details, embed, iframe, img[usemap],
  input:not([type=hidden i]), label, select, textarea, video[controls]`;

function clickControl(label: HTMLLabelElement, target: Node): void {
  const { control } = label;
  const clicked = (target as Element).closest ? (target as Element) : target.parentElement!;
  if (control && !control.contains(target) && clicked.closest(INTERACTIVE) === label)
    click(control);
}

function toggleDetails(summary: Element): void {
  const details = summary.parentElement;
  if (htmlName(details) !== 'details') return;
  if (firstChildWhere(details!, tagged('summary')) === summary) details!.toggleAttribute('open');
}

/** The `ACTIVATE` method of each tag. */
export const ACTIVATIONS: Record<string, (this: never, event: Event) => Activation | undefined> = {
  'a area'(this: HTMLAnchorElement) {
    if (!has(this, 'href')) return undefined;
    return unlessCanceled(() => shownIn(this)?.followLink(this.href));
  },
  button(this: HTMLButtonElement) {
    return unlessCanceled(() => pressButton(this));
  },
  input(this: HTMLInputElement) {
    if (this.type === 'checkbox' || this.type === 'radio') return toggle(this);
    return unlessCanceled(() => pressButton(this));
  },
  label(this: HTMLLabelElement, { _state: state }: Event) {
    return unlessCanceled(() => clickControl(this, state.target as EventTarget & Node));
  },
  // It has no interface of its own, so all elements inherit this.
  summary(this: Element) {
    return htmlName(this) === 'summary' ? unlessCanceled(() => toggleDetails(this)) : undefined;
  },
};

/** Called when an element's `open` attribute changes. Changes in one task make one event. */
export function didToggle(element: Element, wasOpen: boolean): void {
  const state = elementState(element);
  if (htmlName(element) !== 'details' || wasOpen === has(element, 'open') || state.isToggling)
    return;
  state.isToggling = true;
  hostOf(element)?.timers.later(() => {
    state.isToggling = false;
    fire(element, 'toggle');
  });
}

export const CLICK_MEMBERS: MemberTable = { '*': { click: method(click) } };
