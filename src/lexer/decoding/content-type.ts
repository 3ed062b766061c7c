/** A header sent twice is joined by a comma, which a quoted string may hold too. */
const VALUE = /(?:"(?:\\.|[^"])*"?|[^",]+)+/gs;
const ESSENCE = /^\s*([\w!#-'*+.^`|~-]+\/[\w!#-'*+.^`|~-]+)\s*(?:;|$)/;
const PARAMETER = /;\s*([^;=]*)(?:="((?:\\.|[^"])*)|=([^;]*))?/gs;

function charsetParameter(type: string): string | undefined {
  for (const [, name, quoted, bare] of type.matchAll(PARAMETER)) {
    if (name !== 'charset') continue;
    // Single quotes mean nothing in a header, but servers send them.
    const value = quoted?.replace(/\\(.)/g, '$1') ?? (bare?.replaceAll("'", '').trim() || null);
    if (value !== null) return value;
  }
  return undefined;
}

/** The charset of a Content-Type header, by Fetch's "extract a MIME type". */
export function charsetOf(header: string): string | undefined {
  let current, inherited, charset;
  for (const type of header.toLowerCase().match(VALUE) ?? []) {
    const essence = ESSENCE.exec(type)?.[1];
    if (essence === undefined || essence === '*/*') continue;
    charset = charsetParameter(type);
    if (essence === current) charset ??= inherited;
    else inherited = charset;
    current = essence;
  }
  return charset;
}
