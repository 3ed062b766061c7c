import { attributeValue } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { sideTable } from '../../base/side-table.js';
import { detach } from '../../base/strings.js';
import { versionOf } from '../algorithms/changes.js';
import type { Document } from '../nodes/document.js';
import type { Element } from '../nodes/element.js';
import { defineInterface, requireArguments, toDOMString } from '../nodes/webidl.js';
import { Collection, iterate, type Items } from './collection.js';
import { groupBy } from './group-by.js';
import { withLiveProperties } from './live-properties.js';

/** The id and, of an HTML element, the name. */
function namesOf({ _attributes: attributes, _name: { namespace } }: Element): string[] {
  const id = attributeValue(attributes, 'id');
  const name = namespace === HTML_NAMESPACE ? attributeValue(attributes, 'name') : null;
  return [id, name === id ? null : name].filter(Boolean) as string[];
}

interface Names {
  document: Document;
  version: number;
  elements: Map<string, Element[]> | null;
}

const namesByList = sideTable<Items<unknown>, Names>();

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
    return (this._allNamed(toDOMString(name), 1)[0] as T) ?? null;
  }

  /**
   * @internal The elements with this id or name; perhaps only the first `wanted`. The first look-up
   * after a change is a search, and the second makes a table for the rest.
   */
  _allNamed(name: string, wanted: number, readVersion = versionOf): Element[] {
    const items = this._items as Items<Element>;
    const document = items.at(0)?._document;
    if (document === undefined) return [];
    const version = readVersion(document);
    const names = namesByList.get(items);
    if (names?.document === document && names.version === version) {
      return (names.elements ??= groupBy(iterate(items), namesOf)).get(name) ?? [];
    }
    namesByList.set(items, { document, version, elements: null });
    const found = [];
    for (const element of iterate(items)) {
      if (namesOf(element).includes(name) && found.push(element) === wanted) break;
    }
    return found;
  }

  /** @internal */
  _named(name: string): unknown {
    return this.namedItem(name);
  }

  /** @internal */
  _names(): Set<string> {
    return new Set(([...this] as Element[]).flatMap(namesOf).map(detach));
  }

  static {
    defineInterface(this.prototype, 'HTMLCollection');
  }
}

/** lib.dom's name for an HTMLCollection of one kind of element. */
export type HTMLCollectionOf<T> = HTMLCollection<T>;
