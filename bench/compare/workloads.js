// What each row does with a library. A workload gives `answers`, by which the libraries are checked
// against each other, and `costs`, one for each of its cases: seconds, or bytes for the heap.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bytesHeld, inTurns, median, repeatFor, secondsOf, sum, timeRepeated } from '../measure.js';
import * as inputs from './inputs.js';
import { PATHS, REGISTRY_PATHS, SELECTORS } from './queries.js';

const digest = (text) => createHash('sha1').update(text).digest('hex');

const megabytes = (sources) => sum(sources.map(({ length }) => length)) / 1e6;

/** The seconds for one of `units`, when `work` is done for all the items. */
async function timeEach(items, work, units, settings) {
  const seconds = await timeRepeated(() => {
    for (const item of items) work(item);
  }, settings);
  return seconds / units;
}

const parsing = (read, parserOf) => async (library, settings) => {
  const { count, dispose = () => {} } = library;
  const [sources, parse] = [read(settings), parserOf(library)];
  return {
    answers: sources.map((source) => count(parse(source))),
    costs: [
      await timeEach(sources, (source) => dispose(parse(source)), megabytes(sources), settings),
    ],
  };
};

const parsingPages = (change) =>
  parsing(
    (settings) => inputs.pages(settings).map(change),
    ({ parseHTML }) => parseHTML,
  );

export const parseHTML = parsingPages((page) => page);
export const parseLatin1 = parsingPages(inputs.inLatin1);
export const parseCyrillic = parsingPages(inputs.inCyrillic);
export const parseSnippets = parsingPages(inputs.snippetOf);

const parsingXML = (read) =>
  parsing(
    () => [read()].flat(),
    (library) => library.parseXML,
  );

export const parseRegistry = parsingXML(inputs.registry);
export const parseAuction = parsingXML(inputs.auction);
export const parsePrefixed = parsingXML(inputs.prefixed);
export const parseLarge = parsingXML(() => inputs.prefixed(65_000));
export const parseFeeds = parsingXML(inputs.feeds);
export const parseBytes = parsing(
  inputs.pageBytes,
  (library) => library.parseBytes ?? ((bytes) => library.parseHTML(bytes.toString())),
);

/** A library may make a node only when it is reached, so this reaches them all. */
export async function parseAndVisit({ parseXML, visit, dispose }, settings) {
  const sources = [inputs.registry(), inputs.auction(), inputs.prefixed()];
  const work = (source) => {
    const document = parseXML(source);
    const elements = visit(document);
    dispose?.(document);
    return elements;
  };
  return {
    answers: sources.map(work),
    costs: [await timeEach(sources, work, megabytes(sources), settings)],
  };
}

export function parseAfterOtherStrings(library, settings) {
  for (let i = 0; i < 300; i++)
    inputs.kindsOfString(i).forEach((source) => library.parseHTML(source));
  return parseHTML(library, settings);
}

const cssWork = (library, sources) => ({
  sources,
  queries: SELECTORS,
  parse: library.parseHTML,
  find: library.select,
});

/** The paths on each file in turn. */
async function onXMLFiles(measure, library, settings) {
  const results = [];
  for (const [read, queries] of [
    [inputs.auction, PATHS],
    [inputs.registry, REGISTRY_PATHS],
  ]) {
    const work = { sources: [read()], queries, parse: library.parseXML, find: library.xpath };
    results.push(await measure(work, library, settings));
  }
  return {
    answers: results.flatMap(({ answers }) => answers),
    costs: results.flatMap(({ costs }) => costs),
  };
}

/** The number of matches and their text, in order. */
const answerOf = (matches, { textOf }) =>
  `${matches.length} ${digest(Array.from(matches, (node) => textOf(node)).join('\0'))}`;

async function repeatedQueries({ sources, queries, parse, find }, library, settings) {
  const documents = sources.map((source) => parse(source));
  const answers = queries.flatMap((query) =>
    documents.map((d) => answerOf(find(d, query), library)),
  );
  const costs = [];
  for (const query of queries) {
    costs.push(await timeEach(documents, (d) => find(d, query), documents.length, settings));
  }
  return { answers, costs };
}

/** benny cannot leave the making of each document out of the time, so this has a loop of its own. */
async function firstQueries({ sources, queries, parse, find }, library, settings) {
  const onFresh = (source, use) => {
    const document = parse(source);
    const result = use(document);
    library.dispose?.(document);
    return result;
  };
  const answers = sources.flatMap((source) =>
    onFresh(source, (d) => queries.map((query) => answerOf(find(d, query), library))),
  );
  const round = (query) =>
    sum(sources.map((source) => onFresh(source, (d) => secondsOf(() => find(d, query)))));
  const costs = [];
  for (const query of queries) {
    const measure = (seconds) => median(repeatFor(seconds, () => round(query)));
    costs.push((await inTurns(measure, settings)) / sources.length);
  }
  return { answers, costs };
}

