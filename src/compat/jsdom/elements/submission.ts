// Submitting and resetting a form. The events fire, but nothing is sent.
import { has, htmlName } from '../../../dom/html/elements.js';
import { method, type MemberTable } from '../../../dom/html/member.js';
import { domError } from '../../../dom/nodes/webidl.js';
import { HTMLFormElement, type Element, type HTMLButtonElement } from '../../../index.js';
import { fire } from '../events/dispatch.js';
import { SubmitEvent } from '../events/event-types.js';
import { Event } from '../events/event.js';
import { elementState, hostOf } from '../state.js';
import { resetOutput } from './controls.js';
import { itemsOf } from './indices.js';
import { checkForm } from './validity.js';

export function checkSubmitter(form: Element, submitter: Element): void {
  const { type, form: owner } = submitter as HTMLButtonElement;
  const isButton = ['button', 'input'].includes(htmlName(submitter));
  if (!isButton || (type !== 'submit' && type !== 'image')) {
    throw new TypeError('The submitter must be a submit button');
  }
  if (owner !== form) throw domError('NotFoundError', 'The submitter belongs to another form');
}

function submit(form: Element): void {
  hostOf(form)?.notImplemented('HTMLFormElement.prototype.submit');
}

export function requestSubmit(form: Element, submitter: Element | null = null): void {
  if (submitter !== null) checkSubmitter(form, submitter);
  if (!form.isConnected) return;
  const skipsCheck = has(form, 'novalidate') || (submitter && has(submitter, 'formnovalidate'));
  if (!skipsCheck && !checkForm(form)) return;
  const init = { bubbles: true, cancelable: true, submitter };
  if (fire(form, new SubmitEvent('submit', init))) submit(form);
}

function reset(form: Element): void {
  const state = elementState(form);
  if (state.isResetting) return;
  state.isResetting = true;
  const event = new Event('reset', { bubbles: true, cancelable: true });
  if (fire(form, event)) {
    HTMLFormElement.prototype.reset.call(form);
    [...itemsOf(form)].filter((control) => htmlName(control) === 'output').forEach(resetOutput);
  }
  state.isResetting = false;
}

export const SUBMISSION_MEMBERS: MemberTable = {
  form: { submit: method(submit), requestSubmit: method(requestSubmit), reset: method(reset) },
};
