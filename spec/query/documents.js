import { readFileSync } from 'node:fs';
import { parseXML, serialize } from '../../src/index.js';
import { randomHTML, randomXML } from '../../test/support/random-documents.js';
import { Random } from '../../test/support/random.js';
import { sharedFiles } from '../support/shared.js';

/** Set SEED for other documents and queries. Now and then they meet a listed departure anew. */
export const SEED = Number(process.env.SEED ?? 1);

const HTML = 'text/html';
const XML = 'application/xml';

function generated(count, type, write) {
  const random = new Random(SEED);
  return Array.from({ length: count }, (_, index) => ({
    name: `generated ${type} ${index}`,
    type,
    markup: write(random),
  }));
}

const real = (folder, type) =>
  sharedFiles(folder).map(({ name, path }) => ({ name, type, markup: readFileSync(path, 'utf8') }));

const isWellFormed = ({ name }) => !['itunes-keywords-array.rss', 'uolNoticias.rss'].includes(name);

/** Cuts long lists short: on the whole of a large file, a random expression can take hours. */
function abridged(source) {
  const document = parseXML(source.markup);
  for (const node of document.xpath('/*/*[position() > 12] | /*/*//node()[position() > 16]')) {
    node.remove();
  }
  return { ...source, markup: serialize(document) };
}

/** Each set of documents, with the number of queries to put to each document. */
export const DOCUMENT_SETS = [
  { name: 'generated HTML', queries: 60, load: () => generated(100, HTML, randomHTML) },
  { name: 'generated XML', queries: 60, load: () => generated(60, XML, randomXML) },
  { name: 'real pages', queries: 30, load: () => real('corpus/html', HTML) },
  { name: 'real feeds', queries: 100, load: () => real('corpus/feeds', XML).filter(isWellFormed) },
  { name: 'real XML files', queries: 100, load: () => real('corpus/xml', XML).map(abridged) },
];
