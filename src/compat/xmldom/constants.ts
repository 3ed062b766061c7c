import {
  HTML_NAMESPACE,
  SVG_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
} from '../../base/namespaces.js';

/** The types that `parseFromString` knows. */
export const MIME_TYPE: Readonly<
  Record<
    'HTML' | 'XML_APPLICATION' | 'XML_TEXT' | 'XML_XHTML_APPLICATION' | 'XML_SVG_IMAGE',
    string
  >
> = Object.freeze({
  HTML: 'text/html',
  XML_APPLICATION: 'application/xml',
  XML_TEXT: 'text/xml',
  XML_XHTML_APPLICATION: 'application/xhtml+xml',
  XML_SVG_IMAGE: 'image/svg+xml',
});

/** One of the types that `parseFromString` knows. */
export type MIME_TYPE = (typeof MIME_TYPE)[keyof typeof MIME_TYPE];

/** Well-known namespaces. */
export const NAMESPACE: Readonly<Record<'HTML' | 'SVG' | 'XML' | 'XMLNS', string>> = Object.freeze({
  HTML: HTML_NAMESPACE,
  SVG: SVG_NAMESPACE,
  XML: XML_NAMESPACE,
  XMLNS: XMLNS_NAMESPACE,
});

/** Whether the type is `text/html`. */
export const isHTMLMimeType = (mimeType: string): boolean => mimeType === MIME_TYPE.HTML;

/** Whether elements of a document of this type are HTML's unless they say otherwise. */
export const hasDefaultHTMLNamespace = (mimeType: string): boolean =>
  isHTMLMimeType(mimeType) || mimeType === MIME_TYPE.XML_XHTML_APPLICATION;

/** Whether the type is one of `MIME_TYPE`. */
export const isValidMimeType = (mimeType: string): boolean =>
  Object.values(MIME_TYPE).includes(mimeType);

/** Copies the own properties of `source` to `target`, and returns that. */
export const assign = <T extends object, S>(target: T, source: S): T & S =>
  Object.assign(target, source);
