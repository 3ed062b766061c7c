// The serialisers against Chromium. Where the two differ on purpose:
// - Chromium's XML parser moves namespace declarations before the other attributes, which the XML
//   standard does not ask for. So the XML trees here are built through the DOM, not parsed.
// - Chromium writes a system identifier that holds `"` between double quotes, which does not parse.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseHTML, parseXML, serialize, XMLSerializer } from '../src/index.js';
import { buildTree, meaningOf, randomTree } from '../test/dom/serialize/random-trees.js';
import { openOfflinePage } from './support/chromium.js';
import { sharedFiles } from './support/shared.js';

let browser;
beforeAll(async () => {
  browser = await openOfflinePage();
  await browser.page.addScriptTag({ content: `${buildTree}` });
});
afterAll(() => browser?.close());

const trees = fc.sample(randomTree, { seed: 7, numRuns: 3000 });
const pages = sharedFiles('corpus/html');

test('random trees are written as in Chromium, as XML and as HTML', async () => {
  const expected = await browser.page.evaluate((json) => {
    const xml = new DOMParser().parseFromString('<r/>', 'application/xml');
    return JSON.parse(json).map((tree) => {
      const root = window.buildTree(xml, tree);
      const asXML = [new window.XMLSerializer().serializeToString(root), root.innerHTML];
      return [...asXML, document.adoptNode(root).outerHTML];
    });
  }, JSON.stringify(trees));

  const [xml, html] = [parseXML('<r/>'), parseHTML('')];
  trees.forEach((tree, i) => {
    const root = buildTree(xml, tree);
    const asXML = [new XMLSerializer().serializeToString(root), root.innerHTML];
    expect([...asXML, html.adoptNode(root).outerHTML]).toEqual(expected[i]);
  });
});

test('Chromium reads what serialize writes as the tree it came from', async () => {
  const roots = trees.map((tree) => buildTree(parseXML('<r/>'), tree));
  for (const root of roots) root.normalize();
  await browser.page.addScriptTag({ content: `${meaningOf}` });
  const meanings = await browser.page.evaluate(
    (sources) =>
      JSON.stringify(
        sources.map((source) =>
          window.meaningOf(new DOMParser().parseFromString(source, 'text/xml').documentElement),
        ),
      ),
    roots.map((root) => serialize(root)),
  );
  JSON.parse(meanings).forEach((meaning, i) => expect(meaning).toEqual(meaningOf(roots[i])));
});

test.each(pages)('XMLSerializer writes $name as in Chromium', async ({ path }) => {
  const source = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  const expected = await browser.page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, 'text/html');
    return new window.XMLSerializer().serializeToString(parsed);
  }, source);
  expect(new XMLSerializer().serializeToString(parseHTML(source))).toBe(expected);
});

test.each([...sharedFiles('corpus/xml'), ...sharedFiles('corpus/feeds')])(
  '$name parses back to the same tree',
  ({ path }) => {
    const parsed = parseXML(readFileSync(path), { recover: true });
    const written = Buffer.from(serialize(parsed));
    expect(meaningOf(parseXML(written).documentElement)).toEqual(meaningOf(parsed.documentElement));
  },
);

test.each(pages)('indenting $name changes nothing that is shown', ({ path }) => {
  const parsed = parseHTML(readFileSync(path));
  const shown = (options) => parseHTML(serialize(parsed, options)).body.innerText;
  expect(shown({ indent: 2 })).toBe(shown({ implied: false }));
});
