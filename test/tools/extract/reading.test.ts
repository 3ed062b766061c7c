import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, parseXML } from '../../../src/index.js';
import { extract } from '../../../src/tools/index.js';

describe('text', () => {
  const page = parseHTML(
    '<div title=" a \n b "> 12<br>34 \n&nbsp;<b>x</b><style>y</style></div><script>["a  b"]</script>',
  );
  const [trimmed, collapsed, visible] = ['1234 \n\u00a0xy', '1234 xy', '12\n34 \u00a0x'];

  test('is trimmed, collapsed or visible', () => {
    const shape = {
      trimmed: 'div',
      collapsed: { query: 'div', text: 'collapsed' },
      visible: { query: 'div', text: 'visible' },
      title: { query: 'div', attribute: 'title', text: 'collapsed' },
      line: { query: 'div', text: 'visible', match: /^\d+/ },
    };
    expect(extract(page, shape)).toEqual({ trimmed, collapsed, visible, title: 'a b', line: '12' });
  });

  test('is set for a whole shape, and the nearest setting counts', () => {
    const inner = { b: 'div', c: { query: 'div', text: 'trimmed' } };
    const shape = { a: 'div', inner: { shape: inner, text: 'collapsed' }, json: 'script' };
    expect(extract(page, shape, { text: 'visible' })).toEqual({
      a: visible,
      inner: { b: collapsed, c: trimmed },
      json: '["a  b"]',
    });
  });

  test('is visible for a hidden match, a document and a fragment too', () => {
    const markup = '<p hidden>1<br>2<script>x</script></p>3<br>4';
    const [options, shape] = [{ text: 'visible' }, { hidden: 'p', all: {} }];
    for (const parse of [parseHTML, parseHTMLFragment]) {
      expect(extract(parse(markup), shape, options)).toEqual({ hidden: '1\n2', all: '3\n4' });
    }
  });
});

