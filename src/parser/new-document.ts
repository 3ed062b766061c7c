import { defaults } from '../dom/nodes/defaults.js';
import { DocumentFragment } from '../dom/nodes/document-fragment.js';
import { Document, type DocumentSettings } from '../dom/nodes/document.js';
import type { Element } from '../dom/nodes/element.js';
import { HTMLParser } from './html/parser.js';
import { documentURL } from './input.js';
import type { HTMLOptions, XMLOptions } from './options.js';
import { DOMBuilder } from './xml/dom-builder.js';
import { XMLParser } from './xml/parser.js';

/** Parses markup as the content of `context`, for `innerHTML` and its kin. */
function parseFragment(markup: string, context: Element): DocumentFragment {
  const document = context._document;
  const fragment = new DocumentFragment(document);
  if (document._isHTML) {
    new HTMLParser(fragment, { scripting: document._scripting }, { context }).end(markup);
  } else {
    new XMLParser(new DOMBuilder(fragment), {}, context).end(markup);
  }
  return fragment;
}

// A node made with `new Document()` or `new Text()` has no parser to be handed.
defaults.parseFragment = parseFragment;

/** An empty document that can parse fragments. */
export function newDocument(settings: Omit<DocumentSettings, 'parseFragment'>): Document {
  // With the spread first, V8 makes a new shape at each call: a third of the time for a small page.
  return new Document({ parseFragment, ...settings });
}

export function newHTMLDocument(options: HTMLOptions): Document {
  const { scripting } = options;
  return newDocument({ contentType: 'text/html', url: documentURL(options), scripting });
}

export function newXMLDocument(options: XMLOptions): Document {
  const type = /^\s*(text\/xml|[\w.-]+\/[\w.+-]+\+xml)\s*(;|$)/i.exec(options.contentType ?? '');
  const contentType = type?.[1].toLowerCase() ?? 'application/xml';
  return newDocument({ contentType, url: documentURL(options) });
}
