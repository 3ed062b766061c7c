// The present state of any form control, for its members and for selectors such as `:checked`.
import type { Element } from '../../nodes/element.js';
import { descendantText } from '../../algorithms/text-content.js';
import { checkedness } from './checkedness.js';
import { attribute, childText, htmlName } from '../elements.js';
import { inputType, inputValue } from './input-value.js';
import { isSelected, optionValue, selectedOptions } from './selectedness.js';

/** @internal Whether it is a checked checkbox or radio button, or a selected option. */
export function isChecked(element: Element): boolean {
  const tag = htmlName(element);
  if (tag === 'option') return isSelected(element);
  return tag === 'input' && /^(checkbox|radio)$/.test(inputType(element)) && checkedness(element);
}

/** @internal The `value` of a control, not detached. */
export function controlValue(element: Element): string {
  switch (htmlName(element)) {
    case 'input':
      return inputValue(element);
    case 'textarea':
      return (element._extras?.html?.value ?? childText(element)).replace(/\r\n?/g, '\n');
    case 'select': {
      const option = selectedOptions(element).at(0);
      return option ? optionValue(option) : '';
    }
    case 'option':
      return optionValue(element);
    case 'output':
      return descendantText(element);
    default:
      return attribute(element, 'value') ?? '';
  }
}