describe('numbers', () => {
  const read = (text, locale?) =>
    extract(parseXML(`<p>${text}</p>`), { n: { type: 'number' } }, { locale }).n;

  test.each([
    ['€1,299.50', 1299.5],
    ['1.299,50 €', 1299.5],
    ['38,50', 38.5],
    ['0,125', 0.125],
    ['1,234', 1234],
    ['1.234', 1.234],
    ["CHF 1'234.50", 1234.5],
    ['₹1,23,456', 123456],
    ['-$5', -5],
    ['−3.5 °C', -3.5],
    ['EUR-5', -5],
    ['Price - 5', 5],
    ['Rs.500', 500],
    ['.5', 0.5],
    ['12 m²', 12],
    ['1.5E3', 1500],
    ['Comments (0)', 0],
  ])('reads %j', (text, expected) => {
    expect(read(text)).toBe(expected);
  });

  test.each(
    ['', 'ask', '3 of 5', '10-20', '1.2k', '3 million', '1½', '10²', '1.2.3', '($5.00)'].concat(
      '9007199254740993',
      'SKU-5',
    ),
  )('finds nothing in %j', (text) => {
    expect(read(text)).toBeNull();
  });

  test.each([
    ['1.2 M'],
    ['$1.2 B'],
    ['$2T'],
    ['€5 m'],
    ['5 mn'],
    ['3 dozen'],
    ['$(5.00)'],
    ['(€ 5)'],
    ['minus 5'],
    ['2 Md€', 'fr'],
    ['2 mila', 'it'],
    ['3 miljoen', 'nl'],
    ['3 milhões', 'pt'],
    ['5 rb', 'id'],
    ['5 bin', 'tr'],
  ])('finds nothing in the scale or sign of %j', (text, locale) => {
    expect(read(text, locale)).toBeNull();
  });

  test.each([
    ['$19<sup>99</sup>', null],
    ['<del>40</del><ins>38</ins>', null],
    ['12<br/>345', null],
    ['<b>4</b> <b>100</b>', null],
    ['12\n345', null],
    ['<b>19</b>.<i>99</i>', 19.99],
    ['1<!--c-->2 m', 12],
  ])('does not join digits that markup parts, in %j', (markup, expected) => {
    expect(read(markup)).toBe(expected);
  });

  test('passes over hidden digits as visible text', () => {
    const page = parseHTML('<p><span hidden>007</span>7');
    const field = (text) => ({ query: 'p', type: 'number', text });
    expect(extract(page, { a: field('trimmed'), b: field('visible') })).toEqual({ a: null, b: 7 });
  });

  test('reads back what Intl writes', () => {
    const locales = fc.constantFrom(...'en en-IN de de-CH fr es pt-BR nl sv ru ja'.split(' '));
    const styles = fc.constantFrom({}, { style: 'currency', currency: 'EUR' });
    const cents = fc.integer({ min: -1e9, max: 1e9 });
    const property = fc.property(locales, styles, cents, (locale, style, amount) => {
      const text = (amount / 100).toLocaleString(locale, style);
      expect(read(text, locale), text).toBe(amount / 100);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test('reads times from attributes, text and matches, as the settings say', () => {
  const page = parseHTML(
    '<time datetime="2013-05-22T02:42Z">then</time><p title="3. Mai 2020">Von Ada, 03/04/2020</p>',
  );
  const shape = {
    time: { query: 'time', type: 'time' },
    title: { query: 'p', attribute: 'title', type: 'time', locale: 'de' },
    part: { query: 'p', match: ', (.*)', type: 'time', order: 'mdy', timeZone: 'UTC' },
    none: [{ query: 'p', type: 'time' }],
  };
  expect(extract(page, shape, { timeZone: 'Asia/Tokyo' })).toEqual({
    time: new Date('2013-05-22T02:42Z'),
    title: new Date('2020-05-02T15:00Z'),
    part: new Date('2020-03-04'),
    none: [],
  });
});

test('takes a list at the top', () => {
  const page = parseHTML('<p><b>1</b><p><b>2</b><p>');
  expect(extract(page, ['b'])).toEqual(['1', '2']);
  const list = (required) => [{ query: 'p', shape: { b: { query: 'b', required } } }];
  expect(extract(page, list(false))).toEqual([{ b: '1' }, { b: '2' }, { b: null }]);
  expect(() => extract(page, list(true))).toThrow('field "[2].b"');
  expect(() => extract(page, ['a', 'b'])).toThrow('The list must have one item');
});

test.each([
  [{ text: 'shown' }, /"a".*'collapsed' or 'visible'/],
  [{ type: 'date' }, /'number' or 'time'/],
  [{ type: 'number', convert: Number }, /both type and convert/],
  [{ type: 'number', shape: {} }, /both shape and type/],
  [{ locale: 'xx' }, /"a".*locale/],
  [{ timeZone: 'Mars/Olympus' }, /"a".*Mars/],
])('refuses the field %j', (a, message) => {
  expect(() => extract(parseHTML(''), { a })).toThrow(message);
});

test('resolves a URL against each xml:base above it', () => {
  const feed = parseXML(
    `<feed xml:base="https://b.example/2024/"><entry xml:base="05/">
       <link href="saw"/><icon xml:base="/i/">s.png</icon></entry><link href="top"/></feed>`,
  );
  const urls = (query) => [{ query, url: true }];
  const shape = {
    elements: urls('link, icon'),
    nodes: urls('//entry//@href | //icon/text()'),
    entry: { query: 'entry', shape: { expression: urls('concat(link/@href, "s")') } },
  };
  const [saw, icon] = ['https://b.example/2024/05/saw', 'https://b.example/i/s.png'];
  expect(extract(feed, shape)).toEqual({
    elements: [saw, icon, 'https://b.example/2024/top'],
    nodes: [saw, icon],
    entry: { expression: [`${saw}s`] },
  });
  const page = parseHTML('<a xml:base="/no/" href=x>', { url: 'https://a.example/' });
  expect(extract(page, urls('a'))).toEqual(['https://a.example/x']);
});
