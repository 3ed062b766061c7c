import { Char, isASCIILetter } from '../../../base/characters.js';
import { internName } from '../../../base/name.js';
import { Tag } from '../../../base/tags.js';
import { isElement } from '../../../dom/algorithms/walk.js';
import { DocumentFragment } from '../../../dom/nodes/document-fragment.js';
import type { Document } from '../../../dom/nodes/document.js';
import { Element } from '../../../dom/nodes/element.js';
import type { Node } from '../../../dom/nodes/node.js';
import { HTMLParser } from '../../../parser/html/parser.js';
import { nameOf } from '../../../parser/html/tag-sets.js';
import { newHTMLDocument, newXMLDocument } from '../../../parser/new-document.js';
import { keepingChildren } from '../nodes/edit.js';
import { slotsOf } from '../nodes/slots.js';
import type { FlatOptions } from '../options.js';
import { parseLeniently } from './lenient-parser.js';
import { recordLocations } from './locations.js';

/** Whether a string given to `$` is markup, and not a selector. */
export function isMarkup(text: string): boolean {
  const open = text.indexOf('<');
  if (open < 0) return false;
  const next = text.charCodeAt(open + 1);
  return (isASCIILetter(next) || next === Char.Exclamation) && text.includes('>', open + 2);
}

export function newDocumentFor(options: FlatOptions): Document {
  if (options._useHtmlParser2 && options.xmlMode) return newXMLDocument({});
  const document = newHTMLDocument({ scripting: options.scriptingEnabled !== false });
  if (options._useHtmlParser2) slotsOf(document).isLenient = true;
  return document;
}

function parseInto(
  root: Document | DocumentFragment,
  markup: string,
  options: FlatOptions,
  context?: Element,
): void {
  if (options._useHtmlParser2) return parseLeniently(markup, root, options);
  const scripting = options.scriptingEnabled !== false;
  const locations = Boolean(options.sourceCodeLocationInfo);
  const parser = new HTMLParser(root, { scripting, locations }, { context });
  parser.end(markup);
  if (locations) recordLocations(root, parser.source);
}

export function parseDocument(markup: string, options: FlatOptions): Document {
  const document = newDocumentFor(options);
  parseInto(document, markup, options);
  return document;
}

/** Parses for `document`. With no `parent` to be the content of, a bare `<td>` is kept. */
export function parseFragment(
  markup: string,
  options: FlatOptions,
  document: Document,
  parent?: Node,
): DocumentFragment {
  const fragment = new DocumentFragment(document);
  // Cheerio takes a root for an element of no namespace.
  const standIn = parent ? internName(null, null, 'root') : nameOf(Tag.Template);
  const context = parent && isElement(parent) ? parent : new Element(document, standIn, null);
  // Cheerio reads no fragment in quirks mode.
  const mode = document._mode;
  document._mode = 'no-quirks';
  try {
    keepingChildren(document, () => parseInto(fragment, markup, options, context));
  } finally {
    document._mode = mode;
  }
  return fragment;
}
