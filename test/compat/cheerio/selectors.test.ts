import * as cheerio from 'cheerio';
import { describe, expect, test } from 'vitest';
import { load } from '../../../src/compat/cheerio/index.js';
import { parseHTML } from '../../../src/index.js';
import { SHOP, testAsInCheerio } from './support.js';

const found = ($, selector) => Array.from($(selector), (element) => $('*').index(element));

test.each(
  String.raw`li:first|li:last|li:eq(-1)|li:nth(1)|li:lt(2)|li:gt(-3)|li:even|li:odd|li:eq(x)|:first
  li:not(:first)|ul:first > li:last|li:gt(0).pull a|li:last, li:first|li:first ~ li|LI|[TITLE]|:root
  :header|:input|:button|:text|:checkbox|:checked|:selected|:disabled|:enabled|:parent|:empty|:link
  li[title!="x y"]|[title!=""]|[title~=""]|[href=/d?a&b]|[title=x\ y]|[title="X Y" i]|[type=CHECKBOX]
  [viewBox]|[href]|[xlink\:href]|#\73 aws|.1a|li:contains(é)|li:contains("Doz")|li:icontains(RYO)
  ul >|li +|a < li|ul:has(ul li)|li:has(+ .push)|body:has(b)|template b|:is(a, br):where(li *)
  :nth-child(n)|:nth-last-of-type(2n+1)|li/* c */.push|li:hover|noscript p| `.split(/\||\n +/),
)('%s finds what it does in cheerio', (selector) => {
  expect(found(load(SHOP), selector)).toEqual(found(cheerio.load(SHOP), selector));
});

test.each([
  [':bah', 'Unknown pseudo-class :bah'],
  ['li,', 'Empty sub-selector'],
  ['li)', 'Unmatched selector: )'],
  ['[a=b c]', "Attribute selector didn't terminate"],
  ['[a="b', "Attribute value didn't end"],
  ['a > > b', 'Did not expect successive traversals'],
  ['a::before', 'Pseudo-elements are not supported'],
  ['dc|title', 'Namespaced tag names'],
  [':not(a', 'Missing closing parenthesis'],
  [':has(a:first)', 'Unknown pseudo-class :first'],
  [':empty(1)', "doesn't have any arguments"],
  [':nth-child(x)', "n-th rule couldn't be parsed"],
  ['.', 'Expected name'],
])('%s is refused in the words of cheerio', (selector, words) => {
  for (const library of [cheerio, { load }])
    expect(() => library.load(SHOP)(selector)).toThrow(words);
});

describe('scoping', () => {
  testAsInCheerio(SHOP, {}, [
    ($) =>
      ['body li', 'ul li', '> li', '+ form', '~ *', ':scope > li', ':scope', ':first'].map((s) =>
        $('ul').find(s),
      ),
    ($) => [
      $('html').find('html li'),
      $('li').find('li a'),
      $('li').filter('ul > :first'),
      $('li').filter(':odd'),
    ],
  ]);
});

describe('XML', () => {
  testAsInCheerio(
    '<r xmlns:dc="u"><dc:title dc:A="1"/><title/><Title type="A"/><x:y/></r>',
    { xml: true },
    [
      ($) =>
        [
          'dc\\:title',
          'title',
          'Title',
          'x\\:y',
          '[dc\\:A=1]',
          '[A]',
          '[type=a]',
          '[xmlns\\:dc]',
        ].map((s) => $(s)),
      ($) => $(':first-of-type'),
    ],
  );
});

describe('options', () => {
  testAsInCheerio(
    SHOP,
    {
      quirksMode: true,
      pseudos: {
        saw: 'ul > li',
        titled: (el) => 'title' in el.attribs,
        of: (el, name) => el.name === name,
      },
    },
    [($) => [$(':saw:titled'), $(':of(a)'), $('li').is(':titled'), $('.PULL'), $('#SAWS')]],
  );
});

test('classes keep their case in a document with no doctype', () => {
  expect(load('<p class=A>')('.a').length).toBe(0);
});

test('a pseudo-class may run the selector that it is in', () => {
  const $ = load('<p><b><i><u></u></i></b></p>', {
    pseudos: { deep: (element) => element.name === 'u' || $(element).find('> :deep').length > 0 },
  });
  expect($('p').find('> :deep')[0].name).toBe('b');
});

test('nesting has a limit', () => {
  expect(() => load('')(':not('.repeat(5000))).toThrow('levels deep');
  expect(() => load('', { pseudos: { a: ':a' } })(':a')).toThrow('levels deep');
});

test("the core's methods do not gain jQuery's selectors", () => {
  expect(() => parseHTML('').css('li:first')).toThrow('Unknown pseudo-class');
  expect(() => parseHTML('').css('[a!=b]')).toThrow('Expected');
});

describe('each selector of a list counts through all the items', () => {
  testAsInCheerio('<p id=a><p id=b><p id=c><p id=d><p id=e>', {}, [
    ($) => [$('p').filter(':eq(0), :eq(2)'), $('p').not(':first, :eq(1)')],
    ($) => [
      $('p').filter('#a, :odd'),
      $('p:not(#a, :eq(1))'),
      $('body').children(':first, :lt(2)'),
    ],
  ]);
});
