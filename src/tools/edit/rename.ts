import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { Tag } from '../../base/tags.js';
import { Element } from '../../index.js';
import { contentOf, kindOf } from '../nodes.js';
import type { Journal } from './journal.js';
import { childrenOf } from './tree.js';

/** Changes the name in place, so that the element keeps its identity and its place in the source. */
export function rename(
  journal: Journal,
  element: Element,
  qualifiedName: string,
  namespace?: string | null,
): void {
  if (!(element instanceof Element)) {
    throw new TypeError(`rename takes an element, but got ${kindOf(element)}`);
  }
  const document = element._document;
  if (namespace === undefined) namespace = namespaceAt(element, String(qualifiedName));
  const { _name: name } =
    document._isHTML && namespace === HTML_NAMESPACE
      ? document.createElement(qualifiedName)
      : document.createElementNS(namespace, qualifiedName);

  // A template keeps its content apart.
  const isTemplate = element._name.tag === Tag.Template;
  const moving = isTemplate === (name.tag === Tag.Template) ? [] : childrenOf(element);
  for (const child of moving) child._parent!.removeChild(child);
  journal.touch(element).name ??= element._name;
  element._name = name;
  document._treeVersion++;
  for (const child of moving) contentOf(element).appendChild(child);
}

function namespaceAt(element: Element, qualifiedName: string): string | null {
  if (element._document._isHTML) return element.namespaceURI;
  return element.lookupNamespaceURI(/^[^:]+(?=:)/.exec(qualifiedName)?.[0] ?? null);
}
