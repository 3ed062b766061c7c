import { detach } from '../../../base/strings.js';
import type { Items } from '../../collections/collection.js';
import { HTMLCollection } from '../../collections/html-collection.js';
import type { Element } from '../../nodes/element.js';
import type { Node } from '../../nodes/node.js';
import { defineInterface, domError, toDOMString } from '../../nodes/webidl.js';
import { createHTMLElement, has, htmlName } from '../elements.js';
import { formOwner } from './form-owner.js';
import { controlValue } from './form-state.js';
import type { HTMLOptionElement } from '../interfaces/forms.js';
import { collection, descendantList, itemsOf } from '../lists.js';
import { method, view, type MemberTable } from '../member.js';
import { count, flag, readAs, reflect, text } from '../reflect.js';
import {
  choose,
  findOption,
  isOption,
  isSelected,
  optionIndex,
  optionsOf,
  optionText,
  optionValue,
  selectedOptions,
  selectOf,
  setSelected,
} from './selectedness.js';

function optionAt(select: Element, index: number): Element | undefined {
  return (index | 0) < 0 ? undefined : optionsOf(select).at(index | 0);
}

/** Goes at the end unless `before` is an element or the index of an option. */
function addOption(select: Element, option: Element, before?: Element | number | null): void {
  if (!['option', 'optgroup'].includes(htmlName(option))) {
    throw new TypeError('Expected an option or optgroup element');
  }
  const next: Node | null | undefined =
    typeof before === 'number' ? optionAt(select, before) : before;
  if (next && !select.contains(next)) {
    throw domError('NotFoundError', 'The element to insert before is not in this select');
  }
  (next?._parent ?? select).insertBefore(option, next ?? null);
}

/** @internal */
export function removeOption(select: Element, index: number): void {
  optionAt(select, index)?.remove();
}

/** The standard ignores a length above this. */
const MOST_OPTIONS = 100_000;

/** Drops options from the end, or adds empty ones. */
function setLength(select: Element, value: unknown): void {
  const length = (value as number) >>> 0;
  const options = optionsOf(select);
  while (options.length > length) options.at(length)!.remove();
  if (length > MOST_OPTIONS) return;
  for (let i = options.length; i < length; i++) select.append(createHTMLElement(select, 'option'));
}

function selectedIndex(select: Element): number {
  return optionIndex(select, selectedOptions(select).at(0));
}

function selectIndex(select: Element, index: unknown): void {
  choose(select, optionAt(select, index as number));
}

/** The live list of the options of a `select`. */
export class HTMLOptionsCollection extends HTMLCollection<HTMLOptionElement> {
  /** @internal */
  _select: Element;

  /** @internal */
  constructor(select: Element) {
    super(itemsOf(select, optionsOf) as Items<HTMLOptionElement>);
    this._select = select;
  }

  /** The number of options. Setting it drops options from the end, or adds empty ones. */
  override get length(): number {
    return this._items.length;
  }

  override set length(length: number) {
    setLength(this._select, length);
  }

  /** The index of the first selected option, or -1. */
  get selectedIndex(): number {
    return selectedIndex(this._select);
  }

  set selectedIndex(index: number) {
    selectIndex(this._select, index);
  }

  /** Inserts an option or a group: before an element or an index, or else at the end. */
  add(option: Element, before?: Element | number | null): void {
    addOption(this._select, option, before);
  }

  /** Removes the option at an index. */
  remove(index: number): void {
    removeOption(this._select, index);
  }

  static {
    defineInterface(this.prototype, 'HTMLOptionsCollection');
  }
}

const options = view((select) => new HTMLOptionsCollection(select));

/** @internal */
export const SELECT_MEMBERS: MemberTable = {
  select: {
    options,
    selectedOptions: collection(selectedOptions),
    selectedIndex: { get: selectedIndex, set: selectIndex },
    value: {
      get: (select) => detach(controlValue(select)),
      set(select, value) {
        const wanted = toDOMString(value);
        choose(
          select,
          findOption(select, (option) => optionValue(option) === wanted),
        );
      },
    },
    type: (select) => (has(select, 'multiple') ? 'select-multiple' : 'select-one'),
    length: { get: (select) => optionsOf(select).length, set: setLength },
    item: method((select, index: number) => options(select).item(index)),
    namedItem: method((select, name: string) => options(select).namedItem(name)),
    add: method(addOption),
    ...reflect(count(0), 'size'),
  },
  option: {
    selected: { get: isSelected, set: (option, value) => setSelected(option, !!value) },
    text: {
      get: (option) => detach(optionText(option)),
      set: (option, value) => option.replaceChildren(toDOMString(value)),
    },
    index: (option) => Math.max(optionIndex(selectOf(option), option), 0),
    form(option) {
      const select = selectOf(option);
      return select && formOwner(select);
    },
    ...reflect(
      readAs((value, option) => value ?? optionText(option)),
      'label value',
    ),
    ...reflect(flag, 'defaultSelected=selected'),
  },
  optgroup: reflect(text, 'label'),
  datalist: { options: collection(descendantList(isOption)) },
};
