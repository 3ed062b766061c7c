// A class for each kind of raw node.
import { namesOf } from '../../../dom/algorithms/attributes.js';
import type { CDATASection } from '../../../dom/nodes/character-data.js';
import type { DocumentFragment } from '../../../dom/nodes/document-fragment.js';
import type { DocumentType } from '../../../dom/nodes/document-type.js';
import type { Document } from '../../../dom/nodes/document.js';
import type { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { keyOf, liveAttributes, readAttribute, replaceAttributes } from '../nodes/attributes.js';
import { directiveMarkup, directiveName, setDirectiveMarkup } from '../nodes/directive.js';
import { rename } from '../nodes/edit.js';
import { isFromParse5, slotsOf } from '../nodes/slots.js';
import { StringView, links, ParentView } from './base.js';
import { ElementType, type Attribute, type ElementLocation } from './shapes.js';

/** A node that has children. */
export type ParentNode = DocumentView | ElementView | CDATAView;

/** A node that can be a child. A template's content is a root inside it. */
export type ChildNode = TextView | CommentView | DirectiveView | ParentNode;

/** Any raw node. */
export type AnyNode = ChildNode;

/** A run of text. */
export class TextView extends StringView {
  /** `'text'` */
  declare readonly type: ElementType.Text;

  /** domhandler's number for this kind. */
  get nodeType(): 3 {
    return 3;
  }
}

/** A comment. */
export class CommentView extends StringView {
  /** `'comment'` */
  declare readonly type: ElementType.Comment;

  /** domhandler's number for this kind. */
  get nodeType(): 8 {
    return 8;
  }
}

/** A doctype, a processing instruction, or other markup that starts with `<!` or `<?`. */
export class DirectiveView extends StringView<Node> {
  /** `'directive'` */
  declare readonly type: ElementType.Directive;

  /** domhandler's number for this kind. */
  get nodeType(): 1 {
    return 1;
  }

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

/** The root of a document or a fragment, or the content of a template. */
export class DocumentView extends ParentView<Document | DocumentFragment> {
  /** `'root'` */
  declare readonly type: ElementType.Root;

  /** domhandler's number for this kind. */
  get nodeType(): 9 {
    return 9;
  }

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

  /** domhandler's number for this kind. */
  get nodeType(): 1 {
    return 1;
  }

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
    return liveAttributes(this.domNode);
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

  /** The namespace, unless the markup was read leniently. */
  get namespace(): string | undefined {
    return (isFromParse5(this.domNode) && this.domNode._name.namespace) || undefined;
  }
  set namespace(namespace) {
    rename(this.domNode, this.name, namespace || null);
  }

  /** The namespaces of such as `xlink:href` in HTML, by their keys in `attribs`. */
  get 'x-attribsNamespace'(): Record<string, string> {
    return Object.fromEntries(this.attributes.map(({ name, namespace }) => [name, namespace!]));
  }

  /** The prefixes of such as `xlink:href` in HTML, by their keys in `attribs`. */
  get 'x-attribsPrefix'(): Record<string, string> {
    return Object.fromEntries(this.attributes.map(({ name, prefix }) => [name, prefix!]));
  }
}

/** A CDATA section, whose one child is its text. */
export class CDATAView extends ParentView<CDATASection> {
  /** `'cdata'` */
  declare readonly type: ElementType.CDATA;

  /** domhandler's number for this kind. */
  get nodeType(): 4 {
    return 4;
  }

  /** @internal */
  constructor(domNode: CDATASection) {
    super(domNode, ElementType.CDATA, OWN_TEXT);
  }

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
    return links.viewOf(this.domNode) as CDATAView;
  }

  override get prev(): null {
    return null;
  }

  override get next(): null {
    return null;
  }
}

const OWN_TEXT = Object.getOwnPropertyDescriptor(CDATAView.prototype, 'children')!;
