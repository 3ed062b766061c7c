// Harm to template code that no cut shows: a block that has lost an end, or code that is respelt.
import { withoutScripts } from './marks.js';

/** What opens a block and what closes it. Where they capture a name, each name is counted apart. */
const BLOCKS: [opener: RegExp, closer: RegExp][] = [
  [/\{%[-+~\s]*(\w+)/g, /\{%[-+~\s]*end(\w+)/g], // Jinja, Liquid, Twig
  [/\{\{~?[#^][>*\s]*([\w.-]+)/g, /\{\{~?\/\s*([\w.-]+)/g], // Handlebars, Mustache
  [/\{\{-?\s*(?:if|range|with|define|block)\b/g, /\{\{-?\s*end\b/g], // Go
  [/(?<!\{)\{#?(\w+)/g, /(?<!\{)\{\/(\w+)/g], // Smarty, Svelte
  [/<[#@](\w+)/g, /<\/[#@](\w+)/g], // FreeMarker
  [/@(\w+)/g, /@end(\w+)/g], // Blade
  [/#\{?(?:if|foreach|macro|define)\b/g, /#\{?end\b/g], // Velocity
  [/^[ \t]*% ?(\w+)/gm, /^[ \t]*% ?end(\w+)/gm], // Mako
  [
    /\b(if|for|foreach|while|switch)\s*\((?:(?!\?>).){1,400}?\)\s*:\s*\?>/g,
    /\bend(if|for|foreach|while|switch)\b/g,
  ], // PHP
  [
    /<%-?\s*(?:if|unless|while|until|for|case|begin)\b|\bdo(?:\s*\|[^|\n]*\|)?\s*-?%>/g,
    /<%-?\s*end\b/g,
  ], // ERB
  [/\{/g, /\}/g], // PHP, JSP, EJS, Razor, JSX
];

/** Some character of each opener, each closer and each piece of code below. */
export const MAY_BE_CODE = /[{}@%?#]/;

const CODE = /\{[{%][^{}]{1,1000}\}|(?:<|&lt;)([?%])[^?%]{1,1000}\1/g;
const CHARACTERS: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" };

/** Says what the result has done to the code of a template, or gives null. */
export function findDamage(source: string, result: string): string | null {
  const [before, after] = [withoutScripts(source), withoutScripts(result)];
  return (
    findBrokenBlock(before, after) ??
    findEscapedCode(before, after) ??
    findCodeAsAttributes(before, after)
  );
}

function tally(text: string, pattern: RegExp): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [, name = ''] of text.matchAll(pattern)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** Half a block may be added, since a second edit may add the rest. It may not be taken away. */
function findBrokenBlock(source: string, result: string): string | null {
  for (const [opener, closer] of BLOCKS) {
    const closed = tally(source, closer);
    if (closed.size === 0) continue;
    const opened = tally(source, opener);
    const left = [tally(result, opener), tally(result, closer)];
    for (const [name, count] of closed) {
      const [opens, closes] = left.map((counts) => counts.get(name) ?? 0);
      if (opened.get(name) !== count || opens === closes || Math.min(opens, closes) >= count)
        continue;
      const lost = opens < closes ? 'start' : 'end';
      return `a block of its template code${name && ` (${name})`} would lose its ${lost}`;
    }
  }
  return null;
}

const unescaped = (code: string): string =>
  code.replace(/&(lt|gt|amp|quot|#39);/g, (_, name: string) => CHARACTERS[name]);

/** Code that is copied as text is escaped as text, and `a &gt; b` is no longer code. */
function findEscapedCode(source: string, result: string): string | null {
  const written = new Set(source.match(CODE));
  const meant = new Map(Array.from(written, (code) => [unescaped(code), code]));
  const changed = result
    .match(CODE)
    ?.find((code) => !written.has(code) && meant.has(unescaped(code)));
  return changed === undefined
    ? null
    : `its template code would be written as ${changed.slice(0, 60)}`;
}

/** Code within a tag is parsed as attributes, and a copy of the element is written with those. */
function findCodeAsAttributes(source: string, result: string): string | null {
  const count = (text: string) =>
    text.match(/(?:\{[{%#][-\w]*|[%}]\}|<[?%][-\w]*)=""/g)?.length ?? 0;
  return count(result) > count(source)
    ? 'template code in a tag would be written as attributes'
    : null;
}
