// Seeded chains of calls give cheerio's results, on generated documents, real pages and feeds.
import { readFileSync } from 'node:fs';
import * as cheerio from 'cheerio';
import { describe, expect, test } from 'vitest';
import * as ours from '../../../src/compat/cheerio/index.js';
import { sharedFiles } from '../../support/shared.js';
import { firstDifference, shapeOf } from './compare.js';
import { Random, randomDocument, randomSoup, tagsOf } from './random.js';

const LIBRARIES = [cheerio, ours];
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const read = ({ path }) => readFileSync(path, 'utf8');

describe.each([
  ['documents', { baseURI: 'http://example.com/a/' }, true],
  ['fragments', {}, false],
  ['XML', { xml: true }, true],
  ['HTML read leniently', { xml: { xmlMode: false } }, true],
])('generated %s', (_, options, isDocument) => {
  test.each([false, true])('with changes: %s', (changes) => {
    const isXML = options.xml === true;
    const differences = seeds(100).flatMap((seed) => {
      const random = new Random(seed);
      const markup = randomDocument(random, { isXML, hasForms: isDocument, depth: 2 + (seed % 3) });
      const settings = { markup, options, isDocument, tags: tagsOf(isXML), steps: 20, changes };
      const difference = firstDifference(LIBRARIES, random, settings);
      return difference ? [{ seed, ...difference }] : [];
    });
    expect(differences).toEqual([]);
  });
});

test('broken markup is read and written back as in the lenient mode of cheerio', () => {
  const flags = `xmlMode decodeEntities lowerCaseTags lowerCaseAttributeNames recognizeCDATA
    recognizeSelfClosing selfClosingTags encodeEntities emptyAttrs`.split(/\s+/);
  for (const seed of seeds(3000)) {
    const random = new Random(seed);
    const markup = randomSoup(random);
    const xml = { xmlMode: random.oneIn(2) };
    for (const flag of random.some(2, () => random.pick(flags))) xml[flag] = random.oneIn(2);
    const [expected, actual] = LIBRARIES.map(({ load }) => {
      const $ = load(markup, { xml });
      return JSON.stringify([markup, xml, shapeOf($._root), $.html()]);
    });
    expect(actual).toBe(expected);
  }
});

const namesIn = ($) => [...new Set(Array.from($('*'), ({ name }) => name))];

function expectSameChains(markup, options, seed) {
  const tags = namesIn(ours.load(markup, options)).filter((name) => /^[\w:]+$/.test(name));
  const settings = { markup, options, tags, steps: 25, changes: true };
  expect(firstDifference(LIBRARIES, new Random(seed), settings)).toBeNull();
}

/** To cheerio's parser, which is older than they are, a processing instruction is a comment. */
const withoutInstructions = (page) => page.replace(/<\?/g, '<!');

test.each(sharedFiles('corpus/html').map((file, seed) => ({ ...file, seed })))('$name', (file) =>
  expectSameChains(withoutInstructions(read(file)), {}, file.seed),
);

test.each(sharedFiles('corpus/feeds').filter(({ name }) => !name.endsWith('.json')))(
  '$name',
  (file) => expectSameChains(read(file), { xml: true }, file.name.length),
);
