export type MarkupType = 'html' | 'xml';

/** How many bytes `detectType` looks at. */
export const OPENING_LENGTH = 65_536;

const HTML_FILE = /\.[ds]?html?$/i;
const XML_FILE = /\.(?:xml|xhtml|xsd|xslt?|svg|rss|atom|rdf|opml|kml|gpx|plist|wsdl|xaml|xlf)$/i;

const HTML_TAG = new RegExp(
  '^(?:a|abbr|address|article|aside|audio|b|base|blockquote|body|br|button|canvas|caption|center|' +
    'cite|code|dd|del|details|dialog|div|dl|dt|em|fieldset|figure|font|footer|form|h[1-6]|head|' +
    'header|hr|html|i|iframe|img|input|ins|label|li|link|main|mark|meta|nav|noscript|ol|option|p|' +
    'picture|pre|script|section|select|small|span|strong|style|sub|sup|table|tbody|td|template|' +
    'textarea|tfoot|th|thead|time|title|tr|u|ul|video)$',
  'i',
);

/** The start of the bytes as text that is right for ASCII in any encoding, UTF-16 included. */
export function openingOf(bytes: Buffer): string {
  return bytes.toString('latin1', 0, OPENING_LENGTH).replace(/^[\xbb\xbf\xef\xfe\xff]+|\0/g, '');
}

/** HTML or XML, by the file's extension or else by how it starts. */
export function detectType(name: string, bytes: Buffer, whenUnsure: MarkupType): MarkupType {
  if (HTML_FILE.test(name)) return 'html';
  if (XML_FILE.test(name)) return 'xml';

  const opening = openingOf(bytes).replace(/<!--[^]*?(?:-->|$)/g, '');
  const [, doctype, root = '', attributes] =
    /<(!doctype\s+)?([^\s<>/?!]+)([^<>]*)/i.exec(opening) ?? [];
  if (root.toLowerCase() === 'html') return 'html';
  if (doctype || /^\s*<\?xml\s/.test(opening) || /\sxmlns[:=]/.test(attributes)) return 'xml';
  if (root === '' || !/^\s*</.test(opening)) return whenUnsure;
  return HTML_TAG.test(root) ? whenUnsure : 'xml';
}
