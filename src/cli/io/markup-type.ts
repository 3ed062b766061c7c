// Tells HTML from XML when the user has not said.
import { HTMLUnknownElement, ParseError, parseHTML, parseXML } from '../../index.js';
import { isVoidName } from '../nodes.js';

export type MarkupType = 'html' | 'xml';

/** How many bytes count as the opening of a file. */
export const OPENING_LENGTH = 65_536;

const HTML_FILE = /\.[ds]?html?(?:\.gz)?$/i;
const XML_FILE =
  /\.(?:xml|xhtml|xsd|xslt?|svgz?|rss|atom|rdf|opml|kml|gpx|plist|wsdl|xaml|xlf)(?:\.gz)?$/i;

const START_TAG = /<([^\s<>/?!]+)[^<>]*>/g;
/** HTML has these too, but they seldom start a snippet of it. */
const COMMON_XML_ROOT = /^(?:data|map|menu|object|output|search|source|track|.+-.+)$/i;

/** The start of a file without its comments. ASCII reads rightly in any encoding, even UTF-16. */
export function openingOf(bytes: Buffer): string {
  const text = bytes.toString('latin1', 0, OPENING_LENGTH);
  return text.replace(/^[\xbb\xbf\xef\xfe\xff]+|\0/g, '').replace(/<!--[^]*?(?:-->|$)/g, '');
}

export function firstTagOf(opening: string): { tag: string; name: string } {
  const [[tag, name] = ['', '']] = opening.matchAll(START_TAG);
  return { tag, name };
}

/** The language that a file's extension, doctype, declaration or root states, or null. */
export function statedType(file: string, bytes: Buffer): MarkupType | null {
  if (HTML_FILE.test(file)) return 'html';
  if (XML_FILE.test(file)) return 'xml';
  const opening = openingOf(bytes);
  const { tag, name } = firstTagOf(opening);
  const doctype = /^\s*(?:<\?[^>]*>\s*)*<!doctype\s+([^\s>[]+)/i.exec(opening)?.[1];
  if ((doctype ?? name).toLowerCase() === 'html') return 'html';
  return doctype || /^\s*<\?xml\s/.test(opening) || /\sxmlns[:=]/.test(tag) ? 'xml' : null;
}

export interface Guess {
  /** Settles markup that starts as HTML could. */
  whenUnsure?: MarkupType;
  /** Throws if the bytes are not XML. */
  tryXML?: (bytes: Buffer) => unknown;
}

/** The language that the tags suggest. */
export function guessType(bytes: Buffer, { whenUnsure, tryXML = parseXML }: Guess): MarkupType {
  const opening = openingOf(bytes);
  const { name } = firstTagOf(opening);
  if (name === '' || !/^\s*</.test(opening)) return whenUnsure ?? 'html';

  const document = parseHTML('');
  const isUnknown = (name: string) =>
    !/^[a-z][\w-]*$/i.test(name) || document.createElement(name) instanceof HTMLUnknownElement;
  if (COMMON_XML_ROOT.test(name) || isUnknown(name)) return 'xml';
  if (whenUnsure) return whenUnsure;

  const tags = [...opening.replace(/<(?:svg|math)\b[^]*/, '').matchAll(START_TAG)];
  const hasXMLTags = tags.some(
    ([tag, name]) => isUnknown(name) || (tag.endsWith('/>') && !isVoidName(name)),
  );
  return hasXMLTags && isWellFormed(bytes, tryXML) ? 'xml' : 'html';
}

function isWellFormed(bytes: Buffer, parse: (bytes: Buffer) => unknown): boolean {
  try {
    parse(bytes);
    return true;
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
}
