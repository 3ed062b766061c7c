import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../base/namespaces.js';
import { NodeType } from '../../base/node-type.js';
import { DocumentType } from './document-type.js';
import type { Document, XMLDocument } from './document.js';
import { validName } from '../algorithms/names.js';
import {
  defineInterface,
  emptyToNull,
  nullToEmpty,
  requireArguments,
  toDOMString,
  toNodeOfType,
} from './webidl.js';

function contentTypeFor(namespace: string | null): string {
  if (namespace === HTML_NAMESPACE) return 'application/xhtml+xml';
  return namespace === SVG_NAMESPACE ? 'image/svg+xml' : 'application/xml';
}

/** Makes documents and doctypes. */
export class DOMImplementation {
  readonly #document: Document;

  /** @internal */
  constructor(document: Document) {
    this.#document = document;
  }

  /** A new doctype. */
  createDocumentType(name: string, publicId: string, systemId: string): DocumentType {
    requireArguments(arguments.length, 3);
    const valid = validName('doctype', name);
    return new DocumentType(this.#document, valid, toDOMString(publicId), toDOMString(systemId));
  }

  /** A new XML document, with a root element unless the name is empty. */
  createDocument(
    namespace: string | null,
    qualifiedName: string | null,
    doctype: DocumentType | null = null,
  ): XMLDocument {
    requireArguments(arguments.length, 2);
    if (doctype !== null) toNodeOfType(doctype, NodeType.DocumentType, 'a DocumentType');
    const document = this.#document._spawn(contentTypeFor(emptyToNull(namespace)));
    const name = nullToEmpty(qualifiedName);
    if (name !== '') document.append(document.createElementNS(namespace, name));
    if (doctype !== null) document.prepend(doctype);
    return document;
  }

  /** A new HTML document, with a doctype, a head, a body and, if one is given, a title. */
  createHTMLDocument(title?: string): Document {
    const document = this.#document._spawn('text/html');
    document.append(new DocumentType(document, 'html', '', ''));
    const html = document.appendChild(document.createElement('html'));
    const head = html.appendChild(document.createElement('head'));
    if (title !== undefined) {
      head.appendChild(document.createElement('title')).append(toDOMString(title));
    }
    html.append(document.createElement('body'));
    return document;
  }

  /** Always true. */
  hasFeature(..._ignored: unknown[]): boolean {
    return true;
  }

  static {
    defineInterface(this.prototype, 'DOMImplementation');
  }
}
