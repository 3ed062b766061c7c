// `form.elements`, and the list that it gives for a name that several controls share.
import { detach } from '../../base/strings.js';
import type { Items } from '../collections/collection.js';
import { ComputedList } from '../collections/computed-list.js';
import { HTMLCollection } from '../collections/html-collection.js';
import { withLiveProperties } from '../collections/live-properties.js';
import { NodeList } from '../collections/node-list.js';
import type { Element } from '../element.js';
import { rootOf } from '../walk.js';
import { defineInterface } from '../webidl.js';
import { untilMutation } from './cache.js';
import { checkedness, isRadio, setCheckedness } from './checkedness.js';
import { attribute, has, htmlName } from './elements.js';
import { controlsOf, isForm, isListed } from './form-owner.js';
import { inputType, inputValue } from './input-value.js';
import { descendantList, itemsOf } from './lists.js';

/** Image buttons belong to a form, but are not among its `elements`. */
function isAmongElements(element: Element): boolean {
  return isListed(element) && (htmlName(element) !== 'input' || inputType(element) !== 'image');
}

const controlsInside = descendantList(isAmongElements);
const formsInside = descendantList(isForm);
const controlsTiedElsewhere = descendantList(
  (element) => isListed(element) && (has(element, 'form') || !!element._extras?.html?.parserForm),
);
const ownedControls = untilMutation((form: Element) => controlsOf(form).filter(isAmongElements));

/** @internal */
export function formElements(form: Element): Items<Element> {
  // A form nearly always owns just what it holds, and that list is patched rather than built again.
  const isPlain = controlsTiedElsewhere(rootOf(form)).length + formsInside(form).length === 0;
  return isPlain ? controlsInside(form) : ownedControls(form);
}

/** The controls of a form that share a name. */
export class RadioNodeList extends NodeList<Element> {
  /** @internal */
  constructor(items: Items<Element>) {
    super(items);
    return withLiveProperties(this);
  }

  /** The value of the checked radio button; setting it checks the one with that value. */
  get value(): string {
    const radio = [...this].filter(isRadio).find(checkedness);
    return radio ? detach(inputValue(radio)) : '';
  }

  set value(value: string) {
    const radio = [...this].filter(isRadio).find((input) => inputValue(input) === `${value}`);
    if (radio) setCheckedness(radio, true);
  }

  static {
    defineInterface(this.prototype, 'RadioNodeList');
  }
}

/** @internal */
export class FormControls extends HTMLCollection {
  _form: Element;

  constructor(form: Element) {
    super(itemsOf(form, formElements));
    this._form = form;
  }

  override namedItem(name: string): Element | null {
    const named = () =>
      [...this].filter((control) =>
        [attribute(control, 'id'), attribute(control, 'name')].includes(`${name}`),
      );
    const [first = null, second] = name === '' ? [] : named();
    return second ? (new RadioNodeList(new ComputedList(this._form, named)) as never) : first;
  }
}
