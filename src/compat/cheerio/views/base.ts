// Raw nodes in domhandler's shape. Each is a view of one DOM node, and holds nothing of the tree.
import { clone } from '../../../dom/algorithms/clone.js';
import { contentOf } from '../../../dom/algorithms/walk.js';
import type { CharacterData } from '../../../dom/nodes/character-data.js';
import type { Node } from '../../../dom/nodes/node.js';
import { slotsOf } from '../nodes/slots.js';
import { firstChildOf, parentOf } from '../nodes/walk.js';
import { ChildList, type Views } from './child-list.js';
import type { ChildNode, ParentNode } from './kinds.js';
import type { ElementType, Location } from './shapes.js';

/** Filled in by the module that makes views, which needs these classes first. */
export const links = {} as Views;

const viewOrNull = (node: Node | null): ChildNode | null => node && links.viewOf(node);

/** What all raw nodes have. */
export abstract class NodeView<D extends Node = Node> {
  /** The node of Ryoba's standard DOM that this one shows. */
  declare readonly domNode: D;
  /** The kind of node. */
  declare readonly type: ElementType;
  /** Where it starts in the source, if the options ask for that. */
  declare startIndex: number | null;
  /** Where it ends in the source, if the options ask for that. */
  declare endIndex: number | null;
  /** Where it stood in the source, under `sourceCodeLocationInfo`. */
  declare sourceCodeLocation?: Location | null;

  /** @internal */
  constructor(domNode: D, type: ElementType) {
    this.domNode = domNode;
    this.type = type;
  }

  // The links follow `children`. Code that changes those also assigns these, which moves nothing.

  /** The node that holds this one. */
  get parent(): ParentNode | null {
    const node = this.domNode;
    const assigned = slotsOf(node).rawParent;
    if (assigned && assigned.version === node._document._treeVersion) return assigned.parent;
    return viewOrNull(parentOf(node)) as ParentNode | null;
  }
  set parent(parent) {
    slotsOf(this.domNode).rawParent = { parent, version: this.domNode._document._treeVersion };
  }

  /** The sibling before, of any kind. */
  get prev(): ChildNode | null {
    return viewOrNull(this.domNode._previous);
  }
  set prev(_) {}

  /** The sibling after, of any kind. */
  get next(): ChildNode | null {
    return viewOrNull(this.domNode._next);
  }
  set next(_) {}

  /** The same as `parent`. */
  get parentNode(): ParentNode | null {
    return this.parent;
  }
  set parentNode(parent) {
    this.parent = parent;
  }

  /** The same as `prev`. */
  get previousSibling(): ChildNode | null {
    return this.prev;
  }
  set previousSibling(_) {}

  /** The same as `next`. */
  get nextSibling(): ChildNode | null {
    return this.next;
  }
  set nextSibling(_) {}

  /** domhandler's number for the kind: the DOM's, but 9 for any root and 1 for a directive. */
  abstract get nodeType(): number;

  /** A copy with no parent. It has children only if `recursive` is true. */
  cloneNode<T>(this: T, recursive = false): T {
    const node = (this as NodeView).domNode;
    return links.viewOf(clone(node, node._document, recursive)) as T;
  }

  static {
    Object.assign(this.prototype, { startIndex: null, endIndex: null });
  }
}

/** A raw node that holds a string. */
export abstract class StringView<D extends Node = CharacterData> extends NodeView<D> {
  /** The string. */
  get data(): string {
    return this.domNode.nodeValue!;
  }
  set data(value) {
    this.domNode.nodeValue = value;
  }

  /** The same as `data`. */
  get nodeValue(): string {
    return this.data;
  }
  set nodeValue(value) {
    this.data = value;
  }
}

const childList = (node: Node): ChildList =>
  (slotsOf(node).rawChildren ??= new ChildList(node, links));

/** A raw node that has children. */
export abstract class ParentView<D extends Node = Node> extends NodeView<D> {
  /** @internal */
  constructor(domNode: D, type: ElementType, accessor = OWN_CHILDREN) {
    super(domNode, type);
    // domutils knows a parent by an own property of this name.
    Object.defineProperty(this, 'children', accessor);
  }

  /** The children, of any kind. Changing the array changes the tree. */
  get children(): ChildNode[] {
    return childList(this.domNode).array;
  }
  set children(children) {
    childList(this.domNode).assign(children);
  }

  /** The same as `children`. */
  get childNodes(): ChildNode[] {
    return this.children;
  }
  set childNodes(children) {
    this.children = children;
  }

  /** The first child, or null. */
  get firstChild(): ChildNode | null {
    return viewOrNull(firstChildOf(this.domNode));
  }

  /** The last child, or null. */
  get lastChild(): ChildNode | null {
    return viewOrNull(this.domNode._last ?? contentOf(this.domNode) ?? null);
  }
}

const OWN_CHILDREN = Object.getOwnPropertyDescriptor(ParentView.prototype, 'children')!;
