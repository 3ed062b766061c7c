// The live collections of a node. Each is kept, so that a loop may ask for it again at every turn.
import { attributeValue } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { asciiLowerCase, splitTokens } from '../../base/strings.js';
import { includesToken } from '../../base/tokens.js';
import type { ChildNode } from '../nodes/child-node.js';
import type { Element } from '../nodes/element.js';
import type { Node } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { emptyToNull, toDOMString } from '../nodes/webidl.js';
import { HTMLCollection } from './html-collection.js';
import { liveChildren, liveDescendants, LiveList, type ElementFilter } from './live-list.js';
import { liveNodeList, type NodeList } from './node-list.js';

/** The part of `_extras` that every parent node has. */
export interface CollectionExtras {
  childNodes?: NodeList<ChildNode>;
  children?: HTMLCollection;
  lookups?: Map<string, unknown>;
}

const MOST_LOOKUPS = 32;

export function childNodesOf(parent: ParentNode): NodeList<ChildNode> {
  return ((parent._extras ??= {}).childNodes ??= liveNodeList(
    new LiveList<ChildNode>(parent, false, false, () => true),
  ));
}

export function childrenOf(parent: ParentNode): HTMLCollection {
  return ((parent._extras ??= {}).children ??= new HTMLCollection(
    liveChildren(parent, () => true),
  ));
}

/** What `make` gave for this root and key, if that is among the latest few. */
export function cachedCollection<T>(root: Node, key: string, make: () => T): T {
  const lookups = (((root as ParentNode)._extras ??= {}).lookups ??= new Map());
  if (!lookups.has(key)) {
    if (lookups.size === MOST_LOOKUPS) lookups.delete(lookups.keys().next().value);
    lookups.set(key, make());
  }
  return lookups.get(key);
}

function lookUp<T>(root: Node, key: string, makeFilter: () => ElementFilter): HTMLCollection<T> {
  const make = () => new HTMLCollection(liveDescendants(root, makeFilter()));
  return cachedCollection(root, key, make) as HTMLCollection<T>;
}

export function elementsByTagName<T>(root: Node, qualifiedName: unknown): HTMLCollection<T> {
  const wanted = toDOMString(qualifiedName);
  const isHTML = root._document._isHTML;
  return lookUp(root, (isHTML ? 'html ' : 'xml ') + wanted, () => {
    if (wanted === '*') return () => true;
    const wantedInHTML = isHTML ? asciiLowerCase(wanted) : wanted;
    return ({ _name: name }) =>
      name.qualifiedName === (name.namespace === HTML_NAMESPACE ? wantedInHTML : wanted);
  });
}

export function elementsByTagNameNS<T>(root: Node, uri: unknown, name: unknown): HTMLCollection<T> {
  const namespace = emptyToNull(uri);
  const localName = toDOMString(name);
  const filter = ({ _name }: Element) =>
    (localName === '*' || _name.localName === localName) &&
    (namespace === '*' || _name.namespace === namespace);
  return lookUp(root, JSON.stringify([namespace, localName]), () => filter);
}

export function elementsByClassName<T>(root: Node, classNames: unknown): HTMLCollection<T> {
  const wanted = toDOMString(classNames);
  return lookUp(root, `class ${wanted}`, () => {
    const exact = splitTokens(wanted);
    const folded = exact.map(asciiLowerCase);
    return (element) => {
      const value = attributeValue(element._attributes, 'class');
      if (value === null || exact.length === 0) return false;
      const isQuirks = element._document._mode === 'quirks';
      const list = isQuirks ? asciiLowerCase(value) : value;
      return (isQuirks ? folded : exact).every((token) => includesToken(list, token));
    };
  });
}
