import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { servePage } from '../../playground/server.js';
import { launchChromium } from '../support/chromium.js';

let server, browser, page;

beforeAll(async () => {
  server = await servePage(fileURLToPath(new URL('page', import.meta.url)));
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(server.url);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

test.each([
  ['a page', 'inPage', true],
  ['a Web Worker', 'inWorker', false],
])('the built package runs in %s that forbids eval', async (_, outcome, hasOwnDOM) => {
  expect(await page.evaluate(outcome)).toEqual({
    evaluatingText: 'EvalError',
    hasOwnDOM,
    href: 'https://shop.example/menu/x',
    markup: '<li>2&nbsp;€</li>',
    decoded: '€é',
    sum: 9.5,
    count: 2,
    translated: 1,
    streamed: ['4', '5.5'],
    extracted: { name: 'Tea & cake' },
    jsdom: 'Saws',
    window: ['none'],
    cheerio: '<p class="x">b</p>',
    xmldom: '<a>R &amp; D</a>',
    violations: ['out-of-range'],
    edited: "<a b='2' />",
    errors: ['ParseError', 'QueryError', 'SyntaxError'],
  });
});

describe("ryoba/query over the page's own DOM", () => {
  test.each([
    ['LI.sale > a', 2],
    ['b, a[href], ul', 6],
    ['li:has(> a:any-link):nth-last-child(n+2 of .saw)', 2],
    [':lang(ja)', 3],
    ['input:disabled:required', 1],
    ['svg[viewBox] > linearGradient#steel', 1],
  ])('%s finds the nodes that the browser finds', async (selector, count) => {
    const places = await page.evaluate((text) => {
      const expected = [...document.querySelectorAll(text)];
      const found = engine.compileCSS(text).all(document);
      return found.map((node) => expected.indexOf(node));
    }, selector);
    expect(places).toEqual([...Array(count).keys()]);
  });

  test.each([
    ['sum(//li/b)', 128],
    ['string(//li[b > 50]/a/@href)', '#dozuki'],
    ['normalize-space(id("saws")/comment())', 'sold out'],
    ['string((//b | //a)[last() - 1])', 'Kataba'],
    ['count(//svg)', 0],
  ])('%s is %j', async (expression, value) => {
    const evaluate = (text) => engine.compileXPath(text).value(document);
    expect(await page.evaluate(evaluate, expression)).toBe(value);
  });

  test('a compiled query follows what the user and the page change', async () => {
    const query = await page.evaluateHandle(() => engine.compileCSS(':checked, .new'));
    const found = () => query.evaluate((each) => each.all(document).map((node) => node.id));
    expect(await found()).toEqual([]);
    await page.check('#wrap');
    await page.evaluate(() => document.getElementById('saws').classList.add('new'));
    expect(await found()).toEqual(['saws', 'wrap']);
  });
});