const somePages = (settings) => inputs.everyNth(5, inputs.pages(settings));

export const css = (library, settings) =>
  repeatedQueries(cssWork(library, inputs.pages(settings)), library, settings);
export const xpath = (library, settings) => onXMLFiles(repeatedQueries, library, settings);
export const firstCSS = (library, settings) =>
  firstQueries(cssWork(library, somePages(settings)), library, settings);
export const firstXPath = (library, settings) =>
  onXMLFiles(firstQueries, library, { ...settings, turns: 11 });

export async function mutateAndQuery(library, settings) {
  const documents = somePages(settings).map((source) => library.parseHTML(source));
  const work = (document) =>
    SELECTORS.map((selector) => {
      const remove = library.appendParagraph(document);
      const { length } = library.select(document, selector);
      remove();
      return length;
    });
  const units = documents.length * SELECTORS.length;
  return {
    answers: documents.flatMap(work),
    costs: [await timeEach(documents, work, units, settings)],
  };
}

export async function scrape(library, settings) {
  const sources = inputs.pages(settings);
  const work = (source) => {
    const document = library.parseHTML(source);
    return SELECTORS.map((selector) => {
      const texts = [];
      for (const match of library.select(document, selector))
        texts.push(library.textOf(match, document));
      return texts;
    });
  };
  return {
    answers: sources.flatMap(work).map((texts) => digest(texts.join('\0'))),
    costs: [await timeEach(sources, work, sources.length, settings)],
  };
}

export async function serialize(library, settings) {
  const sources = inputs.pages(settings);
  const documents = sources.map((source) => library.parseHTML(source));
  // The peers predate the escaping of < and > in attribute values.
  const answer = (d) =>
    digest(library.serialize(d).replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
  // Reading a character makes the engine join the pieces, as any use of the string would.
  const work = (document) => Buffer.byteLength(library.serialize(document).slice(1, 2));
  return {
    answers: documents.map(answer),
    costs: [await timeEach(documents, work, megabytes(sources), settings)],
  };
}

const holding = (countsSource) => (library, settings) => {
  const parseAll = (sources) => sources.map((source) => library.parseHTML(source));
  const sources = inputs.pages(settings);
  // A first pass, so that compiled code and tables are not counted.
  parseAll(sources);
  const sourceBytes = sum(inputs.pageFiles(settings).map(({ path }) => statSync(path).size));
  const before = bytesHeld();
  const documents = parseAll(countsSource ? inputs.pages(settings) : sources);
  const held = bytesHeld() - before;
  return {
    answers: sources.map((_, i) => library.count(documents[i])),
    costs: [held / sourceBytes],
  };
};

export const heap = holding(false);
export const heapWithSource = holding(true);

export async function start(_, settings) {
  const files = inputs.pageFiles({ quick: false });
  const typical = files.toSorted((a, b) => statSync(a.path).size - statSync(b.path).size)[
    files.length >> 1
  ];
  const script = fileURLToPath(new URL('start.js', import.meta.url));
  const run = () =>
    execFileSync(process.execPath, [script, settings.library, settings.build, typical.path]);
  return { answers: [run().toString()], costs: [await timeRepeated(run, settings)] };
}

const CHUNK = 65_536;

export async function sax(library, settings) {
  const createParser = await library.saxParser();
  const sources = [inputs.registry(), inputs.auction()];
  const chunksOf = (source) => {
    const bytes = Buffer.from(source);
    const decoder = new TextDecoder();
    return Array.from({ length: Math.ceil(bytes.length / CHUNK) }, (_, i) =>
      decoder.decode(bytes.subarray(i * CHUNK, (i + 1) * CHUNK), { stream: true }),
    );
  };
  const files = sources.map(chunksOf);
  const work = (chunks, onText = () => {}) => {
    let elements = 0;
    const parser = createParser(() => elements++, onText);
    for (const chunk of chunks) parser.write(chunk);
    parser.end();
    return elements;
  };
  const answer = (chunks) => {
    let text = '';
    const elements = work(chunks, (data) => (text += data));
    return `${elements} ${digest(text.trim())}`;
  };
  return {
    answers: files.map(answer),
    costs: [await timeEach(files, work, megabytes(sources), settings)],
  };
}
