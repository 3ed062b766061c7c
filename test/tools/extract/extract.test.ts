import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML, QueryError } from '../../../src/index.js';
import { extract } from '../../../src/tools/index.js';

const page = parseHTML(
  `<h1> Saws </h1>
  <div class=tool id=a><h2>Ryoba</h2><a href="r.html">More</a><b>€38.50</b><i>2013-05</i></div>
  <div class=tool><h2>Dozuki</h2><a>Soon</a><b>ask</b><img src="/d.png"></div>`,
  { url: 'https://example.com/shop/' },
);

describe('extract', () => {
  test('reads the first match, or all, in either language', () => {
    const shape = { title: 'h1', first: '//h2', names: ['h2'], none: 'h3', empty: ['//h3'] };
    expect(extract(page, shape)).toEqual({
      title: 'Saws',
      first: 'Ryoba',
      names: ['Ryoba', 'Dozuki'],
      none: null,
      empty: [],
    });
  });

  test('applies a nested shape at each match', () => {
    const shape = { name: 'h2', id: { attribute: 'id' }, same: '@id', links: 'count(.//a[@href])' };
    expect(
      extract(page, { tools: [{ query: '.tool', shape }], no: { query: 'q', shape } }),
    ).toEqual({
      tools: [
        { name: 'Ryoba', id: 'a', same: 'a', links: '1' },
        { name: 'Dozuki', id: null, same: null, links: '0' },
      ],
      no: null,
    });
  });

  test('searches inside a link, whose own `search` is part of its URL', () => {
    const shape = { link: { query: 'a', shape: { texts: ['::text'] } } };
    expect(extract(page, shape)).toEqual({ link: { texts: ['More'] } });
  });

  test('makes URLs absolute, and never takes the label of a link for one', () => {
    expect(
      extract(page, {
        a: [{ query: 'a, img', url: true }],
        b: { query: 'a::attr(href)', url: true },
      }),
    ).toEqual({
      a: ['https://example.com/shop/r.html', 'https://example.com/d.png'],
      b: 'https://example.com/shop/r.html',
    });
    const feed = parseXML('<item><link> /post </link></item>', { url: 'https://example.com/f' });
    expect(extract(feed, { link: { query: 'link', url: true } }).link).toBe(
      'https://example.com/post',
    );
  });

  test('says so when a relative URL has nothing to resolve against', () => {
    const shape = { link: { query: 'a', url: true } };
    expect(() => extract(parseHTML('<a href=x>'), shape)).toThrow(/"link".*"x".*option url/);
    expect(extract(parseHTML('<a href="http://[">'), shape)).toEqual({ link: null });
  });

  test('matches patterns, also global ones', () => {
    expect(
      extract(page, {
        prices: [{ query: 'b', match: /[\d.]+/g, convert: Number }],
        initials: [{ query: 'h2', match: /(R)|(D)/g }],
        named: { query: 'i', captures: /(?<year>\d+)-(?<month>\d+)/ },
        numbered: { query: 'i', captures: '(\\d+)-(\\d+)(x)?' },
        none: { query: 'h1', captures: /\d/ },
      }),
    ).toEqual({
      prices: [38.5],
      initials: ['R', 'D'],
      named: { year: '2013', month: '05' },
      numbered: { 1: '2013', 2: '05', 3: '' },
      none: null,
    });
  });

  test('gives convert the text and the node, and keeps whatever it returns', () => {
    const shape = {
      pair: { query: 'h1', convert: (text, node) => [text, node.nodeName] },
      nulls: [{ query: 'h2', convert: () => null, required: true }],
      missing: { query: 'h3', convert: () => 1 },
    };
    expect(extract(page, shape)).toEqual({
      pair: ['Saws', 'H1'],
      nulls: [null, null],
      missing: null,
    });
  });

  test('names a required field that finds nothing', () => {
    const shape = { tools: [{ query: '.tool', shape: { when: { query: 'i', required: true } } }] };
    expect(() => extract(page, shape)).toThrow(
      'The required field "tools[1].when" found nothing for i',
    );
    expect(() => extract(page, { all: [{ query: 'q', required: true }] })).toThrow(/"all"/);
  });

  test('takes an expression that gives no text as nothing found', () => {
    const page = parseHTML('<p>');
    expect(extract(page, { a: 'string(//q)', b: 'count(//q)' })).toEqual({ a: null, b: '0' });
    expect(() => extract(page, { a: { query: 'string(//q)', required: true } })).toThrow('"a"');
  });

  test('refuses a key of the wrong type', () => {
    expect(() => extract(parseHTML(''), { a: { url: 'content' } })).toThrow('a boolean as url');
  });

  test('passes on namespaces and variables', () => {
    const feed = parseXML('<f xmlns="urn:f"><e id="1">one</e><e id="2">two</e></f>');
    const options = { namespaces: { f: 'urn:f' }, variables: { id: '2' } };
    expect(extract(feed, { e: '//f:e[@id = $id]' }, options)).toEqual({ e: 'two' });
  });

  test('treats __proto__ as any other name', () => {
    const result = extract(page, JSON.parse('{"__proto__": ["h1"]}'));
    expect(Object.entries(result)).toEqual([['__proto__', ['Saws']]]);
  });

  test.each([
    [{ a: ['x', 'y'] }, '"a" must have one item'],
    [{ a: 3 }, '"a" must be a query or an object'],
    [
      { a: { query: 'none', shape: { b: { selector: 'x' } } } },
      '"a.b" has the unknown key "selector"',
    ],
    [{ a: { shape: {}, attribute: 'x' } }, 'both shape and attribute'],
    [{ a: { convert: 'number' } }, 'needs a function'],
    [{ a: { query: '//@id', shape: {} } }, 'must find elements'],
    [null, 'The shape must be an object'],
  ])('refuses the shape %j', (shape, message) => {
    expect(() => extract(page, shape)).toThrow(message);
  });

  test('refuses markup and bad queries', () => {
    expect(() => extract('<p>', {})).toThrow(/takes a document.*parseHTML/);
    expect(() => extract(page, { a: 'a[' })).toThrow(QueryError);
  });
});
