import { internName } from '../../../base/name.js';
import { HTML_NAMESPACE } from '../../../base/namespaces.js';
import { NodeType } from '../../../base/node-type.js';
import { isXMLName } from '../../../base/xml-characters.js';
import { clone } from '../../../dom/algorithms/clone.js';
import { DOCUMENT_MEMBERS } from '../../../dom/html/index.js';
import { defaults } from '../../../dom/nodes/defaults.js';
import { Document as CoreDocument } from '../../../dom/nodes/document.js';
import type { Node } from '../../../dom/nodes/node.js';
import { domError } from '../../../dom/nodes/webidl.js';
import { hasDefaultHTMLNamespace, isHTMLMimeType } from '../constants.js';
import { DocumentFragment, Element } from './element.js';
import { importForeign, isOwn } from './foreign.js';
import type { DOMImplementation } from './implementation.js';
import {
  Attr,
  CDATASection,
  Comment,
  EntityReference,
  ProcessingInstruction,
  Text,
} from './leaves.js';
import { LIST_WATCHER, type NodeList } from './lists.js';
import { LOOKUPS } from './live-list.js';
import { blanks, defineNode, keysOf, NAMELESS } from './members.js';
import { checkQualifiedName, nameIn } from './names.js';

const ROOT = Object.getOwnPropertyDescriptor(CoreDocument.prototype, 'documentElement')!;

export class Document extends CoreDocument {
  _children: NodeList | null = null;
  _leafChanges = 0;
  readonly _isLegacy: boolean;
  readonly type: 'html' | 'xml';

  constructor(
    private readonly _maker: DOMImplementation,
    contentType: string,
  ) {
    // To the core this is XML of any type, since xmldom keeps the case of HTML's names.
    super({ contentType: 'application/xml', parseFragment: defaults.parseFragment });
    this._contentType = contentType;
    this._watcher = LIST_WATCHER;
    this._implementation = _maker as never;
    this._isLegacy = _maker._isLegacy;
    this.type = isHTMLMimeType(contentType) && !this._isLegacy ? 'html' : 'xml';
  }

  /** Libraries tell that a parse found a root by whether `documentElement` is an own property. */
  _didFindRoot(): void {
    Object.defineProperty(this, 'documentElement', ROOT);
  }

  override _copy(): Document {
    return new Document(this._maker, this._contentType);
  }

  override get ownerDocument(): Document {
    return this;
  }

  override importNode<T extends Node>(node: T, deep: unknown = false): T {
    if (!isOwn(node)) return importForeign(node as never, this, Boolean(deep)) as T;
    const isWhole = node.nodeType === NodeType.Document;
    return clone(node, isWhole ? node._document : this, Boolean(deep));
  }

  override createElement(tagName: string): never {
    const isHTML = !this._isLegacy && hasDefaultHTMLNamespace(this._contentType);
    const name = internName(isHTML ? HTML_NAMESPACE : null, null, this._folded(tagName));
    return new Element(this, name, null) as never;
  }

  override createElementNS(namespace: string | null, qualifiedName: string): Element {
    return new Element(this, nameIn(this, namespace, qualifiedName), null);
  }

  override createAttribute(name: string): Attr {
    if (!this._isLegacy) checkQualifiedName(`${name}`);
    return new Attr(this, internName(null, null, this._folded(name)), '');
  }

  override createAttributeNS(namespace: string | null, qualifiedName: string): Attr {
    return new Attr(this, nameIn(this, namespace, qualifiedName), '');
  }

  override createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this);
  }

  override createTextNode(data: string): Text {
    return new Text(`${data}`, this);
  }

  override createComment(data: string): Comment {
    return new Comment(`${data}`, this);
  }

  override createCDATASection(data: string): CDATASection {
    return new CDATASection(super.createCDATASection(data)._data, this);
  }

  override createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    return new ProcessingInstruction(this, `${target}`, `${data}`);
  }

  createEntityReference(name: string): EntityReference {
    if (isXMLName(`${name}`)) return new EntityReference(this, `${name}`);
    throw domError('InvalidCharacterError', `"${name}" is not a valid entity name`);
  }

  private _folded(name: string): string {
    return this.type === 'html' ? `${name}`.toLowerCase() : `${name}`;
  }

  static {
    defineNode(this.prototype, blanks(keysOf(DOCUMENT_MEMBERS)), NAMELESS, LOOKUPS);
  }
}
