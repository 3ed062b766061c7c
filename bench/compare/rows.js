import { duration, figure } from '../markdown.js';
import { PATHS, SELECTORS } from './queries.js';
import * as workloads from './workloads.js';

const throughput = (secondsPerMB) => `${figure(1 / secondsPerMB)} MB/s`;

const PARSERS = ['parse5', 'htmlparser2', 'node-html-parser'];
const SELECTOR_ENGINES = ['css-select', 'jsdom', 'linkedom'];

/**
 * The comparisons, by the name that selects each. A target is how many times as fast as the
 * fastest of some peers (all, by default) Ryoba aims to be. `cases` names the parts of a mean.
 */
export const ROWS = {
  html: {
    title: 'Parse HTML',
    workload: workloads.parseHTML,
    peers: PARSERS,
    show: throughput,
    targets: [{ ratio: 4 }, { peers: ['parse5'] }],
  },
  xml: {
    title: 'Parse XML',
    workload: workloads.parseXML,
    peers: ['libxml2-wasm', 'txml'],
    show: throughput,
    targets: [{ ratio: 1.5 }],
  },
  css: {
    title: 'CSS selectors',
    workload: workloads.css,
    peers: SELECTOR_ENGINES,
    cases: SELECTORS,
    show: duration,
    targets: [{ ratio: 10 }, { ratio: 3, peers: ['css-select'] }],
  },
  xpath: {
    title: 'XPath',
    workload: workloads.xpath,
    peers: ['libxml2-wasm', 'fontoxpath'],
    cases: PATHS,
    show: duration,
    targets: [
      { ratio: 3, peers: ['libxml2-wasm'] },
      { ratio: 1, peers: ['libxml2-wasm'], worstCase: true },
      { ratio: 10, peers: ['fontoxpath'] },
    ],
  },
  scrape: {
    title: 'A whole scrape',
    workload: workloads.scrape,
    peers: ['cheerio'],
    show: duration,
    targets: [{ ratio: 5 }],
  },
  serialize: {
    title: 'Serialise HTML',
    workload: workloads.serialize,
    peers: ['parse5', 'dom-serializer'],
    show: throughput,
    targets: [{ ratio: 2 }],
  },
  sax: {
    title: 'Stream XML events',
    workload: workloads.sax,
    peers: ['saxes'],
    show: throughput,
    targets: [{ ratio: 1.5 }],
  },
  start: {
    title: 'Start, parse and query',
    workload: workloads.start,
    peers: ['cheerio', 'linkedom'],
    show: duration,
    targets: [{ ratio: 1 }],
  },
  heap: {
    title: 'Heap held by pages',
    workload: workloads.heap,
    peers: ['htmlparser2', 'parse5'],
    show: (ratio) => `${figure(ratio)}× source`,
    targets: [{ ratio: 0.7, atMost: true, peers: ['htmlparser2'] }],
  },
  'heap-source': {
    title: 'Heap held, source included',
    workload: workloads.heapWithSource,
    peers: ['htmlparser2', 'parse5'],
    show: (ratio) => `${figure(ratio)}× source`,
    targets: [{ atMost: true, peers: ['htmlparser2'] }],
  },
  'first-css': {
    title: 'CSS, first query',
    workload: workloads.firstCSS,
    peers: SELECTOR_ENGINES,
    cases: SELECTORS,
    show: duration,
  },
  'first-xpath': {
    title: 'XPath, first query',
    workload: workloads.firstXPath,
    peers: ['libxml2-wasm'],
    cases: PATHS,
    show: duration,
  },
  mutate: {
    title: 'Mutate and query in turn',
    workload: workloads.mutateAndQuery,
    peers: SELECTOR_ENGINES,
    show: duration,
  },
  latin1: {
    title: 'Parse HTML, all Latin-1',
    workload: workloads.parseLatin1,
    peers: PARSERS,
    show: throughput,
  },
  cyrillic: {
    title: 'Parse HTML, Cyrillic text',
    workload: workloads.parseCyrillic,
    peers: PARSERS,
    show: throughput,
  },
  bytes: {
    title: 'Parse HTML from bytes',
    workload: workloads.parseBytes,
    peers: PARSERS,
    show: throughput,
  },
  strings: {
    title: 'Parse HTML, after other kinds of string',
    workload: workloads.parseAfterOtherStrings,
    peers: PARSERS,
    show: throughput,
  },
  small: {
    title: 'Parse HTML, 1 kB each',
    workload: workloads.parseSnippets,
    peers: PARSERS,
    show: throughput,
  },
};
