import { attributeValue } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { detach } from '../../base/strings.js';
import type { Element } from '../element.js';
import { defineInterface, requireArguments, toDOMString } from '../webidl.js';
import { Collection, type Items } from './collection.js';
import { withLiveProperties } from './live-properties.js';

const idOf = (element: Element) => attributeValue(element._attributes, 'id');

const nameOf = (element: Element) =>
  element._name.namespace === HTML_NAMESPACE ? attributeValue(element._attributes, 'name') : null;

/** A live list of elements, which also gives them by id and name. */
export class HTMLCollection<T = Element> extends Collection<T> {
  /** @internal */
  constructor(items: Items<T>) {
    super(items);
    return withLiveProperties(this);
  }

  /** The first element with this id or, if it is an HTML one, this name. */
  namedItem(name: string): T | null {
    requireArguments(arguments.length, 1);
    name = toDOMString(name);
    if (name === '') return null;
    for (const item of this) {
      if (idOf(item as Element) === name || nameOf(item as Element) === name) return item;
    }
    return null;
  }

  /** @internal */
  _named(name: string): unknown {
    return this.namedItem(name);
  }

  /** @internal */
  _names(): Set<string> {
    const names = ([...this] as Element[]).flatMap((element) => [idOf(element), nameOf(element)]);
    return new Set(names.flatMap((name) => (name ? detach(name) : [])));
  }

  static {
    defineInterface(this.prototype, 'HTMLCollection');
  }
}

/** lib.dom's name for an HTMLCollection of one kind of element. */
export type HTMLCollectionOf<T> = HTMLCollection<T>;
