// How new text is spelt.
import { escape as withReferences } from '../../../dom/serialize/escape.js';
import { withLineFeeds } from '../white-space.js';

/** The start of a reference, a tag or `]]>`, which what comes next might finish. */
const UNFINISHED = /(?:&[#\w]*|<\/?|\])$/;

export function escapeAttribute(value: string, quote: string): string {
  if (quote === '"') return withReferences(value, /[&<"\t\n\r]/g);
  return withReferences(value, /[&<\t\n\r]/g).replaceAll("'", '&#39;');
}

/**
 * The markup for a text that was `old`, and was written as `source`. What has stayed the same keeps
 * its spelling where that is known: escaping `a < b` would break it as template code.
 */
export function respell(
  source: string,
  old: string,
  text: string,
  escape: (text: string) => string,
): string {
  if (old === '' || !/[&<>"'\xa0\t\n]/.test(source)) return escape(text);
  if (withLineFeeds(source) !== old) {
    const at = text.indexOf(old);
    if (at < 0 || UNFINISHED.test(source.slice(-40)) || /<[/!?a-z]/i.test(source))
      return escape(text);
    return escape(text.slice(0, at)) + source + escape(text.slice(at + old.length));
  }

  const most = Math.min(old.length, text.length);
  let same = 0;
  while (same < most && old[same] === text[same]) same++;
  let sameAtEnd = 0;
  while (same + sameAtEnd < most && old.at(-1 - sameAtEnd) === text.at(-1 - sameAtEnd)) sameAtEnd++;
  const end = text.length - sameAtEnd;
  const head = text.slice(0, same);
  const splitsPair = /[\ud800-\udbff]$/.test(head) || /^[\udc00-\udfff]/.test(text.slice(end));
  if (splitsPair || UNFINISHED.test(head.slice(-40))) return escape(text);
  const start = head + escape(text.slice(same, end));
  return start.endsWith(']') ? escape(text) : start + text.slice(end);
}
