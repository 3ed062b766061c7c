import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../../base/namespaces.js';
import { MIME_TYPE } from '../constants.js';
import { Document } from './document.js';
import { DocumentType } from './leaves.js';
import { checkQualifiedName } from './names.js';

const TYPES = new Map<unknown, string>([
  [HTML_NAMESPACE, MIME_TYPE.XML_XHTML_APPLICATION],
  [SVG_NAMESPACE, MIME_TYPE.XML_SVG_IMAGE],
]);

export class DOMImplementation {
  get _isLegacy(): boolean {
    return false;
  }

  hasFeature(): boolean {
    return true;
  }

  createDocument(
    namespace: string | null,
    name: string | null,
    doctype?: DocumentType | null,
  ): Document {
    const document = new Document(this, TYPES.get(namespace) ?? MIME_TYPE.XML_APPLICATION);
    if (doctype) document.appendChild(doctype);
    if (name) document.appendChild(document.createElementNS(namespace, name));
    return document;
  }

  createDocumentType(
    name: string,
    publicId?: string,
    systemId?: string,
    subset?: string,
  ): DocumentType {
    if (!this._isLegacy) checkQualifiedName(`${name}`);
    const owner = this.createDocument(null, null);
    return new DocumentType(owner, `${name}`, publicId || '', systemId || '', subset || '');
  }

  createHTMLDocument(title?: string | false): Document {
    const document = new Document(this, MIME_TYPE.HTML);
    if (title === false) return document;
    const add = (parent: Pick<Document, 'appendChild'>, name: string) =>
      parent.appendChild(document.createElementNS(HTML_NAMESPACE, name));
    document.appendChild(this.createDocumentType('html'));
    const html = add(document, 'html');
    const head = add(html, 'head');
    if (typeof title === 'string') add(head, 'title').append(title);
    add(html, 'body');
    return document;
  }
}

export class LegacyImplementation extends DOMImplementation {
  override get _isLegacy(): boolean {
    return true;
  }
}
