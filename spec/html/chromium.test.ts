import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, serialize } from '../../src/index.js';
import { html5libTree } from '../../test/support/html5lib-tree.js';
import { tagSoup } from '../../test/support/tag-soup.js';
import { openOfflinePage } from '../support/chromium.js';
import { sharedFiles } from '../support/shared.js';

const { page, close } = await openOfflinePage();
afterAll(close);

/** Runs here and in Chromium. With a context, the markup is set as that element's innerHTML. */
function describeParse(parse, dump, { markup, context }) {
  const document = parse(context ? '<!DOCTYPE html>' : markup);
  if (!context) return [document.compatMode, dump(document), document.documentElement.outerHTML];
  const element = document.createElement(context);
  element.innerHTML = markup;
  return [dump(context === 'template' ? element.content : element), element.innerHTML];
}

await page.evaluate(`window.describeParse = (${describeParse}).bind(
  null, (markup) => new DOMParser().parseFromString(markup, 'text/html'), ${html5libTree})`);

const ours = (input) => describeParse(parseHTML, html5libTree, input);
const chromiums = async (inputs) =>
  JSON.parse(
    await page.evaluate(
      (all) => JSON.stringify(JSON.parse(all).map(window.describeParse)),
      JSON.stringify(inputs),
    ),
  );

test.each(sharedFiles('corpus/html'))(
  '$name has the tree and outerHTML that Chromium gives',
  async ({ path }) => {
    const input = { markup: new TextDecoder().decode(readFileSync(path)) };
    expect([ours(input)]).toEqual(await chromiums([input]));
  },
);

/** Where Chromium 156 departs from the standard: the markup that can meet it, and an example. */
const DEPARTURES = [
  {
    reason: 'in a template, </form> also closes the blocks inside the form',
    meets: /<template.*<\/form>/s,
    markup: '<template><form><p></form>x',
    standard: '<template><form><p></p></form>x</template>',
  },
  {
    reason: 'a second <head> inside <noscript> is ignored, and does not close it',
    meets: /<noscript.*<head/s,
    markup: '<noscript><head> ',
    standard: '<noscript> </noscript>',
  },
  {
    reason: 'head elements leave open what kind of content a template holds',
    meets: /<template.*<(title|noframes)/s,
    markup: '<template><title></title></p>',
    standard: '<template><title></title></template>',
  },
  {
    reason: 'white space between table parts in a template reopens no formatting element',
    meets: /<template.*<(t[rdh]|tbody|col|caption).*<[ab][ />]/s,
    markup: '<template><tr><b><tbody> ',
    standard: '<template><tr></tr><b></b> </template>',
  },
  {
    reason: 'a template as the context ignores the form element pointer',
    meets: /^<template>.*<form/s,
    context: 'template',
    markup: '<form><form>',
    standard: '<form><form></form></form>',
  },
  {
    reason: 'a select as the context drops <input> and <select>',
    meets: /^<select>.*<(input|select)/s,
    context: 'select',
    markup: '<input><option>',
    standard: '<option></option>',
  },
  {
    reason: 'an end tag inside SVG closes an HTML element named foreignobject',
    meets: /<foreignObject.*<svg.*<\/foreignObject/s,
    context: 'div',
    markup: '<foreignObject><svg></foreignObject>x',
    standard: '<foreignobject><svg></svg></foreignobject>x',
  },
  {
    reason: '</form> closes one form at most',
    meets: /<form.*<\/form.*<form.*<\/form/s,
    context: 'div',
    markup: '<form><table></form></table><form></form>x',
    standard: '<form><table></table><form></form>x</form>',
  },
];

describe('the standard decides', () => {
  test.each(DEPARTURES)('$reason', ({ markup, context, standard }) => {
    const parent = context ? parseHTMLFragment(markup, { context }) : parseHTML(markup).head;
    expect(Array.from(parent.childNodes, (node) => serialize(node)).join('')).toBe(standard);
  });
});

const CONTEXTS = [
  'div',
  'table',
  'tbody',
  'tr',
  'td',
  'colgroup',
  'select',
  'template',
  'html',
  'form',
];

test.each([
  ['documents', fc.constant(undefined)],
  ['fragments', fc.constantFrom(...CONTEXTS)],
])('10,000 misnested %s parse as in Chromium', async (_, context) => {
  const isAgreedOn = ({ markup, context = '' }) =>
    !DEPARTURES.some(({ meets }) => meets.test(`<${context}>${markup}`));
  const inputs = fc.sample(fc.record({ markup: tagSoup, context }).filter(isAgreedOn), {
    seed: 1,
    numRuns: 10_000,
  });
  const expected = await chromiums(inputs);
  inputs.forEach((input, index) =>
    expect(ours(input), JSON.stringify(input)).toEqual(expected[index]),
  );
});
