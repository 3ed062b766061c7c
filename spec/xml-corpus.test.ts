// Real XML, against the trees that Chromium's DOMParser builds.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseXML } from '../src/index.js';
import { openOfflinePage } from './support/chromium.js';
import { sharedFiles } from './support/shared.js';

/** For the feeds that are not well-formed: their faults, and the file as its author meant it. */
const BROKEN = {
  'itunes-keywords-array.rss': {
    codes: ['misplaced-declaration'],
    mend: (bytes) => bytes.toString().trimStart(),
  },
  'uolNoticias.rss': { codes: ['malformed-bytes'], mend: (bytes) => bytes.toString('latin1') },
};

/** One line a node. It runs in the browser too. */
function describeTree(document) {
  const lines = [];
  const visit = (node, depth) => {
    const attributes = Array.from(node.attributes ?? [], (each) =>
      JSON.stringify([each.namespaceURI, each.name, each.value]),
    );
    // Chromium moves namespace declarations to the front.
    const parts = [depth, node.namespaceURI, node.nodeName, node.nodeValue, attributes.sort()];
    lines.push(JSON.stringify(parts));
    for (let child = node.firstChild; child; child = child.nextSibling) visit(child, depth + 1);
  };
  visit(document, 0);
  return lines;
}

let browser;
beforeAll(async () => {
  browser = await openOfflinePage();
});
afterAll(() => browser.close());

test.for([...sharedFiles('corpus/xml'), ...sharedFiles('corpus/feeds')])(
  '$name',
  async ({ name, path }) => {
    const bytes = readFileSync(path);
    const broken = BROKEN[name];
    const codes = new Set();
    const document = parseXML(bytes, { recover: true, onError: ({ code }) => codes.add(code) });
    expect([...codes]).toEqual(broken?.codes ?? []);
    if (broken) expect(() => parseXML(bytes)).toThrow('recover');

    const isLatin1 = /^[^>]*iso-8859-1/i.test(bytes.toString('latin1', 0, 100));
    const text = broken?.mend(bytes) ?? bytes.toString(isLatin1 ? 'latin1' : 'utf8');
    const expected = await browser.page.evaluate(
      `(${describeTree})(new DOMParser().parseFromString(${JSON.stringify(text)}, 'text/xml')).join('\\n')`,
    );
    expect(describeTree(document)).toEqual(expected.split('\n'));
  },
);
