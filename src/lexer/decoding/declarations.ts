// The places where a document names its own encoding.
import { encodingForLabel, isUTF16, UTF_8, WINDOWS_1252 } from './encodings.js';

// No other white space can stand in these patterns: \s would take in U+000B and U+00A0.
const CHARSET =
  /charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|(?!["'])([^\t\n\f\r ;]*))?/i;
const MARKUP = /<(?:(!--)|(meta)(?=[\t\n\f\r /])|(\/?[a-z][^\t\n\f\r >]*)|[!/?])/gi;
const ATTRIBUTE =
  /[\t\n\f\r /]*(?:([^>][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?)?/y;

/** The label in the XML declaration, if that is the first markup in `text`, or null. */
export function xmlDeclarationLabel(text: string): string | null {
  return /^[^<]*<\?xml\s[^>]*?encoding\s*=\s*["']?([^\s"'?>]*)/i.exec(text)?.[1] ?? null;
}

/** What HTML makes of a label found in the document, which was readable and so is not UTF-16. */
function declaredEncoding(label: string | null | undefined): string | null {
  const encoding = label ? encodingForLabel(label) : null;
  return isUTF16(encoding) ? UTF_8 : encoding === 'x-user-defined' ? WINDOWS_1252 : encoding;
}

/** The encoding that a meta element declares, given its attributes, or null. */
export function encodingOfMeta(attribute: (name: string) => string | null | undefined) {
  const encoding = declaredEncoding(attribute('charset'));
  if (encoding !== null || attribute('http-equiv')?.toLowerCase() !== 'content-type') {
    return encoding;
  }
  const match = CHARSET.exec(attribute('content') ?? '');
  return declaredEncoding(match?.[1] ?? match?.[2] ?? match?.[3]);
}

/** Reads a tag's attributes from `at`, and gives the index of its `>` or of the text's end. */
function readAttributes(text: string, at: number, attributes: Map<string, string>): number {
  ATTRIBUTE.lastIndex = at;
  for (;;) {
    const [, name, doubleQuoted, singleQuoted, unquoted] = ATTRIBUTE.exec(text)!;
    if (name === undefined) return ATTRIBUTE.lastIndex;
    const key = name.toLowerCase();
    if (!attributes.has(key)) attributes.set(key, doubleQuoted ?? singleQuoted ?? unquoted ?? '');
  }
}

/** The standard's "prescan a byte stream to determine its encoding", over a sketch of the bytes. */
export function prescan(text: string): string | null {
  // Most texts with no declaration are ruled out at once.
  if (!/charset|^<\?xml/i.test(text)) return null;
  MARKUP.lastIndex = 0;
  for (let match; (match = MARKUP.exec(text));) {
    const [, comment, meta, tag] = match;
    const attributes = new Map<string, string>();
    const end =
      meta || tag
        ? readAttributes(text, MARKUP.lastIndex, attributes)
        : text.indexOf(comment ? '-->' : '>', match.index + 2);
    if (end < 0 || end === text.length) break;
    const encoding = meta ? encodingOfMeta((name) => attributes.get(name)) : null;
    if (encoding !== null) return encoding;
    MARKUP.lastIndex = end;
  }
  return text.startsWith('<?xml') ? declaredEncoding(xmlDeclarationLabel(text)) : null;
}
