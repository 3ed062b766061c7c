// The little that is known of each property's values.
import { isColor, isColorProperty, specifiedColor } from './colors.js';

/** A string, a bare URL or an escape: what the characters inside have no meaning in. */
export const OPAQUE = String.raw`"(?:[^"\\\n\f\r]+|\\[^])*"?|'(?:[^'\\\n\f\r]+|\\[^])*'?|url\((?!\s*["'])(?:[^\\)]+|\\[^])*\)?|\\[^]`;

const TOKEN = new RegExp(`${OPAQUE}|[^\\w-]`, 'gi');

/** Splits at the separators outside strings and brackets. Each separator is a piece too. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const pieces = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth = Math.max(depth - 1, 0);
    else if (depth === 0 && token.length === 1 && separator.test(token)) {
      pieces.push(text.slice(start, index), token);
      start = index + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

/** The items of a list with commas. */
export function splitList(text: string): string[] {
  return splitOutside(text, /,/)
    .filter((_, index) => index % 2 === 0)
    .map((item) => item.trim());
}

/** The words, numbers, functions, commas and slashes of a value. */
export function componentsOf(value: string): string[] {
  return splitOutside(value, /[\s,/]/).filter((piece) => piece.trim() !== '');
}

export const joinComponents = (components: string[]): string =>
  components.reduce((text, each) => (text && each !== ',' ? `${text} ${each}` : text + each), '');

export const isGlobalKeyword = (value: string): boolean =>
  /^(inherit|initial|unset|revert|revert-layer)$/.test(value);

export const hasVariable = (value: string): boolean => /var\(/i.test(value);

const NUMBER = /^[+-]?(?:\d+|\d*\.\d+)$/;

export const isLength = (text: string): boolean =>
  /^([+-]?\.?\d|(calc|min|max|clamp|env)\()/i.test(text);

const TAKES_LENGTHS =
  /^((min-|max-)?(width|height)|top|right|bottom|left|inset|(margin|padding)(-(?!trim).+)?|font-size|text-indent|(letter|word)-spacing|(row-|column-)?gap|(border|outline)(-(top|right|bottom|left))?(-width)?|border(-.+)?-radius)$/;

const KEYWORDS: Record<string, RegExp> = {
  display:
    /^(none|contents|(inline-)?(block|flex|grid|table)|inline|flow-root|list-item|math|ruby(-text)?|-webkit-(inline-)?(box|flex)|table-(caption|cell|(column|row)(-group)?|(header|footer)-group)|(block|inline) (flow|flow-root|flex|grid|table))$/,
  visibility: /^(visible|hidden|collapse)$/,
};

/** The words that may stand for a length, or beside one in a border. */
const LENGTH_WORD =
  /^(auto|none|normal|(min|max|fit)-content|stretch|(min-)?intrinsic|contain|thin|medium|thick|(x+-)?(small|large)r?|smaller|math|hanging|each-line|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/i;

/** Those that may stand for a colour: the system's, mostly. */
const COLOR_WORD =
  /^(auto|invert|(accent|button|canvas|field|highlight|inactive|active|info|mark|menu|selecteditem|threed|window)[a-z]*|(caption|gray|link|visited)text|appworkspace|background|scrollbar)$/i;

/** Such as the `NaNpx` and `undefined` that a program's slip leaves. Prefixed words are let through. */
function isStrayWord(component: string, takesLengths: boolean): boolean {
  if (!/^(?:-?infinity|[a-z])[\w%-]*$|^\[object /i.test(component)) return false;
  if (isColor(component) || COLOR_WORD.test(component)) return false;
  return !takesLengths || !LENGTH_WORD.test(component);
}

function specifiedLength(text: string): string | null {
  if (NUMBER.test(text)) return +text === 0 ? '0px' : null;
  const [, number, unit] = /^([+-]?(?:\d+|\d*\.\d+))([a-z]+|%)$/i.exec(text) ?? [];
  return unit ? `${+number}${unit.toLowerCase()}` : text;
}

/** A value as a browser writes it back, or null if it is known to be invalid. */
export function specifiedValue(name: string, value: string): string | null {
  if (name.startsWith('--') || isGlobalKeyword(value) || hasVariable(value)) return value;
  // Sheets add this to a value so that all browsers but an old one drop it.
  if (/\\[09]\/?$/.test(value)) return null;
  if (Object.hasOwn(KEYWORDS, name)) return KEYWORDS[name].test(value) ? value : null;
  if (name === 'opacity' && NUMBER.test(value)) return `${+value}`;
  if (name === 'opacity') return isStrayWord(value, false) ? null : value;
  const takesLengths = TAKES_LENGTHS.test(name);
  if (!takesLengths && !isColorProperty(name) && name !== 'background') return value;
  const written = componentsOf(value);
  if (name !== 'background' && written.some((each) => isStrayWord(each, takesLengths))) return null;
  const components = written.map((component) =>
    takesLengths ? specifiedLength(specifiedColor(component)) : specifiedColor(component),
  );
  return components.includes(null) ? null : joinComponents(components as string[]);
}
