import { NodeType } from '../../base/node-type.js';
import { sideTable } from '../../base/side-table.js';
import type { TreeAttribute } from './tree.js';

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
  constructor(nodeType: NodeType, ownerElement: N, attribute: TreeAttribute) {
    this.nodeType = nodeType;
    this.ownerElement = ownerElement;
    this.name = attribute.name;
    this.localName = attribute.localName ?? attribute.name;
    this.namespaceURI = attribute.namespaceURI || null;
    // A subclass has a getter in its place.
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
 * @internal Makes nodes for an element's attributes, and gives the same ones again where `isSame`.
 * Given no attributes, it gives the nodes that it last made.
 */
export function attributeNodeMaker<N extends object>(
  make: (element: N, attribute: TreeAttribute) => AttributeNode<N>,
  isSame: (known: AttributeNode<N>, attribute: TreeAttribute) => boolean,
) {
  const made = sideTable<N, AttributeNode<N>[]>();
  return (element: N, attributes?: readonly TreeAttribute[]): N[] => {
    const before = made.get(element) ?? [];
    if (!attributes) return before as N[];
    const nodes = attributes.map((attribute, index) => {
      const fits = (known?: AttributeNode<N>) =>
        known?.name === attribute.name && isSame(known, attribute);
      return (fits(before[index]) ? before[index] : before.find(fits)) ?? make(element, attribute);
    });
    return made.set(element, nodes) as N[];
  };
}

/** @internal Whether nodes of this type hang on an element without being its children. */
export const isAttached = (type: number): boolean =>
  type === NodeType.Attribute || type === NodeType.Namespace;
