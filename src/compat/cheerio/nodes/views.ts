// Raw nodes in domhandler's shape. Each is a view of one DOM node, and holds nothing of the tree.
import { NodeType } from '../../../base/node-type.js';
import { namesOf } from '../../../dom/algorithms/attributes.js';
import { clone } from '../../../dom/algorithms/clone.js';
import { contentOf } from '../../../dom/algorithms/walk.js';
import type { CDATASection, CharacterData } from '../../../dom/nodes/character-data.js';
import type { DocumentFragment } from '../../../dom/nodes/document-fragment.js';
import type { DocumentType } from '../../../dom/nodes/document-type.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import { Node } from '../../../dom/nodes/node.js';
import { describe } from '../../../parser/input.js';
import { keyOf, liveAttributes, readAttribute, replaceAttributes } from './attributes.js';
import { ChildList } from './child-list.js';
import { directiveMarkup, directiveName, setDirectiveMarkup } from './directive.js';
import { childrenOf, copyOf, isRoot, rename } from './edit.js';
import { convertTree, isForeignNode, type ForeignNode } from './foreign.js';
import { ElementType, type Attribute, type ElementLocation, type Location } from './shapes.js';
import { slotsOf } from './slots.js';
import { firstChildOf, parentOf } from './walk.js';

/** A node that has children. */
export type ParentNode = DocumentView | ElementView | CDATAView;

/** A node that can be a child. A template's content is a root inside it. */
export type ChildNode = TextView | CommentView | DirectiveView | ParentNode;

/** Any raw node. */
export type AnyNode = ChildNode;

const viewOrNull = (node: Node | null): ChildNode | null => node && viewOf(node);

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

  // The links follow `children`. Code that changes those also assigns these, which has no effect.

  /** The node that holds this one. */
  get parent(): ParentNode | null {
    return viewOrNull(parentOf(this.domNode)) as ParentNode | null;
  }
  set parent(_) {}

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
  set parentNode(_) {}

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
  get nodeType(): number {
    return NODE_TYPES[this.type] ?? NodeType.Element;
  }

  /** A copy with no parent. It has children only if `recursive` is true. */
  cloneNode<T>(this: T, recursive = false): T {
    const node = (this as NodeView).domNode;
    return viewOf(clone(node, node._document, recursive)) as T;
  }
}

const NODE_TYPES: Record<string, number> = { text: 3, cdata: 4, comment: 8, root: 9 };

/** A raw node that holds a string. */
export abstract class DataView<D extends Node = CharacterData> extends NodeView<D> {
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

/** A run of text. */
export class TextView extends DataView {
  /** `'text'` */
  declare readonly type: ElementType.Text;
}

/** A comment. */
export class CommentView extends DataView {
  /** `'comment'` */
  declare readonly type: ElementType.Comment;
}

/** A doctype, a processing instruction, or other markup that starts with `<!` or `<?`. */
export class DirectiveView extends DataView<Node> {
  /** `'directive'` */
  declare readonly type: ElementType.Directive;

  /** Its first word, such as `!doctype` or `?xml`. */
  get name(): string {
    return directiveName(this.domNode);
  }

  /** All between `<` and `>`. */
  override get data(): string {
    return directiveMarkup(this.domNode);
  }
  override set data(value) {
    setDirectiveMarkup(this.domNode, `${value}`);
  }

  /** The name of an HTML doctype. */
  get 'x-name'(): string | undefined {
    return (this.domNode as DocumentType).name;
  }

  /** The public identifier of an HTML doctype. */
  get 'x-publicId'(): string | undefined {
    return (this.domNode as DocumentType).publicId;
  }

  /** The system identifier of an HTML doctype. */
  get 'x-systemId'(): string | undefined {
    return (this.domNode as DocumentType).systemId;
  }
}

const childList = (node: Node): ChildList =>
  (slotsOf(node).rawChildren ??= new ChildList(node, VIEWS));

/** A raw node that has children. */
export abstract class ParentView<D extends Node = Node> extends NodeView<D> {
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

/** The root of a document or a fragment, or the content of a template. */
export class DocumentView extends ParentView<Document | DocumentFragment> {
  /** `'root'` */
  declare readonly type: ElementType.Root;

  /** The mode of an HTML document. */
  get 'x-mode'(): 'no-quirks' | 'quirks' | 'limited-quirks' | undefined {
    const document = this.domNode as Document;
    return document._isHTML ? document._mode : undefined;
  }
}

/** An element. */
export class ElementView extends ParentView<Element> {
  /** `'tag'`, but `'script'` and `'style'` for those elements of HTML. */
  declare readonly type: ElementType.Tag | ElementType.Script | ElementType.Style;
  /** Where it and its tags stood in the source, under `sourceCodeLocationInfo`. */
  declare sourceCodeLocation?: ElementLocation | null;

  /** The name: in lower case in HTML, and with its prefix in XML. */
  get name(): string {
    return this.domNode._name.qualifiedName;
  }
  set name(name) {
    rename(this.domNode, `${name}`);
  }

  /** The same as `name`. */
  get tagName(): string {
    return this.name;
  }
  set tagName(name) {
    this.name = name;
  }

