import { internName } from '../../base/name.js';
import { HTML_NAMESPACE } from '../../base/namespaces.js';
import { asciiLowerCase } from '../../base/strings.js';
import { isXMLName } from '../../base/xml-characters.js';
import { Attr } from './attr.js';
import { CDATASection, Comment, ProcessingInstruction, Text } from './character-data.js';
import { DocumentFragment } from './document-fragment.js';
import { DocumentOrElement } from './document-or-element.js';
import { Element } from './element.js';
import type { ElementFor } from '../html/index.js';
import { namespacedName, validName } from '../algorithms/names.js';
import type { Node } from './node.js';
import { SHOW_ALL, type NodeFilter } from '../traversal/node-filter.js';
import { NodeIterator } from '../traversal/node-iterator.js';
import { TreeWalker } from '../traversal/tree-walker.js';
import { domError, requireArguments, toDOMString } from './webidl.js';

function dataWithout(terminator: string, value: unknown): string {
  const data = toDOMString(value);
  if (!data.includes(terminator)) return data;
  throw domError('InvalidCharacterError', `The data cannot hold "${terminator}", which ends it`);
}

/** The members of a document that make things. */
export abstract class DocumentFactory extends DocumentOrElement {
  /** A new element: an HTML one in an HTML or XHTML document, else one in no namespace. */
  createElement<S extends string>(localName: S): ElementFor<S, Element>;
  createElement(localName: string): unknown {
    requireArguments(arguments.length, 1);
    const { _isHTML: isHTML, _contentType: type } = this._document;
    const name = validName('element', localName);
    const namespace = isHTML || type === 'application/xhtml+xml' ? HTML_NAMESPACE : null;
    const folded = isHTML ? asciiLowerCase(name) : name;
    return new Element(this._document, internName(namespace, null, folded), null);
  }

  /** A new element in a namespace. */
  createElementNS(namespace: string | null, qualifiedName: string): Element {
    requireArguments(arguments.length, 2);
    return new Element(this._document, namespacedName('element', namespace, qualifiedName), null);
  }

  /** A new attribute, with no namespace and an empty value. */
  createAttribute(localName: string): Attr {
    requireArguments(arguments.length, 1);
    const name = validName('attribute', localName);
    const folded = this._document._isHTML ? asciiLowerCase(name) : name;
    return new Attr(this._document, internName(null, null, folded), '');
  }

  /** A new attribute in a namespace, with an empty value. */
  createAttributeNS(namespace: string | null, qualifiedName: string): Attr {
    requireArguments(arguments.length, 2);
    return new Attr(this._document, namespacedName('attribute', namespace, qualifiedName), '');
  }

  /** A new, empty fragment. */
  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this._document);
  }

  /** A new text node. */
  createTextNode(data: string): Text {
    requireArguments(arguments.length, 1);
    return new Text(toDOMString(data), this._document);
  }

  /** A new comment. */
  createComment(data: string): Comment {
    requireArguments(arguments.length, 1);
    return new Comment(toDOMString(data), this._document);
  }

  /** A new CDATA section. HTML documents have none. */
  createCDATASection(data: string): CDATASection {
    requireArguments(arguments.length, 1);
    if (this._document._isHTML) {
      throw domError('NotSupportedError', 'An HTML document has no CDATA sections');
    }
    return new CDATASection(dataWithout(']]>', data), this._document);
  }

  /** A new processing instruction. */
  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    requireArguments(arguments.length, 2);
    const name = toDOMString(target);
    if (!isXMLName(name)) {
      throw domError('InvalidCharacterError', `"${name}" is not a valid target`);
    }
    return new ProcessingInstruction(this._document, name, dataWithout('?>', data));
  }

  /** An iterator over `root` and its descendants. `whatToShow` sums NodeFilter's `SHOW_` bits. */
  createNodeIterator(root: Node, whatToShow = SHOW_ALL, filter?: NodeFilter | null): NodeIterator {
    return new NodeIterator(root, whatToShow, filter);
  }

  /** A cursor over `root` and its descendants. `whatToShow` sums NodeFilter's `SHOW_` bits. */
  createTreeWalker(root: Node, whatToShow = SHOW_ALL, filter?: NodeFilter | null): TreeWalker {
    return new TreeWalker(root, whatToShow, filter);
  }
}
