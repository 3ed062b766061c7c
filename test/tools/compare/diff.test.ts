import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ParseError, parseHTML, parseXML } from '../../../src/index.js';
import { diff, equivalent } from '../../../src/tools/index.js';

const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const rows = (a, b, options?) =>
  diff(a, b, options).map((item) => [item.path, item.expected, item.actual]);

describe('equivalent', () => {
  test.each([
    ['<a x="1" y="2"/>', "<a y='2' x='&#49;'></a>"],
    ['<p:a xmlns:p="u" p:x="1"/>', '<a xmlns="u" xmlns:q="u" q:x="1"/>'],
    ['<a>x&lt;y</a>', '<a>x<![CDATA[<]]>y</a>'],
    [`<a ${XSI} xmlns:p="u" i:type="p:T"/>`, `<a ${XSI} xmlns:q="u" i:type="q:T"/>`],
    ['<P CLASS=x>a<br>', '<p class="x">a<br/></p>'],
    [
      '<!doctype html><title>t</title>',
      '<!DOCTYPE html><html><head><title>t</title></head></html>',
    ],
    ['<?xml version="1.0"?>\n<a/>', Buffer.from('\ufeff<a/>', 'utf16le')],
  ])('holds for %s and %s', (a, b) => {
    expect(diff(a, b)).toEqual([]);
    expect(equivalent(a, b)).toBe(true);
  });

  test.each([
    ['<a> <b>x  y</b>\n</a>', '<a><b>x y</b></a>', 'ignoreWhitespace'],
    ['<a>x<!--c-->y</a>', '<a>xy</a>', 'ignoreComments'],
    ['<a><b><c/><d/></b><b/></a>', '<a><b/><b><d/><c/></b></a>', 'ignoreOrder'],
  ])('holds for %s and %s only with %s', (a, b, option) => {
    expect(equivalent(a, b)).toBe(false);
    expect(equivalent(a, b, { [option]: true })).toBe(true);
  });

  test.each([
    ['<a xmlns="u"/>', '<a xmlns="v"/>'],
    ['<a><b/><b/><c/></a>', '<a><b/><c/><c/></a>'],
    ['<a>x<b/>y</a>', '<a>y<b/>x</a>'],
    ['<a>x y</a>', '<a>xy</a>'],
    ['<a>\u00a0</a>', '<a/>'],
    ['<a xml:space="preserve"><b> </b></a>', '<a xml:space="preserve"><b/></a>'],
    ['<pre>a  b', '<pre>a b'],
    ['<template><b>1</template>', '<template><b>2</template>'],
    ['<!DOCTYPE a SYSTEM "1"><a/>', '<!DOCTYPE a SYSTEM "2"><a/>'],
  ])('never holds for %s and %s', (a, b) => {
    expect(
      equivalent(a, b, { ignoreWhitespace: true, ignoreComments: true, ignoreOrder: true }),
    ).toBe(false);
  });

  test('reads markup in the language and place of the node beside it', () => {
    const page = parseHTML('<body id=b><table><tr><td>1</table><svg><g/></svg>');
    expect(equivalent(page.querySelector('td'), '<td>1</td>')).toBe(true);
    expect(equivalent('<g/>', page.querySelector('g'))).toBe(true);
    expect(equivalent(page.body, page.body.outerHTML)).toBe(true);
    expect(equivalent(page, page.documentElement.outerHTML)).toBe(true);
    expect(equivalent(parseXML('<!DOCTYPE a><a/>'), parseXML('<a/>').documentElement)).toBe(true);
    expect(() => equivalent(parseXML('<a/>'), '<a>')).toThrow(ParseError);
  });

  test('refuses wrong arguments', () => {
    expect(() => equivalent('<a>', '<a>', { type: 'xml' })).toThrow(ParseError);
    expect(() => equivalent('<a/>', null)).toThrow('not null');
    expect(() => equivalent('', '', { type: 'svg' })).toThrow(TypeError);
  });
});

describe('diff', () => {
  test('gives the path, the expected and the actual', () => {
    expect(
      rows('<a x="1" y="2"><b>1</b><b>2</b><c/></a>', '<a x="3" z="4"><b>1</b><b>5</b><d/></a>'),
    ).toEqual([
      ['/a/@x', '1', '3'],
      ['/a/@y', '2', null],
      ['/a/@z', null, '4'],
      ['/a/b[2]/text()', '2', '5'],
      ['/a/c', '<c/>', '<d/>'],
    ]);
  });

  const list = (items) => `<l>${[...items].map((item) => `<i>${item}</i>`).join('')}</l>`;

  test.each([
    ['abcd', 'acd', [['/l/i[2]', '<i>b</i>', null]]],
    ['abc', 'xabc', [['/l/i[1]', null, '<i>x</i>']]],
    ['aaa', 'axa', [['/l/i[2]/text()', 'a', 'x']]],
    [
      'abcd',
      'dabc',
      [
        ['/l/i[1]', null, '<i>d</i>'],
        ['/l/i[4]', '<i>d</i>', null],
      ],
    ],
    [
      'abcd',
      'bcda',
      [
        ['/l/i[1]', '<i>a</i>', null],
        ['/l/i[4]', null, '<i>a</i>'],
      ],
    ],
  ])('blames only what changed from %s to %s', (a, b, expected) => {
    expect(rows(list(a), list(b))).toEqual(expected);
  });

  test('pairs elements by their attributes when order is ignored', () => {
    const a = '<l><i id="1">a</i><i id="2">b</i></l>';
    const b = '<l><j/><i id="2">c</i><i id="1">d</i></l>';
    expect(rows(a, b, { ignoreOrder: true })).toEqual([
      ['/l/i[1]/text()', 'a', 'd'],
      ['/l/i[2]/text()', 'b', 'c'],
      ['/l/j', null, '<j/>'],
    ]);
  });

  test('is empty exactly when the two are equivalent', () => {
    const items = fc.array(
      fc.constantFrom('<a/>', '<b/>', '<a x="1"/>', '<a>t</a>', 't', '<!--c-->'),
      { maxLength: 4 },
    );
    const xml = items.map((parts) => `<r>${parts.join('')}</r>`);
    const property = fc.property(xml, xml, fc.boolean(), (a, b, ignoreOrder) => {
      expect(diff(a, b, { ignoreOrder }).length === 0).toBe(equivalent(a, b, { ignoreOrder }));
      expect(equivalent(a, b)).toBe(a === b);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('handles any depth', () => {
    const deep = (text) => `${'<a>'.repeat(20_000)}${text}${'</a>'.repeat(20_000)}`;
    expect(rows(deep('x'), deep('y'))).toEqual([[`${'/a'.repeat(20_000)}/text()`, 'x', 'y']]);
  });
});

test('broken XML does not pass for its sound original by being read as HTML', () => {
  expect(() => equivalent('<a><b/></a>', '<a><b></a>')).toThrow(ParseError);
  expect(() => equivalent('<feed><id>1</id></feed>', '<feed><id>1</id>')).toThrow(ParseError);
  expect(equivalent('<p>a<br/></p>', '<p>a<br>')).toBe(true);
});
