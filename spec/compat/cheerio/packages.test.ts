// Packages that depend on cheerio give equal output on ours.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { CheerioCrawler, Configuration, log } from '@crawlee/cheerio';
import * as cheerio from 'cheerio';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { load } from '../../../src/compat/cheerio/index.js';
import { sharedFiles } from '../../support/shared.js';
import { asStandard } from './compare.js';

const require = createRequire(import.meta.url);
const pages = sharedFiles('corpus/html').map(({ path }) => readFileSync(path, 'utf8'));
const everyNth = (n) => pages.filter((_, i) => i % n === 0);

mkdirSync('.build', { recursive: true });
const folder = mkdtempSync(resolve('.build/cheerio-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A package as it is, and bundled with ours for its `cheerio`. */
function bothWays(name) {
  const outfile = join(folder, `${name}.cjs`);
  const { metafile } = buildSync({
    entryPoints: [require.resolve(name)],
    alias: { cheerio: './src/compat/cheerio/index.ts' },
    external: ['undici', 'iconv-lite', 'chardet', 'web-resource-inliner'],
    tsconfig: 'tsconfig.json',
    platform: 'node',
    bundle: true,
    metafile: true,
    outfile,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('src/compat/cheerio/load.ts');
  expect(inputs.filter((input) => input.includes('node_modules/cheerio/'))).toEqual([]);
  return [require(name), require(outfile)];
}

const SHEET = `a { color: red } div > p:first-child, li:nth-child(odd) { margin: 0 !important }
  img { width: 10px } h2::before { content: "§" } td, .content { background-color: #eee }
  a:hover { color: blue } @media print { p { display: none } }`;

test('juice inlines the same styles', () => {
  const juices = bothWays('juice');
  const options = { extraCss: SHEET, inlinePseudoElements: true };
  for (const page of everyNth(8)) {
    const [expected, actual] = juices.map((juice) => juice(page, options));
    expect(/style="[^"]*(?:color|width)/.test(expected)).toBe(true);
    expect(actual === expected || asStandard(actual) === asStandard(expected)).toBe(true);
  }
});

test('open-graph-scraper finds the same metadata', async () => {
  const scrapers = bothWays('open-graph-scraper');
  let titles = 0;
  for (const html of everyNth(4)) {
    const scraped = scrapers.map((scrape) => scrape({ html }).catch((failure) => failure));
    const [expected, actual] = (await Promise.all(scraped)).map(({ result }) => result);
    expect(actual).toEqual(expected);
    if (actual.ogTitle) titles++;
  }
  expect(titles).toBeGreaterThan(15);
});

const handler = ({ $ }) => ({
  title: $('title').text().trim(),
  description: $('meta[name="description"]').attr('content'),
  headings: $('h1, h2')
    .map((_, element) => [[element.tagName, $(element).text()]])
    .get(),
  links: $('a[href]')
    .toArray()
    .map((link) => link.attribs.href),
  images: $('img').length,
});

test('a handler for CheerioCrawler finds the same', async () => {
  const served = everyNth(8);
  const server = createServer((request, response) => {
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(served[Number(request.url.slice(1))]);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const results = [];
  log.setLevel(log.LEVELS.OFF);
  const crawler = new CheerioCrawler(
    {
      maxRequestRetries: 0,
      requestHandler({ $, body }) {
        // Crawlee builds the tree with an older htmlparser2, and hands that to cheerio.
        results.push([handler({ $ }), handler({ $: load($.root()[0], $._options) })]);
        results.push([handler({ $: cheerio.load(body) }), handler({ $: load(body) })]);
      },
    },
    new Configuration({ persistStorage: false }),
  );
  try {
    await crawler.run(served.map((_, i) => `http://127.0.0.1:${server.address().port}/${i}`));
  } finally {
    server.close();
  }
  expect(results).toHaveLength(2 * served.length);
  for (const [expected, actual] of results) expect(actual).toEqual(expected);
});
