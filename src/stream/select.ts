import type { Element } from '../dom/nodes/element.js';
import { HTMLReader } from '../parser/html-reader.js';
import { newHTMLDocument, newXMLDocument } from '../parser/new-document.js';
import type { Reader } from '../parser/reader.js';
import { XMLReader } from '../parser/xml-reader.js';
import { checkStreamOptions, type SelectOptions } from './options.js';
import { ForgetfulParser, pull } from './pull.js';
import { SelectingBuilder } from './selecting-builder.js';
import { Selection } from './selection.js';
import { Snapshots } from './snapshot.js';
import { checkSource, type Source } from './source.js';
import { prepareQuery } from './stream-query.js';

/**
 * The elements of a source that match a CSS selector or XPath expression, each complete, in constant
 * memory. Throws a `QueryError` at once if the query needs more than a stream keeps.
 */
export function select(
  source: Source,
  query: string,
  options: SelectOptions = {},
): AsyncIterableIterator<Element> {
  checkSource(source, 'select');
  checkStreamOptions(options, 'select');
  const results: Element[] = [];
  const snapshots = new Snapshots(options.locations ?? false);
  const observer = new Selection(prepareQuery(query, options), (matches, root) => {
    for (const copy of snapshots.take(matches, root, reader.encoding)) results.push(copy);
  });
  const reader: Reader =
    options.type === 'html'
      ? new HTMLReader(newHTMLDocument(options), options, { observer })
      : new XMLReader(new SelectingBuilder(newXMLDocument(options), observer), options);
  const parser = new ForgetfulParser(reader, observer);
  return pull(source, { parser, results, salvage: () => observer.salvage() }, options.signal);
}
