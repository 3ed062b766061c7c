import type { DOMTokenList } from '../../collections/dom-token-list.js';
import type { HTMLCollection } from '../../collections/html-collection.js';
import type { NodeList } from '../../collections/node-list.js';
import type { Element } from '../../nodes/element.js';
import type { RadioNodeList } from '../forms/form-controls.js';
import type { HTMLOptionsCollection } from '../forms/select.js';
import { elementInterface, type HTMLElement } from './element.js';

/** The live list of a form's controls, which are also its properties by name and id. */
export interface HTMLFormControlsCollection extends Omit<HTMLCollection, 'namedItem'> {
  /** The control with this name or id, or a list if there are several. */
  namedItem(name: string): Element | RadioNodeList | null;
}

/** What the controls of a form share. */
export interface FormControl extends HTMLElement {
  /** The form that it belongs to. */
  readonly form: HTMLFormElement | null;
  /** The `name` attribute. */
  name: string;
}

/** What the elements that can have labels share. */
export interface Labelable {
  /** Its labels. Null at run time for a hidden input. */
  readonly labels: NodeList<HTMLLabelElement>;
}

/** What `input` and `textarea` share. */
export interface TextControl extends FormControl, Labelable {
  /** The present value. Setting it leaves the markup alone if a user could edit it. */
  value: string;
  /** The value in the markup. */
  defaultValue: string;
  /** The `placeholder` attribute. */
  placeholder: string;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
  /** Whether the `required` attribute is present. */
  required: boolean;
  /** Whether the `readonly` attribute is present. */
  readOnly: boolean;
  /** The `maxlength` attribute as a number, or -1. */
  maxLength: number;
  /** The `minlength` attribute as a number, or -1. */
  minLength: number;
}

/** The `form` element. */
export interface HTMLFormElement extends HTMLElement {
  /** Its controls, but for image buttons. */
  readonly elements: HTMLFormControlsCollection;
  /** The number of `elements`. */
  readonly length: number;
  /** The absolute URL that it submits to. */
  action: string;
  /** `get`, `post` or `dialog`. */
  method: string;
  /** The media type of what it submits. */
  enctype: string;
  /** The same as `enctype`. */
  encoding: string;
  /** `on` or `off`. */
  autocomplete: string;
  /** The `name` attribute. */
  name: string;
  /** The `target` attribute. */
  target: string;
  /** The `accept-charset` attribute. */
  acceptCharset: string;
  /** Whether the `novalidate` attribute is present. */
  noValidate: boolean;
  /** The `rel` attribute. */
  rel: string;
  /** The tokens of the `rel` attribute. */
  readonly relList: DOMTokenList;
  /** Gives each control the state that its markup says. */
  reset(): void;
}
/** For `instanceof`. */
export const HTMLFormElement = elementInterface<HTMLFormElement>('HTMLFormElement');

/** The `input` element. */
export interface HTMLInputElement extends TextControl {
  /** The type in lower case; `text` if it is missing or unknown. */
  type: string;
  /** Whether it is checked now. Setting it leaves the markup alone. */
  checked: boolean;
  /** Whether the `checked` attribute is present. */
  defaultChecked: boolean;
  /** Whether the `multiple` attribute is present. */
  multiple: boolean;
  /** The `src` attribute as an absolute URL. */
  src: string;
  /** The `formaction` attribute as an absolute URL. */
  formAction: string;
  /** The `alt` attribute. */
  alt: string;
  /** The `accept` attribute. */
  accept: string;
  /** The `min` attribute. */
  min: string;
  /** The `max` attribute. */
  max: string;
  /** The `step` attribute. */
  step: string;
  /** The `pattern` attribute. */
  pattern: string;
  /** The `size` attribute as a number, or 20. */
  size: number;
}
/** For `instanceof`. */
export const HTMLInputElement = elementInterface<HTMLInputElement>('HTMLInputElement');

/** The `textarea` element. */
export interface HTMLTextAreaElement extends TextControl {
  /** Always `textarea`. */
  readonly type: string;
  /** The `cols` attribute as a number, or 20. */
  cols: number;
  /** The `rows` attribute as a number, or 2. */
  rows: number;
}
/** For `instanceof`. */
export const HTMLTextAreaElement = elementInterface<HTMLTextAreaElement>('HTMLTextAreaElement');

/** The `button` element. */
export interface HTMLButtonElement extends FormControl, Labelable {
  /** `submit`, `reset` or `button`. */
  type: string;
  /** The `value` attribute. */
  value: string;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
  /** The `formaction` attribute as an absolute URL. */
  formAction: string;
}
/** For `instanceof`. */
export const HTMLButtonElement = elementInterface<HTMLButtonElement>('HTMLButtonElement');

