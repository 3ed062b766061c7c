// Other people's code gives the same output on our DOM as on Chromium's.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Readability } from '@mozilla/readability';
import TurndownService from 'turndown';
import { beforeAll, describe, expect, test } from 'vitest';
import xpath from 'xpath';
import { DOMParser, parseXML } from '../../src/index.js';
import { sharedFiles } from '../support/shared.js';
import { useChromium } from './both.js';

const { page } = useChromium();
const { resolve } = createRequire(import.meta.url);

beforeAll(async () => {
  for (const name of ['@mozilla/readability/Readability.js', 'turndown/dist/turndown.js']) {
    await page().addScriptTag({ content: readFileSync(resolve(name), 'utf8') });
  }
});

function convert(markup, { DOMParser, Readability, TurndownService }) {
  const document = new DOMParser().parseFromString(markup, 'text/html');
  document.head.insertAdjacentHTML('beforeend', '<base href="https://site.example/dir/page">');
  const markdown = new TurndownService().turndown(document.body);
  return { markdown, article: new Readability(document).parse() };
}

describe('Readability and turndown', () => {
  test.each(sharedFiles('corpus/html'))('$name', async ({ path }) => {
    const markup = readFileSync(path, 'utf8');
    const expected = await page().evaluate(`(${convert})(${JSON.stringify(markup)}, window)`);
    expect(convert(markup, { DOMParser, Readability, TurndownService })).toEqual(expected);
  });
});

describe('the xpath package', () => {
  const PATHS = [
    '//item/title/text()',
    '//*[local-name() = "link"]/@href',
    '(//*[@*])[last()]/ancestor-or-self::*',
    '/*/*[1]/*[position() < 4]/following-sibling::*[1] | //comment()',
    'count(//*)',
    'normalize-space((//*[local-name() = "title"])[2])',
    'concat(name(/*), " ", namespace-uri(/*))',
  ];
  const plain = (result) =>
    Array.isArray(result) ? result.map((node) => `${node.nodeName} ${node.textContent}`) : result;

  function evaluate({ markup, type, paths }) {
    const document = new window.DOMParser().parseFromString(markup, type);
    return paths.map((path) => {
      const result = document.evaluate(path, document);
      if (result.resultType === XPathResult.NUMBER_TYPE) return result.numberValue;
      if (result.resultType === XPathResult.STRING_TYPE) return result.stringValue;
      const nodes = document.evaluate(path, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
      return Array.from({ length: nodes.snapshotLength }, (_, i) => nodes.snapshotItem(i)).map(
        (node) => `${node.nodeName} ${node.textContent}`,
      );
    });
  }

  test('an HTML page', async () => {
    const markup = readFileSync(sharedFiles('corpus/html')[0].path, 'utf8');
    const paths = ['//a/@href', '//ul/li[1]', 'string(//title)'];
    const document = new DOMParser().parseFromString(markup, 'text/html');
    const run = (path) => xpath.parse(path).evaluate({ node: document, isHtml: true });
    const [links, items, title] = paths.map(run);
    expect([plain(links.toArray()), plain(items.toArray()), title.stringValue()]).toEqual(
      await page().evaluate(evaluate, { markup, type: 'text/html', paths }),
    );
  });

  test.each(sharedFiles('corpus/feeds').filter(({ name }) => /\.(rss|atom)$/.test(name)))(
    '$name',
    async ({ path }) => {
      // Written out again, so that Chromium gets the feeds that are not well-formed too.
      const markup = parseXML(readFileSync(path), { recover: true }).documentElement.outerHTML;
      const document = parseXML(markup);
      const expected = await page().evaluate(evaluate, {
        markup,
        type: 'application/xml',
        paths: PATHS,
      });
      expect(PATHS.map((query) => plain(xpath.select(query, document)))).toEqual(expected);
    },
  );
});
