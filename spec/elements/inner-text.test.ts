// innerText needs layout, so Chromium lays out a copy of each tree that has only its tags, its text
// and the attributes that hide things. The copy names no address, and holds no script or style sheet.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTML } from '../../src/index.js';
import { INNER_TEXT_CASES } from '../../test/dom/html/inner-text-cases.js';
import { sharedFiles } from '../support/shared.js';
import { useChromium } from './both.js';

const { page } = useChromium();

/** Strips a parsed document in place. Runs here and in Chromium. */
function strip(document) {
  for (const element of document.body.querySelectorAll('script, style, template')) {
    element.innerHTML = '';
  }
  for (const element of [
    document.documentElement,
    document.body,
    ...document.body.querySelectorAll('*'),
  ]) {
    const style = element.getAttribute('style') ?? '';
    for (const name of element.getAttributeNames()) {
      if (!/^(hidden|open|popover|type|controls|multiple)$/.test(name))
        element.removeAttribute(name);
    }
    const kept = style.match(/(?<![\w*-])(display|visibility|white-space) *: *[a-z][a-z-]*/gi);
    if (kept) element.setAttribute('style', kept.join(';'));
  }
  return document;
}

const readAll = (body) => [body, ...body.querySelectorAll('*')].map((element) => element.innerText);

function inChromium(markups) {
  return page().evaluate(`${JSON.stringify(markups)}.map((markup) => {
    const parsed = (${strip})(new DOMParser().parseFromString(markup, 'text/html'));
    document.open();
    document.write(parsed.compatMode === 'BackCompat' ? '' : '<!doctype html>');
    document.close();
    document.body.replaceWith(parsed.body);
    return (${readAll})(document.body);
  })`);
}

/** Compares the innerText of the body and of every element in it, innermost first. */
async function expectSameText(markups) {
  const expected = await inChromium(markups);
  markups.forEach((markup, index) => {
    const { body } = strip(parseHTML(markup));
    const elements = [body, ...body.querySelectorAll('*')];
    const actual = readAll(body);
    expect(actual.length).toBe(expected[index].length);
    const at = actual.findLastIndex((text, i) => text !== expected[index][i]);
    const where = markup.length < 600 ? markup : elements[at]?.parentNode.outerHTML.slice(0, 600);
    expect.soft(actual[at], `${elements[at]?.localName} in ${where}`).toBe(expected[index][at]);
  });
}

test('the expected texts of the unit tests are those of Chromium', async () => {
  const texts = await inChromium(INNER_TEXT_CASES.map(([markup]) => markup));
  expect(texts.map(([body]) => body)).toEqual(INNER_TEXT_CASES.map(([, text]) => text));
});

test('generated documents read as in Chromium', async () => {
  const piece = fc.constantFrom(
    ...['a', 'b c', ' ', ' d ', '\n', '&nbsp;', '<br>', '<img>', '<hr>', '<input>', '<!---->'],
    ...'p div b span pre li h1 button table tr td th'
      .split(' ')
      .flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    ...['<span hidden>', '<div style="white-space:pre-line">', '<span style="display:block">'],
  );
  const markup = fc
    .array(piece, { minLength: 4, maxLength: 16 })
    .map((pieces) => `${pieces.length % 2 ? '<!doctype html>' : ''}<body>${pieces.join('')}`);
  await expectSameText(fc.sample(markup, { seed: 4, numRuns: 2000 }));
});

describe('real pages read as in Chromium', () => {
  test.each(sharedFiles('corpus/html'))('$name', async ({ path }) => {
    await expectSameText([readFileSync(path, 'utf8')]);
  });
});
