// The Name and Char productions of XML 1.0 (fifth edition), as sources for `u` regular expressions.

/** The inside of a character class: what may start a name that has no colon. */
export const NC_NAME_START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D' +
  '\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

/** The inside of a character class: what may continue a name that has no colon. */
export const NC_NAME_PART = `\\u0300-\\u036F${NC_NAME_START}\\-.0-9\\xB7\\u203F\\u2040`;

export const NC_NAME = `[${NC_NAME_START}][${NC_NAME_PART}]*`;

const WHOLE_NC_NAME = new RegExp(`^${NC_NAME}$`, 'u');
const WHOLE_NAME = new RegExp(`^[:${NC_NAME_START}][${NC_NAME_PART}:]*$`, 'u');
const NON_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

export const isNCName = (text: string): boolean => WHOLE_NC_NAME.test(text);

export const isXMLName = (text: string): boolean => WHOLE_NAME.test(text);

/** The index of the first character that XML cannot hold, or -1. */
export const indexOfNonXMLCharacter = (text: string): number => text.search(NON_CHARACTER);

/** What one of XML's five entities stands for. */
export function predefinedEntity(name: string): string | undefined {
  switch (name) {
    case 'lt':
      return '<';
    case 'gt':
      return '>';
    case 'amp':
      return '&';
    case 'quot':
      return '"';
    case 'apos':
      return "'";
    default:
      return undefined;
  }
}