  /** The attributes by name. Changing the object changes the element. */
  get attribs(): Record<string, string> {
    return (slotsOf(this.domNode).rawAttribs ??= liveAttributes(this.domNode));
  }
  set attribs(attribs) {
    replaceAttributes(this.domNode, attribs);
  }

  /** A copy of the attributes, as a list. */
  get attributes(): Attribute[] {
    const element = this.domNode;
    return namesOf(element).map((own) => {
      const name = keyOf(element, own);
      const isSplit = name !== own.qualifiedName;
      const [namespace, prefix] = isSplit ? [own.namespace!, own.prefix!] : [];
      return { name, value: readAttribute(element, name)!, namespace, prefix };
    });
  }

  /** The namespace, in an HTML document. */
  get namespace(): string | undefined {
    const { _document: document, _name: name } = this.domNode;
    return (document._isHTML && name.namespace) || undefined;
  }
}

/** A CDATA section, whose one child is its text. */
export class CDATAView extends ParentView<CDATASection> {
  /** `'cdata'` */
  declare readonly type: ElementType.CDATA;

  /** Its text, in an array that cannot be changed. */
  override get children(): ChildNode[] {
    return (slotsOf(this.domNode).rawContent ??= Object.freeze([
      new CDATAText(this.domNode, ElementType.Text),
    ]) as ChildNode[]);
  }
  override set children(children) {
    this.domNode.data = children.map((child) => (child as TextView).data ?? '').join('');
  }

  /** Its text. */
  override get firstChild(): ChildNode | null {
    return this.children[0];
  }

  /** Its text. */
  override get lastChild(): ChildNode | null {
    return this.children[0];
  }
}

/** The DOM has one node where domhandler has two, so this shows the section's node as its text. */
class CDATAText extends TextView {
  override get parent(): ParentNode {
    return viewOf(this.domNode) as CDATAView;
  }

  override get prev(): null {
    return null;
  }

  override get next(): null {
    return null;
  }
}

Object.assign(NodeView.prototype, { startIndex: null, endIndex: null });

function elementType({ _name: { localName }, _document: document }: Element): ElementType {
  if (localName === 'script' && document._isHTML) return ElementType.Script;
  return localName === 'style' && document._isHTML ? ElementType.Style : ElementType.Tag;
}

function newView(node: Node): AnyNode {
  switch (node.nodeType) {
    case NodeType.Element:
      return new ElementView(node as Element, elementType(node as Element));
    case NodeType.Text:
      return new TextView(node as CharacterData, ElementType.Text);
    case NodeType.Comment:
      return new CommentView(node as CharacterData, ElementType.Comment);
    case NodeType.CDATASection:
      return new CDATAView(node as CDATASection, ElementType.CDATA);
    case NodeType.ProcessingInstruction:
    case NodeType.DocumentType:
      return new DirectiveView(node, ElementType.Directive);
    case NodeType.Document:
    case NodeType.DocumentFragment:
      return new DocumentView(node as Document, ElementType.Root);
  }
  // XPath can select an attribute, which reads and writes as its value.
  return new TextView(node as CharacterData, ElementType.Text);
}

/** The one view of a node. */
export function viewOf(node: Element): ElementView;
export function viewOf(node: Node): AnyNode;
export function viewOf(node: Node): AnyNode {
  return (slotsOf(node).rawNode ??= newView(node));
}

const LIVE_PROPERTIES = ['parent', 'prev', 'next', 'children', 'name', 'attribs', 'data'];

/** The accessors of each class of view, as own properties for a foreign node. */
const accessors = new Map<unknown, PropertyDescriptorMap>();

function accessorsOf(view: AnyNode): PropertyDescriptorMap {
  let map = accessors.get(view.constructor);
  if (map !== undefined) return map;
  accessors.set(view.constructor, (map = {}));
  for (let at: object | null = view; at !== null; at = Object.getPrototypeOf(at)) {
    for (const key of LIVE_PROPERTIES) {
      const found = Object.getOwnPropertyDescriptor(at, key);
      if (found) map[key] ??= { ...found, enumerable: true };
    }
  }
  return map;
}

/** A foreign node becomes the view itself, so that whoever holds it sees every change. */
function becomeView(foreign: ForeignNode, node: Node): void {
  Object.defineProperties(foreign, accessorsOf(newView(node))).domNode = node;
  slotsOf(node).rawNode = foreign as AnyNode;
}

/** The DOM node of a raw node, whoever made that. Undefined for any other value. */
export function nodeOf(value: unknown): Node | undefined {
  const known = (value as ForeignNode | undefined)?.domNode;
  if (known !== undefined) return known;
  if (value instanceof Node) return value;
  if (!isForeignNode(value)) return undefined;
  convertTree(value, becomeView);
  return value.domNode;
}

/** What goes into `parent` for a raw node. A root stays whole, and a copy of its children goes. */
export function contentFor(value: unknown, parent?: Node): Node[] {
  const node = nodeOf(value);
  if (node === undefined)
    throw new TypeError(`Expected markup or nodes, but got ${describe(value)}`);
  if (node.nodeType === NodeType.Attribute) return [node._document.createTextNode(node.nodeValue!)];
  if (!isRoot(node)) return [node];
  return node === parent ? childrenOf(node) : childrenOf(node).map(copyOf);
}

const VIEWS = { viewOf, contentFor };
