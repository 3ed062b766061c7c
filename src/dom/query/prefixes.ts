import type { Name } from '../../base/name.js';
import { XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import type { PrefixResolver } from '../../xpath/bindings.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import { firstElement, rootOf } from '../algorithms/walk.js';

/** Binds the prefixes declared on the root element of the node's tree, and `xmlns` to its default. */
export function rootPrefixes(node: Node): PrefixResolver {
  return (prefix) => {
    const top = rootOf(node);
    const root = top.nodeType === NodeType.Element ? (top as Element) : firstElement(top);
    const declared = root === null ? undefined : declaredOn(root, prefix);
    return declared ?? (prefix === 'xmlns' ? null : undefined);
  };
}

function declaredOn({ _name: own, _attributes: attributes }: Element, prefix: string) {
  if ((own.prefix ?? 'xmlns') === prefix) return own.namespace;
  for (let i = 0; attributes !== null && i < attributes.length; i += 2) {
    const { namespace, localName } = attributes[i] as Name;
    if (namespace === XMLNS_NAMESPACE && localName === prefix)
      return (attributes[i + 1] as string) || null;
  }
  return undefined;
}
