import { ParseError } from '../base/errors.js';
import { internName } from '../base/name.js';
import { Text } from '../dom/nodes/character-data.js';
import type { Document } from '../dom/nodes/document.js';
import { Element } from '../dom/nodes/element.js';
import { linkLast } from '../dom/algorithms/links.js';
import { newDocument } from './new-document.js';
import { parseHTML } from './parse-html.js';
import { parseXML } from './parse-xml.js';

const ERROR_NAMESPACE = 'http://www.mozilla.org/newlayout/xml/parsererror.xml';

const TYPES: DOMParserSupportedType[] = [
  'text/html',
  'text/xml',
  'application/xml',
  'application/xhtml+xml',
  'image/svg+xml',
];

/** The types that `DOMParser` reads. */
export type DOMParserSupportedType =
  'text/html' | 'text/xml' | 'application/xml' | 'application/xhtml+xml' | 'image/svg+xml';

function errorDocument(error: ParseError, contentType: string): Document {
  const document = newDocument({ contentType });
  const root = new Element(document, internName(ERROR_NAMESPACE, null, 'parsererror'), null);
  linkLast(root, new Text(error.message, document));
  linkLast(document, root);
  return document;
}

/** The standard's way to parse a string. */
export class DOMParser {
  /** Parses HTML or XML. XML that is not well-formed gives a document whose root is `parsererror`. */
  parseFromString(markup: string, type: DOMParserSupportedType): Document {
    const contentType = `${type}` as const;
    if (!TYPES.includes(contentType)) {
      throw new TypeError(
        `parseFromString takes one of the types ${TYPES.join(', ')}, but got ${type}`,
      );
    }
    if (contentType === 'text/html') return parseHTML(`${markup}`);
    try {
      return parseXML(`${markup}`, { contentType });
    } catch (error) {
      if (error instanceof ParseError) return errorDocument(error, contentType);
      throw error;
    }
  }
}
