import { NodeType } from '../../base/node-type.js';
import { AttributeNode, attributeNodeMaker } from './attribute-node.js';
import type { TreeAttribute } from './tree.js';

/** Gives the value that an attribute has now, if it is still there. */
type ValueReader<N> = (attribute: AttributeNode<N>) => string | null | undefined;

class LiveAttributeNode<N> extends AttributeNode<N> {
  #value: string;
  readonly #read: ValueReader<N>;

  constructor(element: N, attribute: TreeAttribute, read: ValueReader<N>) {
    super(NodeType.Attribute, element, attribute);
    this.#value = attribute.value;
    this.#read = read;
    // An own property shows in a copy. One getter for all keeps the nodes one shape.
    Object.defineProperty(this, 'value', { get: this.#current, enumerable: true });
  }

  #current(): string {
    return (this.#value = this.#read(this) ?? this.#value);
  }
}

/** Makes nodes that follow their attributes' values, and are the same while the names are. */
export function liveAttributeMaker<N extends object>(read: ValueReader<N>) {
  return attributeNodeMaker<N>(
    (element, attribute) => new LiveAttributeNode(element, attribute, read),
    (known, attribute) => known.namespaceURI === (attribute.namespaceURI || null),
  );
}
