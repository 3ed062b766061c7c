import { internName } from '../base/name.js';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../base/namespaces.js';
import { asciiLowerCase } from '../base/strings.js';
import { DocumentFragment } from '../dom/nodes/document-fragment.js';
import type { Document } from '../dom/nodes/document.js';
import { Element } from '../dom/nodes/element.js';
import { WholeHTMLReader } from './document-readers.js';
import { HTMLReader } from './html-reader.js';
import { checkInput, describe, type Input } from './input.js';
import { newHTMLDocument } from './new-document.js';
import type { HTMLOptions } from './options.js';

/** Options of `parseHTMLFragment`. */
export interface HTMLFragmentOptions extends HTMLOptions {
  /** The element, or tag name, whose content the markup is. The default is a template. */
  context?: Element | string;
}

/** Parses an HTML document as a browser does. Any markup gives a tree. */
export function parseHTML(input: Input, options: HTMLOptions = {}): Document {
  const chunk = checkInput(input, options, 'parseHTML');
  return new WholeHTMLReader(options).end(chunk);
}

function contextElement(context: Element | string, document: Document): Element {
  if (context instanceof Element) return context;
  if (typeof context !== 'string' || !/^[a-z][^\s/>]*$/i.test(context)) {
    const got = typeof context === 'string' ? `"${context}"` : describe(context);
    throw new TypeError(`The option context must be an Element or a tag name, but got ${got}`);
  }
  const name = asciiLowerCase(context);
  const namespace =
    name === 'svg' ? SVG_NAMESPACE : name === 'math' ? MATHML_NAMESPACE : HTML_NAMESPACE;
  return new Element(document, internName(namespace, null, name), null);
}

/** Parses a piece of HTML. It adds no html, head or body element, and keeps a bare `<td>`. */
export function parseHTMLFragment(
  input: Input,
  options: HTMLFragmentOptions = {},
): DocumentFragment {
  const chunk = checkInput(input, options, 'parseHTMLFragment');
  const document = newHTMLDocument(options);
  const context = contextElement(options.context ?? 'template', document);
  document._mode = context._document._mode;
  const fragment = new DocumentFragment(document);
  const reader = new HTMLReader(fragment, options, { context });
  reader.end(chunk);
  document._characterSet = reader.encoding;
  return fragment;
}
