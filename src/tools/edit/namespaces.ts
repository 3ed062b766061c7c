import type { Document, Element } from '../../index.js';
import {
  attributesOf,
  childrenOf,
  declarationsOf,
  isElement,
  XMLNS_NAMESPACE,
} from '../../cli/nodes.js';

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
    for (const child of childrenOf(element)) if (isElement(child)) pending.push([child, scope]);
  }
}
