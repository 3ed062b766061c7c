// The standard's "locate a namespace" and "locate a namespace prefix".
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import type { Attr } from '../nodes/attr.js';
import { namesOf, valueAt } from './attributes.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { firstElement, isElement } from './walk.js';

/** The element whose declarations apply to `node`. */
function scopeOf(node: Node): Element | null {
  if (isElement(node)) return node;
  if (node.nodeType === NodeType.Document) return firstElement(node);
  return (node as Attr)._owner ?? node.parentElement;
}

export function locateNamespace(node: Node, prefix: string | null): string | null {
  for (let element = scopeOf(node); element !== null; element = element.parentElement) {
    if (prefix === 'xml') return XML_NAMESPACE;
    if (prefix === 'xmlns') return XMLNS_NAMESPACE;
    const own = element._name;
    if (own.namespace !== null && own.prefix === prefix) return own.namespace;
    const declaration = prefix === null ? 'xmlns' : `xmlns:${prefix}`;
    const position = namesOf(element).findIndex(
      (name) => name.namespace === XMLNS_NAMESPACE && name.qualifiedName === declaration,
    );
    if (position >= 0) return valueAt(element, position * 2) || null;
  }
  return null;
}

export function locatePrefix(node: Node, namespace: string | null): string | null {
  if (namespace === null) return null;
  for (let element = scopeOf(node); element !== null; element = element.parentElement) {
    const { _name: own, _attributes: list } = element;
    if (own.namespace === namespace && own.prefix !== null) return own.prefix;
    const declaration = namesOf(element).find(
      (name, position) => name.prefix === 'xmlns' && list![position * 2 + 1] === namespace,
    );
    if (declaration) return declaration.localName;
  }
  return null;
}
