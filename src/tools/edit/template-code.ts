// Code for a template engine, which a parser takes for text, comments or attributes.
import { lastAtMost } from '../../base/lines.js';

const MARKS = [
  /<\?(?!xml)|<%/, // PHP, ERB, EJS, JSP, ASP
  /\{[{%#]/, // Jinja, Liquid, Twig, Handlebars, Go, Vue, Angular, Svelte
  /[$#]\{|=\{|\{(?:[$*]|!!|[/:@]?(?:if|else|each|foreach|include|block|html)\b)/, // and Smarty, JSX
  /<\/?[#@]\w|\[[%#]|\[\[[$#]|<!--#/, // FreeMarker, Template Toolkit, Thymeleaf, includes
  /<(?:cf[a-z]|CF[A-Z]|TMPL_|(?:asp|c|fmt|jsp|th|xsl):)/, // tags for a server
  /(?<![\w.-])@(?:[{(*]|[A-Z]\w*[.(]|(?:if|else|for|foreach|while|switch|model|using|section|inject|code|extends|include|yield)\b)/, // Razor, Blade
  /#(?:if|foreach|set|parse|macro) ?\(|\$!\{?\w|^[ \t]*% ?(?:if|for|end)/, // Velocity, Mako
  /\s(?:[*[(]+[\w.-]+[\])]*|[:@][\w.:-]+|(?:v-|th:)[\w.:-]+)=["']/, // bindings, whose case counts
];
const ANY_MARK = new RegExp(MARKS.map(({ source }) => source).join('|'), 'm');
const FRONT_MATTER = /^(?:---|\+\+\+)\s/;

/** The first sign of template code, or null. It errs towards seeing some. */
export function findTemplateCode(text: string): string | null {
  return (FRONT_MATTER.exec(text) ?? ANY_MARK.exec(text))?.[0].trim() ?? null;
}

const CLOSERS: Record<string, string> = { '<?': '?>', '<%': '%>', '{{': '}}', '{%': '%}' };

/** The stretches of code that have a clear start and end. */
export class CodeSpans {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(text: string) {
    const openers = /<\?(?!xml)|<%|\{[{%]/g;
    const unclosed = new Set<string>();
    for (let match; (match = openers.exec(text));) {
      const { 0: opener, index: start } = match;
      const end = unclosed.has(opener) ? -1 : text.indexOf(CLOSERS[opener], start + 2);
      if (end < 0) {
        unclosed.add(opener);
        continue;
      }
      openers.lastIndex = end + 2;
      // What opens in a script and closes beyond it is that language's own, and no pair.
      if (/<\/(?:script|style)/i.test(text.slice(start, end))) continue;
      this.starts.push(start);
      this.ends.push(end + 2);
    }
  }

  /** Whether the offset lies inside one, and not at its edge. */
  has(offset: number): boolean {
    if (this.starts.length === 0) return false;
    const index = lastAtMost(this.starts, offset);
    return this.starts[index] < offset && offset < this.ends[index];
  }
}
