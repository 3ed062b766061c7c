/** V8 copies a substring shorter than this; a longer one points into its source. */
const SHORTEST_SLICE = 13;

const NON_ASCII = /[^\0-\x7f]/;

export function asciiLowerCase(text: string): string {
  return NON_ASCII.test(text)
    ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase())
    : text.toLowerCase();
}

export function asciiUpperCase(text: string): string {
  return NON_ASCII.test(text)
    ? text.replace(/[a-z]+/g, (run) => run.toUpperCase())
    : text.toUpperCase();
}

/** The tokens of a list separated by ASCII white space. */
export function splitTokens(text: string): string[] {
  return text.match(/[^\t\n\f\r ]+/g) ?? [];
}

/** An equal string that keeps no source document alive. For all that leaves the public API. */
export function detach(text: string): string {
  // Slicing flattens the concatenation into a new string, and the slice points only at that.
  return text.length < SHORTEST_SLICE ? text : (' ' + text).slice(1);
}

/** The engine's one shared copy of a string. Two such copies compare by pointer. */
export function internString(text: string): string {
  const holder: Record<string, null> = Object.create(null);
  holder[text] = null;
  return Object.keys(holder)[0];
}

/** A number for a local name. Names that differ only in case share one; few others do. */
export function hashOfName(localName: string): number {
  let hash = 0;
  for (let i = 0; i < localName.length; i++)
    hash = (hash * 31 + (localName.charCodeAt(i) | 32)) & 0xffffff;
  return hash;
}
