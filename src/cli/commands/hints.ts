// Why a query found nothing, where the cause is a usual trap.
import { ParseError, parseHTML, parseXML, QueryError, type Document } from '../../index.js';
import { queryLanguage } from '../../query.js';
import type { Invocation } from '../invocation.js';
import { parseOptions, type Input } from '../io/input.js';
import { firstTagOf, openingOf } from '../io/markup-type.js';
import { contentOf, isHTML, isVoidName } from '../nodes.js';
import { prefixElementNames } from './prefix-names.js';

/** Whether a query finds anything in a document. */
export type Trial = (document: Document, query: string) => boolean;

/** Passes over strings, brackets and classes, to take a name with dots in it. */
const DOTTED_NAME = /"[^"]*"|'[^']*'|\[[^\]]*\]|[.#:][-\w.]+|([-\w]+(?:\.[-\w]+)+)/g;

const shellQuote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

const withDotsEscaped = (selector: string): string =>
  selector.replace(DOTTED_NAME, (token, name?: string) => name?.replaceAll('.', '\\.') ?? token);

/** The first tag that XML would read as a whole element, and HTML as a start tag. */
function selfClosedTag({ options }: Invocation, { type, bytes }: Input): string | undefined {
  if (type !== 'html' || options.html) return undefined;
  const opening = openingOf(bytes).replace(/<(svg|math)\b[^]*?(?:<\/\1>|$)/g, '');
  const name = Array.from(opening.matchAll(/<([^\s<>/?!]+)[^<>]*\/>/g), (match) => match[1]).find(
    (found) => !isVoidName(found),
  );
  return name && `<${name}/>`;
}

/** Advice that has been tried on the document, or null. */
export function hintFromDocument(
  invocation: Invocation,
  query: string,
  document: Document,
  trial: Trial,
): string | null {
  const isXPath = queryLanguage(query) === 'xpath';
  const works = (other: string, within = document) => {
    try {
      return trial(within, other);
    } catch (error) {
      if (error instanceof QueryError) return false;
      throw error;
    }
  };
  const hasDefault = !isHTML(document) && document.documentElement!.lookupNamespaceURI(null);
  const variants = isXPath
    ? (hasDefault ? ['xmlns', '*'] : ['*']).map((prefix) => prefixElementNames(query, prefix))
    : [withDotsEscaped(query)];

  const working = variants.find((variant) => variant !== query && works(variant));
  if (working !== undefined) {
    const namespace = hasDefault ? `the default namespace ${hasDefault}` : 'a namespace';
    const cause = isXPath ? `the elements are in ${namespace}` : 'a dot was read as a class';
    return `Nothing found, because ${cause}. This query works: ${shellQuote(working)}`;
  }

  const asXML = readAsXML(invocation);
  if (asXML !== null && [query, ...variants].some((each) => works(each, asXML))) {
    return 'Nothing found, because this was read as HTML. It is well-formed XML: add --xml';
  }
  const contents = templateContents(document);
  if (contents === null || !works(query, contents)) return null;
  return 'Nothing found, because no query looks inside a <template>. A script can: use its content';
}

/** A page that holds a copy of what the templates of this one hold. */
function templateContents(document: Document): Document | null {
  const templates = isHTML(document) ? document.css('template') : [];
  if (templates.length === 0) return null;
  const page = parseHTML('');
  for (const template of templates) page.body!.append(contentOf(template).cloneNode(true));
  return page;
}

function readAsXML(invocation: Invocation): Document | null {
  const { page } = invocation;
  if (page === null || selfClosedTag(invocation, page) === undefined) return null;
  try {
    return parseXML(page.bytes, { ...parseOptions(invocation), recover: false });
  } catch (error) {
    if (error instanceof ParseError) return null;
    throw error;
  }
}

/** A stream is gone by now, so this advice cannot be tried before it is given. */
export function hintFromOpening(
  invocation: Invocation,
  query: string,
  input: Input,
): string | null {
  const lead = 'Nothing found, perhaps because';
  const tag = selfClosedTag(invocation, input);
  if (tag !== undefined) return `${lead} HTML reads ${tag} as a start tag. Try --xml`;
  if (input.type === 'html') return null;

  const opening = openingOf(input.bytes);
  if (queryLanguage(query) === 'css') {
    const names = Array.from(query.matchAll(DOTTED_NAME), (match) => match[1]);
    if (!names.some((name) => name && opening.includes(`<${name}`))) return null;
    return `${lead} a dot was read as a class. Try ${shellQuote(withDotsEscaped(query))}`;
  }
  const namespace = /\sxmlns\s*=\s*["']([^"']+)/.exec(firstTagOf(opening).tag)?.[1];
  const prefixed = prefixElementNames(query, 'xmlns');
  if (!namespace || prefixed === query || '' in invocation.queryOptions.namespaces!) return null;
  return `${lead} the elements are in the default namespace ${namespace}. Try ${shellQuote(prefixed)}`;
}
