// Code for a template engine, which a parser takes for text, comments or attributes.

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

/** Scripts and styles have braces and dollars of their own. */
export const withoutScripts = (text: string): string =>
  text.replace(/<(script|style)[\s>][^]*?(?:<\/\1|$)/gi, '');
