import type { Document, Element } from '../../index.js';
import { attributesOf, childrenOf, declarationsOf, isElement, XMLNS_NAMESPACE } from '../nodes.js';

type Scope = ReadonlyMap<string, string>;

/** Adds a declaration wherever a new or moved name needs one, and nowhere else. */
export function declareNamespaces(document: Document): void {
  const root = document.documentElement;
  const pending: [Element, Scope][] = root ? [[root, new Map()]] : [];
  for (const [element, outer] of pending) {
    const declared = declarationsOf(element);
    let scope = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
    const prefixed = attributesOf(element).filter(({ prefix }) => prefix !== null);
    for (const { prefix, namespaceURI } of [element, ...prefixed]) {
      const namespace = namespaceURI ?? '';
      if (prefix === 'xml' || prefix === 'xmlns') continue;
      if ((scope.get(prefix ?? '') ?? '') === namespace) continue;
      element.setAttributeNS(XMLNS_NAMESPACE, prefix ? `xmlns:${prefix}` : 'xmlns', namespace);
      scope = new Map(scope).set(prefix ?? '', namespace);
    }
    for (const child of childrenOf(element)) if (isElement(child)) pending.push([child, scope]);
  }
}
