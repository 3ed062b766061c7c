// Where Chromium departs from a standard. Each case asserts the standard's answer of us, and the
// other of Chromium: when one of those fails, the generators can stop keeping clear of it.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cssToXPath } from '../../src/query.js';
import { openOracle, ourAnswers, parse } from './compare.js';

// Nodes are numbered in document order: the document 0, html 1, head 2, body 3, and then the markup.
const html = (markup) => ({ type: 'text/html', markup });
const xml = (markup) => ({ type: 'application/xml', markup });

const PAIR = xml('<r xmlns:one="urn:one"><a n="1"><b/></a><one:a/></r>');

/** The reason, the document, the query, the standard's answer, and Chromium's. */
const SELECTORS = [
  [
    'the name of an SVG element keeps its case',
    html('<svg><linearGradient>'),
    'lineargradient',
    '[]',
    '[5]',
  ],
  [
    'the name of an SVG attribute keeps its case',
    html('<svg viewBox="">'),
    '[viewbox]',
    '[]',
    '[4]',
  ],
  [
    "HTML's case-insensitive values are so whatever the prefix",
    html('<p align=left>'),
    '[|align=LEFT]',
    '[4]',
    '[]',
  ],
  ['the s flag is valid', html('<ol type=a></ol><ol type=A>'), '[type=A s]', '[5]', 'SyntaxError'],
  [
    ':lang() takes a list, and strings',
    html('<p lang=de>'),
    ':lang(fr, "de")',
    '[4]',
    'SyntaxError',
  ],
  [':lang() filters by wildcards', html('<p lang=de-CH>'), ':lang(\\*-CH)', '[4]', '[]'],
  [
    ':optional needs a control that could be required',
    html('<input type=range><button>'),
    ':optional',
    '[]',
    '[4 5]',
  ],
  [
    'an image button is not barred from validation',
    html('<input type=image>'),
    ':valid',
    '[4]',
    '[]',
  ],
  [
    'a nameless radio button is a group of one',
    html('<input type=radio required>'),
    ':invalid',
    '[4]',
    '[]',
  ],
  [':in-range needs a minimum or a maximum', html('<input type=number>'), ':in-range', '[]', '[4]'],
  ['an escaped star is a prefix, and undeclared', html(''), '\\*|body', 'SyntaxError', '[3]'],
];

const EXPRESSIONS = [
  [
    'a number prints with all the digits that it needs',
    PAIR,
    'string(1 div 3)',
    '"0.3333333333333333"',
    '"0.333333"',
  ],
  [
    'a small number prints with no exponent',
    PAIR,
    'string(1 div 10000000)',
    '"0.0000001"',
    '"1.00000e-7"',
  ],
  ['a large number prints with no exponent', PAIR, 'string(1000000)', '"1000000"', '"1.00000e+6"'],
  ['round() gives the closest integer', PAIR, 'round(0.49999999999999994)', '0', '1'],
  ['strings are made of characters', PAIR, 'string-length("😀")', '1', '2'],
  ['every position is after minus infinity', PAIR, 'substring("ab", -1 div 0)', '"ab"', '""'],
  ['a missing name is the empty string', PAIR, 'name() = ""', 'true', 'false'],
  [
    'a doctype has the empty string for its value',
    html('<!DOCTYPE html>'),
    'node()[1] = ""',
    'true',
    'false',
  ],
  ['there is a namespace axis', PAIR, 'count(/r/namespace::*)', '2', '0'],
  ['a namespace declaration is not an attribute', PAIR, 'count(/r/@node())', '0', '1'],
  ["an attribute's root is its document", PAIR, '//@n[/r]', '[2@n]', '[]'],
  ["XML's doctype is not a node", xml('<!DOCTYPE r><r/>'), 'count(/node())', '1', '2'],
  [
    "an attribute has its element's language",
    xml('<r xml:lang="de" n=""/>'),
    '//@n[lang("de")]',
    '[1@n]',
    '[]',
  ],
  ['a node-set holds a node once', PAIR, '(r | r/a)/descendant::b', '[3]', '[3 3]'],
  ['a name holds no white space', PAIR, '//one: a', 'SyntaxError', '[4]'],
  ['no value converts to a node-set', PAIR, 'sum(1)', 'SyntaxError', '0'],
];

let chromium;
beforeAll(async () => void (chromium = await openOracle()));
afterAll(() => chromium?.close());

describe.each([
  ['querySelectorAll', SELECTORS],
  ['evaluate', EXPRESSIONS],
])('%s', (method, cases) => {
  test.each(cases)('%s', async (_, source, query, standard, departure) => {
    const questions = [{ method, query }];
    expect(ourAnswers(parse(source), questions)).toEqual([standard]);
    expect(await chromium.answers(source, questions)).toEqual([departure]);
  });
});

// XPath 1.0 can neither ask for a document's mode, nor compare a sibling's namespace with one's own,
// and to it a declaration is not an attribute.
test.each([
  ['ignores quirks mode', html('<p class=a>'), '.A', '[4]', '[]'],
  [
    'counts namesakes outside their parent’s namespace as one type',
    xml('<r><a xmlns="urn:one"/><a xmlns="urn:two"/></r>'),
    'a:first-of-type',
    '[2 3]',
    '[2]',
  ],
  ['does not see namespace declarations', PAIR, '[*|one]', '[1]', '[]'],
])('where cssToXPath departs: it %s', async (_, source, selector, selected, translated) => {
  const questions = [
    { method: 'querySelectorAll', query: selector },
    { method: 'evaluate', query: cssToXPath(selector) },
  ];
  expect(await chromium.answers(source, questions)).toEqual([selected, translated]);
});
