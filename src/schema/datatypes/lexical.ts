// Tests of how a value is written. None repeats a group, so a value of any length is safe.
import { isXMLWhitespace } from '../../base/characters.js';
import { NC_NAME_PART, NC_NAME_START } from '../../base/xml-characters.js';

export type WhiteSpace = 'preserve' | 'replace' | 'collapse';

/** Where a URI may have brackets: an IPv6 host, all after a scheme with no "/", a query, a fragment. */
const BRACKETED_PARTS = /^(?:[^:/]*:)?\/\/(?:[^/@]*@)?\[[\da-f:.]+\]|^[^:/]+:[^/].*|[?#].*/gis;
const PLAIN_NAME = /^[A-Z_a-z][-.\w]*$/;
const NAME_START = new RegExp(`^[:${NC_NAME_START}]`, 'u');
const NOT_NAME_PART = new RegExp(`[^${NC_NAME_PART}:]`, 'u');

export function normalize(text: string, whiteSpace: WhiteSpace): string {
  if (whiteSpace === 'preserve' || !/[\t\n\r ]/.test(text)) return text;
  if (whiteSpace === 'replace') return text.replace(/[\t\n\r]/g, ' ');
  const spaced = text.replace(/[\t\n\r ]{2,}|[\t\n\r]/g, ' ');
  return spaced.slice(spaced[0] === ' ' ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

export function isBlank(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (!isXMLWhitespace(text.charCodeAt(i))) return false;
  return true;
}

/** The items of a list whose white space has been collapsed. */
export const itemsOf = (text: string): string[] => (text === '' ? [] : text.split(' '));

export const isNameToken = (text: string): boolean => text !== '' && !NOT_NAME_PART.test(text);

export const isName = (text: string): boolean => NAME_START.test(text) && !NOT_NAME_PART.test(text);

export const isNCName = (text: string): boolean =>
  PLAIN_NAME.test(text) || (isName(text) && !text.includes(':'));

export function isQName(text: string): boolean {
  const colon = text.indexOf(':');
  return isNCName(text.slice(colon + 1)) && (colon < 0 || isNCName(text.slice(0, colon)));
}

export const isLanguage = (text: string): boolean =>
  /^[a-z]{1,8}(?:-|$)/i.test(text) && !/[^-a-z\d]|--|-$|[a-z\d]{9}/i.test(text);

export const withoutSpaces = (text: string): string => text.replaceAll(' ', '');

export function isBase64(text: string): boolean {
  const data = withoutSpaces(text);
  // The bits that padding leaves over must be zero.
  const padding = /(?:[AQgw]=|[AEIMQUYcgkosw048])=$/.test(data.slice(-3)) ? data.indexOf('=') : -1;
  if (data.length % 4 !== 0 || (padding >= 0 && padding < data.length - 2)) return false;
  const digits = padding < 0 ? data : data.slice(0, data.at(-2) === '=' ? -2 : -1);
  return !/[^A-Za-z\d+/]/.test(digits);
}

/**
 * Whether it is a URI reference once the characters that XLink escapes are escaped. A reason if not.
 * Those include spaces and all outside ASCII, so little is left to refuse.
 */
export function checkURI(text: string): true | string {
  if (/%(?![\da-f]{2})/i.test(text)) return 'a "%" must be followed by two hexadecimal digits';
  if (text.indexOf('#') !== text.lastIndexOf('#')) return 'it has more than one "#"';
  if (/[[\]]/.test(text.replace(BRACKETED_PARTS, ''))) {
    return 'a "[" or "]" in its path must be written "%5B" or "%5D"';
  }
  const end = text.search(/[:/?#]/);
  if (text[end] !== ':') return true;
  if (!/^[a-z][-+.a-z\d]*:/i.test(text)) return 'what stands before the ":" is not a scheme';
  return (end + 1 < text.length && text[end + 1] !== '#') || 'nothing follows the ":"';
}

export function countCodePoints(text: string): number {
  let count = text.length;
  if (!/[\ud800-\udbff]/.test(text)) return count;
  for (let i = 0; i < text.length; i++) if (text.codePointAt(i)! > 0xffff) count--;
  return count;
}
