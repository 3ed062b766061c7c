import type { AttributeList, Name } from '../../../base/name.js';
import { XMLNS_NAMESPACE } from '../../../base/namespaces.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import type { Document, Element } from '../../../index.js';
import type { Journal } from '../journal.js';
import { firstChildOf } from '../tree.js';

type Scope = ReadonlyMap<string, string>;

/** Adds a declaration wherever a new or moved name needs one, and nowhere else. */
export function declareNamespaces(document: Document, journal: Journal): void {
  const root: Element | null = document.documentElement;
  /** `isUnsettled` if the scope may not be the one that the element was parsed in. */
  const pending: [Element, Scope, isUnsettled: boolean][] = root ? [[root, new Map(), false]] : [];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [element, outer, wasUnsettled] = next;
    const scope = declareOn(element, outer);
    const entry = journal.get(element);
    const isUnsettled =
      wasUnsettled ||
      entry?.hasMoved ||
      (!!entry?.attributes &&
        `${declarationsIn(entry.attributes)}` !== `${declarationsIn(element._attributes)}`);
    for (let child = firstChildOf(element); child !== null; child = child._next) {
      if (!isElement(child)) continue;
      if (isUnsettled || journal.get(child)) pending.push([child, scope, isUnsettled]);
    }
  }
}

/** The namespaces by prefix. The key '' is the default one. */
function declarationsIn(attributes: AttributeList | null): [string, string][] {
  const declarations: [string, string][] = [];
  for (let i = 0; attributes !== null && i < attributes.length; i += 2) {
    const { qualifiedName: name } = attributes[i] as Name;
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    declarations.push([name.slice('xmlns:'.length), attributes[i + 1] as string]);
  }
  return declarations;
}

/** Gives the scope inside the element. */
function declareOn(element: Element, outer: Scope): Scope {
  const declared = declarationsIn(element._attributes);
  let scope = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
  const prefixed = (element._attributes ?? []).filter(
    (item): item is Name => typeof item !== 'string' && item.prefix !== null,
  );
  for (const { prefix, namespace: given } of [element._name, ...prefixed]) {
    const namespace = given ?? '';
    if (prefix === 'xml' || prefix === 'xmlns') continue;
    if ((scope.get(prefix ?? '') ?? '') === namespace) continue;
    const name = prefix ? `xmlns:${prefix}` : 'xmlns';
    if (element.hasAttribute(name)) {
      throw new Error(
        `The ${name} of <${element.nodeName}> contradicts a name in "${namespace}". ` +
          'To change a namespace, make the node anew with createElementNS or setAttributeNS',
      );
    }
    element.setAttributeNS(XMLNS_NAMESPACE, name, namespace);
    scope = new Map(scope).set(prefix ?? '', namespace);
  }
  return scope;
}
