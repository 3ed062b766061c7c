import { attribute, has, htmlName } from '../../../dom/html/elements.js';
import { controlsOf } from '../../../dom/html/forms/form-owner.js';
import { isNode } from '../../../dom/nodes/webidl.js';
import type { Element, HTMLInputElement, HTMLSelectElement } from '../../../index.js';
import { expose, once } from '../webidl.js';
import { checkSubmitter } from './submission.js';

type Entry = [name: string, value: string | File];

/** What one control adds to a submission. */
function entriesOf(control: HTMLInputElement & { files?: File[] }, isSubmitter: boolean): Entry[] {
  const { type, name } = control;
  const tag = htmlName(control);
  if (tag === 'fieldset' || tag === 'object' || tag === 'output') return [];
  if (control.matches(':disabled, datalist *')) return [];
  if (/^(submit|image|reset|button)$/.test(type) && !isSubmitter) return [];
  if (/^(checkbox|radio)$/.test(type) && !control.checked) return [];
  if (type === 'image') return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
  if (name === '') return [];

  if (tag === 'select') {
    const options = [...(control as Element as HTMLSelectElement).selectedOptions];
    return options.filter((each) => !each.matches(':disabled')).map((each) => [name, each.value]);
  }
  if (type === 'file') {
    const files = Array.from(control.files!);
    if (files.length === 0) files.push(new File([], '', { type: 'application/octet-stream' }));
    return files.map((file) => [name, file]);
  }
  if (type === 'hidden' && /^_charset_$/i.test(name)) return [[name, 'UTF-8']];
  const entries: Entry[] = [[name, control.value]];
  if (has(control, 'dirname') && attribute(control, 'dirname') !== '') {
    entries.push([control.getAttribute('dirname')!, control.matches(':dir(rtl)') ? 'rtl' : 'ltr']);
  }
  return entries;
}

/** A subclass of the runtime's, which `fetch` takes. Node loads that only when it is first named. */
export const formDataClass = once((): unknown => {
  class WindowFormData extends FormData {
    constructor(form?: Element, submitter: Element | null = null) {
      super();
      if (form === undefined) return;
      if (!isNode(form) || htmlName(form) !== 'form') {
        throw new TypeError('FormData takes a form element');
      }
      if (submitter !== null) checkSubmitter(form, submitter);
      for (const control of controlsOf(form)) {
        for (const [name, value] of entriesOf(control as HTMLInputElement, control === submitter)) {
          this.append(name, value);
        }
      }
    }
  }
  expose(WindowFormData, 'FormData');
  return WindowFormData;
});
