// Work that keeps something for each node, at sizes past the two million entries where a WeakMap all
// but stops. As in shapes.js, each entry takes the library and a number of nodes.
import { flat } from './shapes.js';

const paragraphs = (n) => flat(`<body>${'<p a="1">x</p>'.repeat(n / 2)}</body>`);

function parsing(parser, locations) {
  return (ryoba, n) => {
    const source = paragraphs(n);
    return () => ryoba[parser](source, { locations });
  };
}

/** For each language, a plain parse and one with `locations`. */
export const PARSES = Object.fromEntries(
  ['HTML', 'XML'].map((language) => [
    language,
    [language, `${language} with \`locations\``].map((what) => `Parse ${what}`),
  ]),
);

function readLocations({ parseXML }, n) {
  const { documentElement } = parseXML(paragraphs(n), { locations: true });
  return () => {
    let total = 0;
    for (let p = documentElement.firstChild; p !== null; p = p.nextSibling) {
      total += p.location.end - p.firstChild.location.start;
    }
    return total;
  };
}

function selectWithLocations({ select }, n) {
  const source = paragraphs(n);
  return async () => {
    let last;
    for await (const p of select(source, 'p', { type: 'xml', locations: true })) last = p.location;
    return last;
  };
}

const xpath = (path) => (ryoba, n) => {
  const document = ryoba.parseXML(paragraphs(n));
  return () => document.xpath(path).length;
};

function readCellIndexes({ parseHTML }, n) {
  const cells = parseHTML(`<table>${'<tr><td>'.repeat(n / 2)}`).css('td');
  return () => cells.reduce((total, cell) => total + cell.cellIndex, 0);
}

/** The nodes have the fields that parse5 gives them, and are quicker made than parsed. */
function onParse5Tree({ compileXPath, parse5Tree }, n) {
  const element = (parentNode) => ({
    nodeName: 'p',
    tagName: 'p',
    attrs: [{ name: 'a', value: '1' }],
    parentNode,
    childNodes: [],
  });
  const root = element(null);
  for (let i = 0; i < n / 2; i++) {
    const child = element(root);
    child.childNodes = [{ nodeName: '#text', value: 'x', parentNode: child }];
    root.childNodes.push(child);
  }
  return () => compileXPath('*/@a', { tree: parse5Tree }).all(root).length;
}

export const MILLIONS = {
  ...Object.fromEntries(
    Object.entries(PARSES).flatMap(([language, names]) =>
      names.map((name, i) => [name, parsing(`parse${language}`, i === 1)]),
    ),
  ),
  'Read the location of each node': readLocations,
  '`select` with `locations`': selectWithLocations,
  '`//p[count(preceding::p) = 7]`': xpath('//p[count(preceding::p) = 7]'),
  '`//text()/..`': xpath('//text()/..'),
  'Read `cellIndex` in each row': readCellIndexes,
  "`*/@a` on parse5's tree": onParse5Tree,
};
