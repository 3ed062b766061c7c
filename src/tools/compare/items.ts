// A node reduced to what it means.
import { XMLNS_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import type { Name } from '../../base/name.js';
import { isElement } from '../../dom/algorithms/walk.js';
import type { Attr, DocumentType, Element, Node } from '../../index.js';
import { hashText, mix, Numbering } from './numbering.js';

export interface Item {
  node: Node;
  /** The same for nodes that may be versions of each other: the kind, and any expanded name. */
  key: string;
  /** The data of a node that is not an element. Adjacent text and CDATA are one item. */
  data: string;
  /** Equal where the attributes mean the same. */
  attributes: string;
  children: Item[];
  /** Its place among its siblings. */
  index: number;
  /** Equal for equivalent items, and for no others. */
  meaning: number;
}

export interface Attribute {
  /** The expanded name. */
  key: string;
  name: string;
  value: string;
  meaning: string;
}

export const TEXT_KEY = 'text()';

const SCHEMA_INSTANCE_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const NO_CHILDREN: Item[] = [];

export const isElementItem = (item: Item): boolean => item.key[0] === '{';

export function newItem(node: Node, key: string, data: string, attributes = ''): Item {
  return { node, key, data, attributes, children: NO_CHILDREN, index: 0, meaning: 0 };
}

const expandedName = (namespace: string | null, localName: string) =>
  `{${namespace ?? ''}}${localName}`;

/** The latest keys, so that a million elements of one name share one string. */
const keys = new Map<Name, string>();

function keyOf(name: Name): string {
  let key = keys.get(name);
  if (key === undefined) {
    if (keys.size > 1000) keys.clear();
    keys.set(name, (key = expandedName(name.namespace, name.localName)));
  }
  return key;
}

export function elementItem(element: Element): Item {
  const pairs = attributesOf(element).map(
    ({ key, meaning }) => `${key.length},${meaning.length},${key}${meaning}`,
  );
  return newItem(element, keyOf(element._name), '', pairs.sort().join());
}

/** For a node that is neither an element nor text. */
export function leafItem(node: Node, data: string): Item {
  switch (node.nodeType) {
    case NodeType.Comment:
      return newItem(node, 'comment()', data);
    case NodeType.ProcessingInstruction:
      return newItem(node, `processing-instruction('${node.nodeName}')`, data);
    case NodeType.Attribute: {
      const { namespaceURI, localName } = node as Attr;
      return newItem(node, `@${expandedName(namespaceURI, localName)}`, data);
    }
    case NodeType.DocumentType: {
      const { name, publicId, systemId } = node as DocumentType;
      return newItem(node, '!DOCTYPE', `${name} "${publicId}" "${systemId}"`);
    }
    default:
      return newItem(node, TEXT_KEY, data);
  }
}

/** Without namespace declarations. It makes no Attr nodes, which would stay with the element. */
export function attributesOf(node: Node): Attribute[] {
  const attributes: Attribute[] = [];
  const list = (isElement(node) && node._attributes) || [];
  for (let i = 0; i < list.length; i += 2) {
    const { namespace, localName, qualifiedName: name } = list[i] as Name;
    if (namespace === XMLNS_NAMESPACE || name === 'xmlns') continue;
    const value = list[i + 1] as string;
    const holdsName = namespace === SCHEMA_INSTANCE_NAMESPACE && localName === 'type';
    const meaning = holdsName ? expandValue(value, node) : value;
    attributes.push({ key: keyOf(list[i] as Name), name, value, meaning });
  }
  return attributes;
}

/** The value of xsi:type is a name, whose prefix matters no more than any other. */
function expandValue(value: string, element: Node): string {
  const colon = value.indexOf(':');
  const namespace = element.lookupNamespaceURI(colon < 0 ? null : value.slice(0, colon));
  return namespace === null ? value : expandedName(namespace, value.slice(colon + 1));
}

/** Numbers the meaning of an item whose children have theirs, so subtrees compare in one step. */
export function newMeanings(ignoreOrder: boolean): Numbering<Item> {
  function contentOf({ children }: Item): Item[] {
    if (!ignoreOrder || children.length < 2) return children;
    const elements = children.filter(isElementItem).sort((a, b) => a.meaning - b.meaning);
    return children.filter((child) => !isElementItem(child)).concat(elements);
  }

  function hashOf(item: Item): number {
    const own = hashText(item.data, hashText(item.attributes, hashText(item.key)));
    return contentOf(item).reduce((hash, child) => mix(hash, child.meaning), own);
  }

  function isSame(a: Item, b: Item): boolean {
    if (a.key !== b.key || a.data !== b.data || a.attributes !== b.attributes) return false;
    if (a.children.length !== b.children.length) return false;
    const others = contentOf(b);
    return contentOf(a).every((child, index) => child.meaning === others[index].meaning);
  }

  return new Numbering(hashOf, isSame);
}
