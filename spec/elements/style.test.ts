// Chromium rewrites each value and drops what it does not know, and we keep both as written. So the
// check is that our declarations mean to Chromium just what the attribute does.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseHTML } from '../../src/index.js';
import { sharedFiles } from '../support/shared.js';
import { useChromium } from './both.js';

const { page } = useChromium();

const ODD_STYLES = [
  'COLOR : Red ; ; top:0',
  'color:red!IMPORTANT;color:blue',
  'top:1px;left:0;top:2px',
  'background:url(a;b.png);top:0',
  "background:url(it's.png);top:0",
  'background:url( "a);b" );top:0',
  'content:"a;\\"b";top:0',
  'content:"cut\n;top:0',
  'content:"open',
  'top:0;width:calc(1px + (2px',
  '/* top:0; */left:/**/0/* open',
  '--Name:{a;b};--b: Word ;top:0',
  '*zoom:1;_top:0;:x;left',
  'font-family:Arial;DISPLAY:NONE',
];

function readInChromium(sources) {
  const element = new DOMParser().parseFromString('', 'text/html').body;
  return sources.map((source) => {
    element.setAttribute('style', source);
    const { style } = element;
    const declarations = [...style]
      .sort()
      .map((name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)]);
    return { declarations, display: style.display, visibility: style.visibility };
  });
}

test('inline styles keep their meaning, on odd cases and on the corpus', async () => {
  const fromCorpus = sharedFiles('corpus/html').flatMap(({ path }) =>
    parseHTML(readFileSync(path))
      .css('[style]')
      .map((element) => element.getAttribute('style')),
  );
  const sources = [...new Set([...ODD_STYLES, ...fromCorpus])];
  const styles = sources.map((source) => {
    const element = parseHTML('').body;
    element.setAttribute('style', source);
    return element.style;
  });
  const expected = await page().evaluate(readInChromium, sources);
  const actual = await page().evaluate(
    readInChromium,
    styles.map((style) => style.cssText),
  );

  expect(sources.length).toBeGreaterThan(ODD_STYLES.length);
  sources.forEach((source, index) => {
    expect.soft(actual[index], source).toEqual(expected[index]);
    for (const name of ['display', 'visibility']) {
      if (expected[index][name])
        expect.soft(styles[index][name], source).toBe(expected[index][name]);
    }
  });
});
