// `form.elements`, and the list that it gives for a name that several controls share.
import { detach } from '../../../base/strings.js';
import { markupVersionOf } from '../../algorithms/changes.js';
import type { Items } from '../../collections/collection.js';
import { HTMLCollection } from '../../collections/html-collection.js';
import { withLiveProperties } from '../../collections/live-properties.js';
import { NodeList } from '../../collections/node-list.js';
import type { Element } from '../../nodes/element.js';
import { defineInterface } from '../../nodes/webidl.js';
import { untilMutation } from '../cache.js';
import { checkedness, isRadio, setCheckedness } from './checkedness.js';
import { htmlName } from '../elements.js';
import { controlsOf, isListed, ownsWhatItHolds } from './form-owner.js';
import { inputType, inputValue } from './input-value.js';
import { descendantList, itemsOf } from '../lists.js';

/** Image buttons belong to a form, but are not among its `elements`. */
function isAmongElements(element: Element): boolean {
  return isListed(element) && (htmlName(element) !== 'input' || inputType(element) !== 'image');
}

const controlsInside = descendantList(isAmongElements);
const ownedControls = untilMutation((form: Element) => controlsOf(form).filter(isAmongElements));

/** @internal */
export function formElements(form: Element): Items<Element> {
  // The list of what is inside is patched, where the other is built again.
  return ownsWhatItHolds(form) ? controlsInside(form) : ownedControls(form);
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
export class HTMLFormControlsCollection extends HTMLCollection {
  constructor(form: Element) {
    super(itemsOf(form, formElements));
  }

  override namedItem(name: string): Element | null {
    // Checking a control changes no name, and so need not cost a new table.
    const named = () => this._allNamed(`${name}`, Infinity, markupVersionOf);
    const [first = null, second] = named();
    return second ? (new RadioNodeList(itemsOf(this, named)) as never) : first;
  }

  static {
    defineInterface(this.prototype, 'HTMLFormControlsCollection');
  }
}
