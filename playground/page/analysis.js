// All that the playground asks of the library. Nothing here touches the page.
import { LimitError, ParseError, parseHTML, parseXML, QueryError } from './ryoba/index.js';
import { compileCSS, cssToXPath } from './ryoba/query.js';

const MOST_FAULTS = 100;

/** Gives `{ value }`, or `{ error }` if the input is at fault. */
function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    if ([ParseError, QueryError, LimitError].some((kind) => error instanceof kind))
      return { error };
    throw error;
  }
}

/** The tree and the first faults that the parser got past, or the `fatal` one that stopped it. */
export function readMarkup(markup, type, recover) {
  const faults = [];
  const onError = (fault) => faults.length < MOST_FAULTS && faults.push(fault);
  const options = { locations: true, onError };
  const { value: root, error: fatal } = attempt(() =>
    type === 'html' ? parseHTML(markup, options) : parseXML(markup, { ...options, recover }),
  );
  return { root, fatal, faults: fatal ? [fatal] : faults };
}

/** The `value` of a query or its `error`. Without a tree, the query is still checked. */
export function runQuery(root, query, language) {
  const context = root ?? parseHTML('').createDocumentFragment();
  return attempt(() => (language === 'css' ? context.css(query) : context.xpathValue(query)));
}

/** The XPath that a selector becomes, and the same in plain XPath 1.0, each as an attempt. */
export function translate(root, selector) {
  const declarations = [...(root?.documentElement?.attributes ?? [])]
    .filter(({ prefix }) => prefix === 'xmlns')
    .map(({ localName, value }) => [localName, value]);
  const options = { namespaces: Object.fromEntries(declarations) };
  return {
    compiled: attempt(() => compileCSS(selector, options).toString()),
    portable: attempt(() => cssToXPath(selector, options)),
  };
}
