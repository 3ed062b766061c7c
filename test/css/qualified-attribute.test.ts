import { expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../src/index.js';

const values = (document, query) => document.search(query).map(({ value }) => value);

test('::attr() takes a qualified name in XML', () => {
  const document = parseXML('<r xmlns:a="urn:a" xmlns:b="urn:b"><e a:x="1" b:x="2" x="3"/></r>');
  expect(values(document, 'e::attr(a:x)')).toEqual(['1']);
  expect(values(document, 'e::attr( b:x )')).toEqual(['2']);
  expect(values(document, 'e::attr(a|x)')).toEqual(['1']);
  expect(values(document, 'e::attr(A:x)')).toEqual([]);
  expect(values(document, 'r::attr(xmlns:b)')).toEqual(['urn:b']);
});

test('::attr() takes a qualified name in HTML', () => {
  const page = parseHTML('<p v-on:click.stop=go xml:lang=en><svg><use xlink:href=#a href=#b>');
  expect(values(page, 'p::attr(V-on:click.stop)')).toEqual(['go']);
  expect(values(page, 'p::attr(xml:lang)')).toEqual(['en']);
  expect(values(page, 'use::attr(xlink:href)')).toEqual(['#a']);
});
