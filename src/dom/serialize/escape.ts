const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\xa0': '&nbsp;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** Replaces with a reference each character that `special`, a global pattern, matches. */
export function escape(text: string, special: RegExp): string {
  // Most text needs nothing. Unlike `replace`, `test` makes no match object and calls nothing back.
  if (!special.test(text)) return text;
  let escaped = '';
  let start = 0;
  do {
    const end = special.lastIndex - 1;
    escaped += text.slice(start, end) + REFERENCES[text[end]];
    start = end + 1;
  } while (special.test(text));
  return escaped + text.slice(start);
}
