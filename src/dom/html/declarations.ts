// The syntax of a `style` attribute. Values are kept as text: no property's grammar is known here.
import { asciiLowerCase } from '../../base/strings.js';

/** @internal */
export interface Declaration {
  value: string;
  important: boolean;
}

/** @internal By property name, in the order of the source. */
export type Declarations = Map<string, Declaration>;

/** A comment, string, bare URL, escape, word or character. Groups 1 to 3 are empty if unclosed. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n\f\r]+|\\[^])*("?)|'(?:[^'\\\n\f\r]+|\\[^])*('?)|url\((?!\s*["'])(?:[^\\)]+|\\[^])*(\)?)|\\[^]|[\w-]+|[^]/gi;

const CLOSERS = new Map(['()', '[]', '{}'].map((pair) => [pair[0], pair[1]]));

const PROPERTY_NAME = /^(?:--|-?[a-z_\x80-\uffff])[-\w\x80-\uffff]*$/i;

/** A word in one of these properties may be a name of the author's, whose case matters. */
const HOLDS_NAMES = /^--|animation|container|counter|grid|list-style|-name$|-family$/;

/** @internal Custom properties keep their case. */
export function propertyName(name: string): string {
  return name.startsWith('--') ? name : asciiLowerCase(name);
}

/**
 * Splits at the semicolons outside strings and brackets. Drops comments, and closes what the end
 * leaves open. A piece with a string that a line break cuts off comes back empty.
 */
function splitAtSemicolons(text: string): string[] {
  const pieces = [];
  const closers = [];
  let piece = '';
  let broken = false;
  for (const match of text.matchAll(TOKEN)) {
    const [token, doubleQuote, singleQuote, parenthesis] = match;
    if (token === ';' && closers.length === 0) {
      pieces.push(broken ? '' : piece);
      piece = '';
      broken = false;
    } else if (token.startsWith('/*')) piece += ' ';
    // A backslash stands alone only at the very end, where it would escape what is written next.
    else if (token !== '\\') {
      piece += token;
      if (CLOSERS.has(token)) closers.push(CLOSERS.get(token));
      else if (token === closers.at(-1)) closers.pop();
      else if (parenthesis === '') closers.push(')');
      else if ((doubleQuote ?? singleQuote) === '') {
        piece += token[0];
        broken ||= /[\n\f\r]/.test(text.charAt(match.index + token.length));
      }
    }
  }
  pieces.push(broken ? '' : piece + closers.reverse().join(''));
  return pieces;
}

function parseDeclaration(text: string): [name: string, Declaration] | null {
  const colon = text.indexOf(':');
  const name = propertyName(text.slice(0, Math.max(colon, 0)).trim());
  const [written, priority] = text.slice(colon + 1).split(/(!\s*important\s*$)/i);
  let value = written.trim();
  if (value === '' || !PROPERTY_NAME.test(name)) return null;
  if (/^[a-z-]+$/i.test(value) && !HOLDS_NAMES.test(name)) value = value.toLowerCase();
  return [name, { value, important: priority !== undefined }];
}

/**
 * @internal Of two declarations of one property, the important or else the later one counts.
 * `check` may rewrite a value, or drop it by giving null.
 */
export function parseDeclarations(
  text: string,
  check = (_name: string, value: string): string | null => value,
): Declarations {
  const declarations: Declarations = new Map();
  for (const piece of splitAtSemicolons(text)) {
    const [name, declaration] = parseDeclaration(piece) ?? [];
    if (!name || (declarations.get(name)?.important && !declaration!.important)) continue;
    const value = check(name, declaration!.value);
    if (value === null) continue;
    declarations.delete(name);
    declarations.set(name, { value, important: declaration!.important });
  }
  return declarations;
}

/** @internal Null unless `value` is one value: it can bring no priority or declaration with it. */
export function parseValue(name: string, value: string): string | null {
  const [piece, extra] = splitAtSemicolons(`${name}:${value}`);
  const [parsedName, declaration] = parseDeclaration(piece) ?? [];
  if (parsedName !== name || extra !== undefined || declaration!.important) return null;
  return declaration!.value;
}

/** @internal */
export function serializeDeclarations(declarations: Declarations): string {
  return Array.from(
    declarations,
    ([name, { value, important }]) => `${name}: ${value}${important ? ' !important' : ''};`,
  ).join(' ');
}
