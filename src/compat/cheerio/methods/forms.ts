import { readAttribute, writeAttribute } from '../nodes/attributes.js';
import type { ElementView } from '../views/index.js';
import { attributeOf } from './attributes.js';
import { textOf } from './content.js';
import { Properties } from './properties.js';
import { eachElement, elementOf } from './selection.js';

const CONTROLS = 'input, select, textarea, keygen';
const SUBMITTED =
  '[name!=""]:enabled:not(:submit, :button, :image, :reset, :file):is([checked], :not(:checkbox, :radio))';

/** A name and a value that a form would submit. */
export interface SerializedField {
  /** The control's name. */
  name: string;
  /** Its value, with CR LF for each line end. */
  value: string;
}

/** The methods for forms, which read and write attributes and text alone. */
export abstract class Forms<T> extends Properties<T> {
  /** The value of the first item. For a select of many, the texts of the selected options. */
  val(): string | undefined | string[];
  /** Sets the value of the items, by the kind of control that the first one is. */
  val(value: string | string[]): this;
  val(value?: string | string[]): unknown {
    const first = elementOf(this[0]);
    const reads = arguments.length === 0;
    switch (first?._name.qualifiedName) {
      case 'textarea':
        return this.text(value as string);
      case 'select':
        return reads ? this._selected() : this._choose(value!);
      case 'button':
      case 'input':
      case 'option':
        return reads ? this.attr('value') : this.attr('value', value as string);
      default:
        return reads || first ? undefined : this;
    }
  }

  /** The names and values that the forms and controls among the items would submit. */
  serializeArray(): SerializedField[] {
    return this.map((_, item) => {
      const own = this._make(item as ElementView);
      const isForm = elementOf(item)?._name.qualifiedName === 'form';
      return (isForm ? own.find(CONTROLS) : own.filter(CONTROLS)).toArray();
    })
      .filter(SUBMITTED)
      .toArray()
      .flatMap((control) =>
        [this._make(control).val() ?? ''].flat().map((value) => ({
          name: readAttribute(control.domNode, 'name')!,
          value: value.replace(/\r?\n/g, '\r\n'),
        })),
      );
  }

  /** What `serializeArray` gives, as a query string. */
  serialize(): string {
    return this.serializeArray()
      .map(({ name, value }) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`)
      .join('&')
      .replaceAll('%20', '+');
  }

  /** @internal */
  _selected(): string | string[] | undefined {
    const options = this.find('option:selected');
    if (!this.attr('multiple')) return options.attr('value');
    return options.toArray().map((option) => textOf([option]));
  }

  /** @internal */
  _choose(value: string | string[]): this {
    const isList = typeof value === 'object';
    if (isList && attributeOf(elementOf(this[0])!, 'multiple') === undefined) return this;
    const chosen = new Set<string | undefined>((isList ? value : [value]).map(String));
    eachElement(this.find('option'), (option) => {
      writeAttribute(option, 'selected', null);
      if (chosen.has(readAttribute(option, 'value'))) writeAttribute(option, 'selected', '');
    });
    return this;
  }
}
