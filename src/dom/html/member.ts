// All elements have one prototype, so each member looks up what it means for the element's tag.
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../base/namespaces.js';
import { splitTokens } from '../../base/strings.js';
import { TagFlag } from '../../base/tags.js';
import type { Element } from '../nodes/element.js';
import { stateOf } from './state.js';

/** @internal A property of some elements. With no `set`, assigning to it does nothing. */
export interface Member {
  get(element: Element): unknown;
  set?(element: Element, value: unknown): void;
  isMethod?: true;
}

/** @internal By name. A bare function is a getter. */
export type Members = Record<string, Member | Member['get']>;

/** @internal Keyed by lists of HTML tags, where `*` is any and a URI is all of that namespace. */
export type MemberTable = Record<string, Members>;

/** @internal The key for the members that HTML, SVG and MathML elements share. */
export const ANY_WEB_ELEMENT = `* ${SVG_NAMESPACE} ${MATHML_NAMESPACE}`;

/** @internal A member that is called. */
export function method<Parameters extends unknown[]>(
  call: (element: Element, ...parameters: Parameters) => unknown,
): Member {
  function invoke(this: Element, ...parameters: Parameters): unknown {
    return call(this, ...parameters);
  }
  return { get: () => invoke, isMethod: true };
}

/** @internal A getter for an object that is made once for each element. */
export function view<T>(create: (element: Element) => T): (element: Element) => T {
  return (element) => {
    const views = (stateOf(element).views ??= new Map());
    if (!views.has(create)) views.set(create, create(element));
    return views.get(create) as T;
  };
}

/** Does what assignment would do if the prototype had no accessor of this name. */
function defineOwn(element: Element, key: string, value: unknown): void {
  Object.defineProperty(element, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** What the prototypes above the one that has `name` give for it. */
function aboveHolder(object: object, name: string): unknown {
  const prototype = Object.getPrototypeOf(object);
  return Object.hasOwn(object, name) ? prototype[name] : aboveHolder(prototype, name);
}

function accessor(name: string, byTag: Map<string | null, Member>): PropertyDescriptor {
  const memberFor = ({ _name: tag }: Element) =>
    // The prototype has no name, and tools that list its properties do read them.
    tag?.flags & TagFlag.HTML
      ? (byTag.get(tag.localName) ?? byTag.get('*'))
      : byTag.get(tag?.namespace);
  function borrowed(this: Element, ...parameters: unknown[]): unknown {
    return (memberFor(this)!.get(this) as typeof borrowed).apply(this, parameters);
  }
  return {
    configurable: true,
    get(this: Element) {
      const member = memberFor(this);
      if (member) return member.get(this);
      if (!this._name && [...byTag.values()][0].isMethod) return borrowed;
      // `search` is a part of a link's address, and on other elements the inherited query method.
      return aboveHolder(this, name);
    },
    set(this: Element, value: unknown) {
      const member = memberFor(this);
      if (member) member.set?.(this, value);
      else defineOwn(this, name, value);
    },
  };
}

/** @internal An object with one accessor for each name in the tables. */
export function accessorsFor(tables: MemberTable[]): object {
  const byName = new Map<string, Map<string | null, Member>>();
  for (const table of tables) {
    for (const list in table) {
      const tags = splitTokens(list);
      for (const name in table[list]) {
        const entry = table[list][name];
        const member = typeof entry === 'function' ? { get: entry } : entry;
        if (!byName.has(name)) byName.set(name, new Map());
        for (const tag of tags) byName.get(name)!.set(tag, member);
      }
    }
  }
  const accessors = {};
  for (const [name, byTag] of byName) Object.defineProperty(accessors, name, accessor(name, byTag));
  return accessors;
}
