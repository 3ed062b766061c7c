import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as ryoba from '../../../src/index.js';
import { CASES } from './cases.js';

const { parseHTML, parseXML } = ryoba;

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return `throws ${error.name}`;
  }
}

test.each(CASES)('$name', ({ markup, run, expected }) => {
  expect(run(parseHTML(markup), attempt)).toEqual(expected);
});

describe('addresses', () => {
  const url = 'https://shop.example/en/list?page=2#top';

  test('resolve against the url option', () => {
    const document = parseHTML('<a href="../a b"></a><img src=""><img><form></form>', { url });
    expect([document.URL, document.documentURI, document.baseURI]).toEqual([url, url, url]);
    expect(document.links[0].href).toBe('https://shop.example/a%20b');
    expect(document.links[0].pathname).toBe('/a%20b');
    expect(document.images[1].src).toBe('');
    expect(document.forms[0].action).toBe(url);
  });

  test.each([
    ['/de/', 'https://shop.example/de/'],
    ['http://[', url],
    ['javascript:void 0', url],
    ['data:,', url],
  ])('a base of %s gives %s', (href, expected) => {
    expect(parseHTML(`<base href="${href}">`, { url }).baseURI).toBe(expected);
  });

  test('stay as written where there is nothing to resolve against', () => {
    const { links } = parseHTML('<a href="page#part"></a><a href="#part"></a>');
    expect(Array.from(links, (link) => link.href)).toEqual(['page#part', 'about:blank#part']);
  });

  test('leave search a query method on all but links', () => {
    const { body } = parseHTML('<a href="?q">', { url });
    expect(body.search('a')[0].search).toBe('?q');
  });

  test('follow an element into another document', () => {
    const link = parseHTML('<a href=x></a>', { url }).links[0];
    expect(link.href).toBe('https://shop.example/en/x');
    parseHTML('', { url: 'https://other.example/' }).body.append(link);
    expect(link.href).toBe('https://other.example/x');
  });
});

test.each([
  ['type=email multiple value=" a , b"', 'a,b'],
  ['type=url value=" a\nb "', 'ab'],
  ['type=number value=1x', ''],
  ['type=range min=0 max=1 step=0.1 value=0.26', '0.3'],
  ['type=color value=#ABCDEF', '#abcdef'],
  ['type=date value=2023-02-29', ''],
  ['type=week value=2020-W53', '2020-W53'],
  ['type=datetime-local value="2024-01-02 03:04:00"', '2024-01-02T03:04'],
  ['type=checkbox', 'on'],
  ['type=file value=a', ''],
])('<input %s> has the value "%s"', (attributes, value) => {
  expect(parseHTML(`<input ${attributes}>`).querySelector('input').value).toBe(value);
});

test('indexes stay right in any order of asking, while rows go', () => {
  const table = parseHTML(`<table>${'<tr>'.repeat(50)}`).querySelector('table');
  const rows = [...table.rows];
  while (rows.length > 0) {
    const index = 1009 % rows.length;
    const [row] = rows.splice(index, 1);
    expect(row.rowIndex).toBe(index);
    row.remove();
    expect(row.rowIndex).toBe(-1);
  }
});

test('elements of other XML have no HTML members, and XHTML ones do', () => {
  const document = parseXML(
    '<a href="x" title="t"><a xmlns="http://www.w3.org/1999/xhtml" title="t"/></a>',
  );
  const { href, title, style, dataset, innerText, firstChild } = document.documentElement;
  expect([href, title, style, dataset, innerText]).toEqual(Array(5).fill(undefined));
  expect(firstChild.title).toBe('t');
});

test('style keeps shorthands and unknown properties as written', () => {
  const { style } = parseHTML('<body style="margin:0 auto;color:#F00;mso-x:1">').body;
  expect([style.margin, style.marginTop, style.color, style.msoX]).toEqual([
    '0 auto',
    '',
    '#F00',
    '1',
  ]);
});

test('a document can be destructured as a window is', () => {
  const { document } = parseHTML('<title>Tea</title>');
  expect(document.title).toBe('Tea');
});

test('dataset prints its entries', () => {
  expect(inspect(parseHTML('<body data-a-b=1>').body.dataset)).toBe("{ aB: '1' }");
});

describe('interfaces', () => {
  const interfacesOf = (value) =>
    Object.entries(ryoba)
      .filter(([name, type]) => /.Element$/.test(name) && value instanceof type)
      .map(([name]) => name)
      .sort();

  test.each([
    ['<a>', ['HTMLAnchorElement', 'HTMLElement']],
    ['<h3>', ['HTMLElement', 'HTMLHeadingElement']],
    ['<video>', ['HTMLElement', 'HTMLMediaElement', 'HTMLVideoElement']],
    ['<b>', ['HTMLElement']],
    ['<my-tag>', ['HTMLElement']],
    ['<mytag>', ['HTMLElement', 'HTMLUnknownElement']],
    ['<svg>', ['SVGElement', 'SVGSVGElement']],
    ['<svg><a>', ['SVGElement']],
    ['<math>', ['MathMLElement']],
  ])('%s', (markup, names) => {
    expect(interfacesOf(parseHTML(markup).css('*').at(-1))).toEqual(names);
  });

  test('nothing else is an instance', () => {
    const others = [null, 'a', {}, parseHTML(''), parseXML('<a/>').documentElement];
    expect(others.flatMap(interfacesOf)).toEqual([]);
  });

  test('none can be constructed', () => {
    expect(() => new ryoba.HTMLDivElement()).toThrow(/createElement/);
  });
});
