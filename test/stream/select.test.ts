import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML, QueryError } from '../../src/index.js';
import { select } from '../../src/stream/index.js';
import { collect, split } from '../support/chunks.js';

const SHOP = `<shop xmlns:dc="urn:dc" xml:lang="en" open="yes">
  <shelf id="s1"><book id="1"><dc:title>Dune</dc:title><price>12</price><isbn/></book>
    <book id="2"><dc:title>Emma</dc:title><price>8</price><book id="3"><price>30</price></book></book>
  </shelf>
  <shelf id="s2"><book id="4"><price>11</price></book></shelf>
</shop>`;

const ids = (elements) => elements.map((element) => element.getAttribute('id')).join(' ');
const markup = (elements) => elements.map((element) => element.outerHTML);

test.each([
  ['book', '1 2 3 4'],
  ['#s1 > book', '1 2'],
  ['book:has(> isbn)', '1'],
  ['book:not(:has(book)):lang(en), #s2', '1 3 s2 4'],
  ['book:has(> :nth-child(3))', '1 2'],
  ['//book[price > 10]', '1 3 4'],
  ['/shop/shelf[@id = $shelf]/book', '4'],
  ['//book[dc:title = "Emma"]', '2'],
  ['//book[*[last()][self::price]][ancestor::shop/@open]', '3 4'],
  ['(//shelf | //book)[@id != 2]/book', '1 2 4'],
  ['/book', ''],
])('selects %s', async (query, expected) => {
  const options = { variables: { shelf: 's2' } };
  expect(ids(parseXML(SHOP).search(query, options))).toBe(expected);
  expect(ids(await collect(select(split(SHOP), query, options)))).toBe(expected);
});

test.each([
  ['book + book', /earlier siblings/],
  ['book:first-child', /earlier siblings/],
  ['book:last-child', /later siblings/],
  ['book:has(~ book)', /later siblings/],
  ['shelf:has(isbn) book', /content of an ancestor/],
  ['//book[price > 10]/price', /content of an ancestor/],
  ['//price[contains(.., "Dune")]', /content of an ancestor/],
  ['//book[price = //price]', /content of an ancestor/],
  ['//book[preceding::isbn]', /preceding nodes/],
  ['book:dir(rtl)', /content of an ancestor/],
  ['//book[1]', /by position/],
  ['(//book)[last()]', /by position/],
  ['//isbn/parent::book', /parent axis/],
  ['//book[id("1")]', /anywhere/],
  ['//book/@id', /only elements/],
  ['book::text', /only elements/],
  ['count(//book)', /only elements/],
  ['book:mine', /unknown/],
  ['book[', /./],
])('refuses %s before it reads', (query, reason) => {
  const source = { [Symbol.iterator]: () => expect.unreachable() };
  const start = () => select(source, query, { pseudoClasses: { mine: () => true } });
  expect(start).toThrow(QueryError);
  expect(start).toThrow(reason);
});

test('a prefix that the root does not declare is an error', async () => {
  await expect(collect(select(SHOP, '//x:book'))).rejects.toThrow(QueryError);
  expect(await collect(select(SHOP, '//x:title', { namespaces: { x: 'urn:dc' } }))).toHaveLength(2);
});

describe('a selected element', () => {
  test('stays whole, with its namespaces and the start tags around it', async () => {
    const [book] = await collect(select(split(SHOP), 'book', { url: 'https://example.com/' }));
    expect(book.isEqualNode(parseXML(SHOP).querySelector('book'))).toBe(true);
    expect(book.xpathValue('string(dc:title)')).toBe('Dune');
    expect(book.lookupNamespaceURI('dc')).toBe('urn:dc');
    expect(ids(book.xpath('/shop/* | //book'))).toBe('s1 1');
    expect(book.baseURI).toBe('https://example.com/');
  });

  test('holds the matches nested in it', async () => {
    const [, outer, inner] = await collect(select(SHOP, 'book'));
    expect(inner.parentNode).toBe(outer);
  });

  test('can be changed without effect on later matches', async () => {
    const seen = [];
    for await (const book of select(split(SHOP), '[open] book')) {
      book.closest('shop')?.removeAttribute('open');
      book.remove();
      seen.push(book);
    }
    expect(ids(seen)).toBe('1 2 3 4');
  });

  test('has its location', async () => {
    const [{ location }] = await collect(select(split(SHOP), '#s2 price', { locations: true }));
    expect([location.line, SHOP.slice(location.start, location.end)]).toEqual([
      5,
      '<price>11</price>',
    ]);
  });

  test('keeps its root at any depth', async () => {
    const [leaf] = await collect(
      select(`<r xmlns:p="urn:p">${'<a>'.repeat(50_000)}<b/>`, 'b', { recover: true }),
    );
    expect(leaf.lookupNamespaceURI('p')).toBe('urn:p');
  });
});

describe('HTML', () => {
  test.each([
    ['<ul><li>a<li>b</ul>', 'ul > li'],
    ['<table><td>a<td>b', 'table > tbody > tr > td'],
    ['<table><p>fostered</p><td>a', 'body > p'],
    ['<form><div></form>a</div>', 'form'],
    ['<b><p>a</b>b</p>', 'body > p, b'],
    ['<title>a</title></head><meta name=b><p>', 'head'],
    ['<title>a</title></head><meta name=b><p>', 'html > head > meta'],
    ['<p>a<template><p>b</template>', 'p'],
    ['<meta http-equiv=Content-Language content=fr><p>a', 'p:lang(fr)'],
    ['<p class=A>quirks', '.a'],
    ['<select><selectedcontent></selectedcontent><option>a</select>', 'selectedcontent'],
  ])('%s gives the in-memory answer to %s', async (source, query) => {
    const expected = markup(parseHTML(source).search(query));
    expect(expected).not.toEqual([]);
    expect(markup(await collect(select(split(source), query, { type: 'html' })))).toEqual(expected);
  });

  test('a formatting element around the whole page does not hold the matches back for ever', async () => {
    function* endless() {
      for (yield '<font><div>'; ;) yield '<p>a</p>';
    }
    const { value } = await select(endless(), 'font p', { type: 'html' }).next();
    expect(value.outerHTML).toBe('<p>a</p>');
  });
});

test.each([
  ['xml', '/a//b', 'b', 50_000],
  ['xml', 'x b', 'b', 0],
  ['html', 'body div:not(x *)', 'div', 50_000],
])('searches the ancestors in very deep %s for %s', async (type, query, name, count) => {
  const source = `<a>${`<${name}>`.repeat(50_000)}${`</${name}>`.repeat(50_000)}</a>`;
  const input = type === 'html' ? source.slice('<a>'.length) : source;
  expect((await collect(select(input, query, { type }))).length).toBe(count);
});

test('does not remember ancestors that HTML then moves away', async () => {
  const source = `${'<div>'.repeat(70)}<b><q><p><span>a</span></b><span>b</span></p>`;
  expect(await collect(select(source, 'q span', { type: 'html' }))).toEqual([]);
});

test('the glance at names hides no match, and no fault', async () => {
  const source = '<r><a/><B x=""/><svg><clipPath/></svg><c/></r>';
  const names = async (query, options) =>
    (await collect(select(source, query, options))).map(({ localName }) => localName);
  expect(await names('//a | //*[@x] | //c')).toEqual(['a', 'B', 'c']);
  expect(await names('b, clippath')).toEqual([]);
  expect(await names('B, clipPath', { type: 'html' })).toEqual(['b', 'clipPath']);
  await expect(names('//none[@x = $missing]')).rejects.toThrow('$missing');
});
