import { NodeType } from '../../base/node-type.js';
import { sideTable } from '../../base/side-table.js';
import type { TreeAttribute } from './tree.js';

/** Gives the value that an attribute has now, if it is still there. */
type ValueReader<N> = (attribute: AttributeNode<N>) => string | null | undefined;

/** Stands in results for an attribute that its tree keeps as no node, or for a namespace node. */
export class AttributeNode<N = unknown> {
  /** 2 for an attribute, 13 for a namespace node. */
  readonly nodeType: number;
  /** The element that it belongs to. */
  readonly ownerElement: N;
  /** The qualified name; for a namespace node, the prefix that it binds. */
  readonly name: string;
  /** The name without its prefix. */
  readonly localName: string;
  /** The attribute's namespace, or null. */
  readonly namespaceURI: string | null;
  /** The text of the value; for a namespace node, the namespace. */
  declare readonly value: string;

  /** @internal */
  constructor(
    nodeType: NodeType,
    ownerElement: N,
    attribute: TreeAttribute,
    read?: ValueReader<N>,
  ) {
    this.nodeType = nodeType;
    this.ownerElement = ownerElement;
    this.name = attribute.name;
    this.localName = attribute.localName ?? attribute.name;
    this.namespaceURI = attribute.namespaceURI || null;
    if (new.target === AttributeNode) this.value = attribute.value;
  }

  /** The same as `name`, as on a DOM node. */
  get nodeName(): string {
    return this.name;
  }

  /** The same as `value`, as on a DOM node. */
  get nodeValue(): string {
    return this.value;
  }

  /** The same as `value`, as on a DOM node. */
  get textContent(): string {
    return this.value;
  }
}

/**
 * @internal Makes nodes for an element's attributes: the same one for as long as an attribute stays.
 * Given no attributes, it gives the nodes that it last made. Without `read`, a new value is a new node.
 */
export function attributeNodeMaker<N extends object>(nodeType: NodeType, read?: ValueReader<N>) {
  const made = sideTable<N, AttributeNode<N>[]>();
  return (element: N, attributes?: readonly TreeAttribute[]): N[] => {
    const before = made.get(element) ?? [];
    if (!attributes) return before as N[];
    const nodes = attributes.map((attribute, index) => {
      const isSame = (known?: AttributeNode<N>) =>
        known?.name === attribute.name &&
        known.namespaceURI === (attribute.namespaceURI || null) &&
        (read !== undefined || known.value === attribute.value);
      const known = isSame(before[index]) ? before[index] : before.find(isSame);
      return known ?? new AttributeNode(nodeType, element, attribute, read);
    });
    return made.set(element, nodes) as N[];
  };
}

/** @internal Whether nodes of this type hang on an element without being its children. */
export const isAttached = (type: number): boolean =>
  type === NodeType.Attribute || type === NodeType.Namespace;
