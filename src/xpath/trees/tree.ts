/** An attribute as a tree reports it. A DOM `Attr` is one. */
export interface TreeAttribute {
  /** The qualified name. */
  readonly name: string;
  /** The text of the value. */
  readonly value: string;
  /** The name without its prefix; by default, `name`. */
  readonly localName?: string | null;
  /** The attribute's namespace; by default, none. */
  readonly namespaceURI?: string | null;
}

/**
 * How the engine reads a tree whose nodes are of type `N`. A node must be the same object each time
 * that it is reached.
 */
export interface Tree<N extends object> {
  /** The DOM's `nodeType`: 1 element, 3 text, 4 CDATA, 7 instruction, 8 comment, 9 document… */
  type(node: N): number;
  /** The node that holds this one. */
  parent(node: N): N | null;
  /** The first child of any type. */
  firstChild(node: N): N | null;
  /** The next sibling of any type. It should take constant time. */
  nextSibling(node: N): N | null;
  /** The previous sibling of any type. It should take constant time. */
  previousSibling(node: N): N | null;
  /** An element's name without its prefix, or a processing instruction's target. */
  localName(node: N): string;
  /** The characters of a text, CDATA, comment or processing-instruction node. */
  data(node: N): string;
  /** An element's attributes, in order. */
  attributes(element: N): ArrayLike<TreeAttribute>;

  /** An element's namespace. By default, HTML's in an HTML document and else none. */
  namespace?(element: N): string | null;
  /** An element's prefix. By default, none. */
  prefix?(element: N): string | null;
  /** Whether the node is in an HTML document, where names ignore case. By default, not. */
  isHTML?(node: N): boolean;
  /** Whether the node is in a quirks-mode document, where classes and ids ignore case. */
  isQuirks?(node: N): boolean;
  /** The address of the node's document, for `:target`. */
  url?(node: N): string | undefined;
  /** Whether an input is checked or an option selected now. By default, as the markup says. */
  isChecked?(element: N): boolean | undefined;
  /** The present value of an input or textarea. By default, as the markup says. */
  controlValue?(element: N): string | undefined;

  /** A faster way to the last child. */
  lastChild?(node: N): N | null;
  /** A faster way to the value of the attribute with this name and no namespace. */
  attribute?(element: N, name: string): string | null;

  /** @internal Tells the tree's nodes from others that `type` would take for them. */
  owns?(node: N): boolean;
  /** @internal Whether the parser may have lowered the capitals in names such as `viewBox`. */
  lowersNames?(element: N): boolean;
  /** @internal Whether the node has the focus of a window. */
  isFocused?(node: N): boolean;
  /** @internal Called before and after each run, for a tree that keeps notes which a change would spoil. */
  reset?(): void;
  /** @internal The tree cannot tell HTML from XML, so an element with no namespace may be HTML. */
  readonly mayBeHTML?: boolean;
}
