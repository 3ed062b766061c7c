import { duration, figure } from '../markdown.js';
import { PATHS, REGISTRY_PATHS, SELECTORS } from './queries.js';
import * as workloads from './workloads.js';

const throughput = (secondsPerMB) => `${figure(1 / secondsPerMB)} MB/s`;
const timesSource = (ratio) => `${figure(ratio)}× source`;

const PARSERS = ['parse5', 'htmlparser2', 'node-html-parser'];
const XML_PARSERS = ['libxml2-wasm', 'txml'];
const SELECTOR_ENGINES = ['css-select', 'jsdom', 'linkedom'];
const ALL_PATHS = [...PATHS, ...REGISTRY_PATHS];

/**
 * The comparisons, by the name that selects each. `cases` names the parts of a mean. A variant of
 * another row stands only among the details. `alsoAgainst` is shown beside a peer that does less.
 */
export const ROWS = {
  scrape: {
    title: 'A whole scrape',
    workload: workloads.scrape,
    peers: ['cheerio'],
    show: duration,
    isCharted: true,
  },
  html: {
    title: 'Parse HTML',
    workload: workloads.parseHTML,
    peers: PARSERS,
    show: throughput,
    isCharted: true,
  },
  bytes: {
    title: 'Parse HTML from bytes',
    workload: workloads.parseBytes,
    peers: PARSERS,
    show: throughput,
  },
  'xml-attributes': {
    title: 'Parse XML, mostly attributes',
    workload: workloads.parseRegistry,
    peers: XML_PARSERS,
    show: throughput,
    isCharted: true,
  },
  'xml-text': {
    title: 'Parse XML, mostly text',
    workload: workloads.parseAuction,
    peers: XML_PARSERS,
    show: throughput,
    isCharted: true,
  },
  'xml-prefixed': {
    title: 'Parse XML, small prefixed elements',
    workload: workloads.parsePrefixed,
    peers: XML_PARSERS,
    show: throughput,
    isCharted: true,
  },
  'xml-large': {
    title: 'Parse XML, the same at ten times the size',
    workload: workloads.parseLarge,
    peers: XML_PARSERS,
    show: throughput,
  },
  'xml-visit': {
    title: 'Parse XML, and visit every node',
    workload: workloads.parseAndVisit,
    peers: XML_PARSERS,
    show: throughput,
  },
  'xml-feeds': {
    title: 'Parse feeds',
    workload: workloads.parseFeeds,
    alsoAgainst: 'libxml2-wasm',
    peers: XML_PARSERS,
    show: throughput,
  },
  'first-css': {
    title: 'CSS, first query',
    workload: workloads.firstCSS,
    peers: SELECTOR_ENGINES,
    cases: SELECTORS,
    show: duration,
    isCharted: true,
  },
  'first-xpath': {
    title: 'XPath, first query',
    workload: workloads.firstXPath,
    peers: ['libxml2-wasm'],
    cases: ALL_PATHS,
    show: duration,
    isCharted: true,
  },
  css: {
    title: 'CSS, repeated',
    workload: workloads.css,
    peers: SELECTOR_ENGINES,
    cases: SELECTORS,
    show: duration,
  },
  xpath: {
    title: 'XPath, repeated',
    workload: workloads.xpath,
    peers: ['libxml2-wasm', 'fontoxpath'],
    cases: ALL_PATHS,
    show: duration,
  },
  mutate: {
    title: 'Mutate and query in turn',
    workload: workloads.mutateAndQuery,
    peers: SELECTOR_ENGINES,
    show: duration,
  },
  serialize: {
    title: 'Serialise HTML',
    workload: workloads.serialize,
    peers: ['parse5', 'dom-serializer'],
    show: throughput,
    isCharted: true,
  },
  sax: {
    title: 'Stream XML events',
    workload: workloads.sax,
    peers: ['saxes'],
    show: throughput,
    isCharted: true,
  },
  start: {
    title: 'Start, parse and query',
    workload: workloads.start,
    startsProcesses: true,
    peers: ['cheerio', 'linkedom'],
    show: duration,
    isCharted: true,
  },
  heap: {
    title: 'Heap held by pages',
    workload: workloads.heap,
    peers: ['htmlparser2', 'parse5'],
    show: timesSource,
  },
  'heap-source': {
    title: 'Heap held, source included',
    workload: workloads.heapWithSource,
    peers: ['htmlparser2', 'parse5'],
    show: timesSource,
    isVariant: true,
  },
  latin1: {
    title: 'Parse HTML, all Latin-1',
    workload: workloads.parseLatin1,
    peers: PARSERS,
    show: throughput,
    isVariant: true,
  },
  cyrillic: {
    title: 'Parse HTML, Cyrillic text',
    workload: workloads.parseCyrillic,
    peers: PARSERS,
    show: throughput,
    isVariant: true,
  },
  strings: {
    title: 'Parse HTML, after other kinds of string',
    workload: workloads.parseAfterOtherStrings,
    peers: PARSERS,
    show: throughput,
    isVariant: true,
  },
  small: {
    title: 'Parse HTML, 1 kB each',
    workload: workloads.parseSnippets,
    peers: PARSERS,
    show: throughput,
    isVariant: true,
  },
};