/** The `select` element. */
export interface HTMLSelectElement extends FormControl, Labelable {
  /** The value of the first selected option. Setting it selects the option with that value. */
  value: string;
  /** The index of the first selected option, or -1. */
  selectedIndex: number;
  /** Its options. */
  readonly options: HTMLOptionsCollection;
  /** The options that are selected now. */
  readonly selectedOptions: HTMLCollection<HTMLOptionElement>;
  /** The number of `options`. Setting it drops options from the end, or adds empty ones. */
  length: number;
  /** `select-one` or `select-multiple`. */
  readonly type: string;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
  /** Whether the `required` attribute is present. */
  required: boolean;
  /** Whether the `multiple` attribute is present. */
  multiple: boolean;
  /** The `size` attribute as a number, or 0. */
  size: number;
  /** The option at an index. */
  item(index: number): HTMLOptionElement | null;
  /** The option with this id or name. */
  namedItem(name: string): HTMLOptionElement | null;
  /** Inserts an option or a group: before an element or an index, or else at the end. */
  add(option: Element, before?: Element | number | null): void;
  /** Removes the option at an index; with no index, the select itself. */
  remove(index?: number): void;
}
/** For `instanceof`. */
export const HTMLSelectElement = elementInterface<HTMLSelectElement>('HTMLSelectElement');

/** The `option` element. */
export interface HTMLOptionElement extends HTMLElement {
  /** The `value` attribute, or else the text. */
  value: string;
  /** The `label` attribute, or else the text. */
  label: string;
  /** The text, with its white space collapsed. */
  text: string;
  /** Whether it is selected now. Setting it leaves the markup alone. */
  selected: boolean;
  /** Whether the `selected` attribute is present. */
  defaultSelected: boolean;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
  /** The index in its select's `options`, or 0. */
  readonly index: number;
  /** The form of its select. */
  readonly form: HTMLFormElement | null;
}
/** For `instanceof`. */
export const HTMLOptionElement = elementInterface<HTMLOptionElement>('HTMLOptionElement');

/** The `optgroup` element. */
export interface HTMLOptGroupElement extends HTMLElement {
  /** The `label` attribute. */
  label: string;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
}
/** For `instanceof`. */
export const HTMLOptGroupElement = elementInterface<HTMLOptGroupElement>('HTMLOptGroupElement');

/** The `selectedcontent` element. */
export interface HTMLSelectedContentElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLSelectedContentElement = elementInterface<HTMLSelectedContentElement>(
  'HTMLSelectedContentElement',
);

/** The `datalist` element. */
export interface HTMLDataListElement extends HTMLElement {
  /** The options inside it. */
  readonly options: HTMLCollection<HTMLOptionElement>;
}
/** For `instanceof`. */
export const HTMLDataListElement = elementInterface<HTMLDataListElement>('HTMLDataListElement');

/** The `fieldset` element. */
export interface HTMLFieldSetElement extends FormControl {
  /** The controls inside it. */
  readonly elements: HTMLCollection;
  /** Always `fieldset`. */
  readonly type: string;
  /** Whether the `disabled` attribute is present. */
  disabled: boolean;
}
/** For `instanceof`. */
export const HTMLFieldSetElement = elementInterface<HTMLFieldSetElement>('HTMLFieldSetElement');

/** The `legend` element. */
export interface HTMLLegendElement extends HTMLElement {}
/** For `instanceof`. */
export const HTMLLegendElement = elementInterface<HTMLLegendElement>('HTMLLegendElement');

/** The `label` element. */
export interface HTMLLabelElement extends HTMLElement {
  /** The `for` attribute. */
  htmlFor: string;
  /** The element that it labels. */
  readonly control: HTMLElement | null;
  /** The form of its `control`. */
  readonly form: HTMLFormElement | null;
}
/** For `instanceof`. */
export const HTMLLabelElement = elementInterface<HTMLLabelElement>('HTMLLabelElement');

/** The `output` element. */
export interface HTMLOutputElement extends FormControl, Labelable {
  /** The same as `textContent`. */
  value: string;
  /** Always `output`. */
  readonly type: string;
}
/** For `instanceof`. */
export const HTMLOutputElement = elementInterface<HTMLOutputElement>('HTMLOutputElement');

/** The `meter` element. */
export interface HTMLMeterElement extends HTMLElement, Labelable {
  /** The measurement, held between `min` and `max`. */
  value: number;
  /** The `min` attribute as a number, or 0. */
  min: number;
  /** The `max` attribute as a number, or 1. */
  max: number;
  /** The `low` attribute as a number, or `min`. */
  low: number;
  /** The `high` attribute as a number, or `max`. */
  high: number;
  /** The best value; by default the middle of the range. */
  optimum: number;
}
/** For `instanceof`. */
export const HTMLMeterElement = elementInterface<HTMLMeterElement>('HTMLMeterElement');

/** The `progress` element. */
export interface HTMLProgressElement extends HTMLElement, Labelable {
  /** How much is done, from 0 to `max`. */
  value: number;
  /** The `max` attribute as a number, or 1. */
  max: number;
}
/** For `instanceof`. */
export const HTMLProgressElement = elementInterface<HTMLProgressElement>('HTMLProgressElement');
