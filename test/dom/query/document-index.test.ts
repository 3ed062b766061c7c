import { describe, expect, test } from 'vitest';
import { hashOfName } from '../../../src/base/strings.js';
import { indexOf } from '../../../src/dom/query/document-index.js';
import { parseHTML, parseXML } from '../../../src/index.js';
import { compileXPath } from '../../../src/query.js';

const QUERIES = ['li', '.b', '#x', '#x li', 'i, .b, #x', 'ul > *', '#none li', '#x'];
const page = () => parseHTML(`<ul id=x>${'<li class="a b"><i></i>'.repeat(50)}</ul><ol><li></ol>`);
const isIndexed = (document) => indexOf(document).list !== null;

function warm(document) {
  for (let i = 0; i < 40; i++) for (const query of QUERIES) document.css(query);
  expect(isIndexed(document)).toBe(true);
}

/** `matches` looks at one element, and so never uses the index. */
function expectFresh(root) {
  const all = Array.from(root.getElementsByTagName('*'));
  for (const query of QUERIES) {
    const expected = all.flatMap((element, index) => (element.matches(query) ? [index] : []));
    expect(
      root.css(query).map((element) => all.indexOf(element)),
      query,
    ).toEqual(expected);
  }
}

test('one query builds no index', () => {
  const document = page();
  document.xpath('//ul//i');
  expect(isIndexed(document)).toBe(false);
});

test.each([
  ['a removal', (document) => document.atCss('li').remove()],
  ['a move', (document) => document.body.prepend(document.atCss('ol'))],
  ['new markup', (document) => (document.atCss('ol').innerHTML = '<li class=b id=x><li>')],
  ['a class', (document) => document.atCss('ol').classList.add('b')],
  ['an id', (document) => (document.atCss('ul').attributes[0].value = 'none')],
  ['an adoption', (document) => page().body.append(document.atCss('ul'))],
])('no query sees a stale index after %s', (_, change) => {
  const document = page();
  warm(document);
  change(document);
  expectFresh(document);
  warm(document);
  for (const root of [document, document.body, document.atCss('ol')]) expectFresh(root);
});

test('child steps give the same with the index, and follow a change', () => {
  const document = page();
  const counts = () =>
    ['//*/li', '//li/i', '//ul/i', '//*/namespace::*/i'].map((path) => document.xpath(path).length);
  expect(counts()).toEqual([51, 50, 0, 0]);
  warm(document);
  expect(counts()).toEqual([51, 50, 0, 0]);
  document.atCss('ul').append(document.atCss('i'));
  expect(document.xpath('/html/body/ul/i')).toHaveLength(1);
});

test('a detached subtree is not looked up by its old numbers', () => {
  const document = page();
  warm(document);
  const list = document.atCss('ul');
  list.remove();
  document.body.innerHTML = '<p><li></li></p>'.repeat(60);
  warm(document);
  expectFresh(list);
});

test('a loop that changes and queries in turn stops building', () => {
  const document = page();
  let builds = 0;
  for (let i = 0; i < 100; i++) {
    document.body.append(document.createElement('p'));
    for (const query of ['li', 'i', 'p', 'ol']) document.css(query);
    if (isIndexed(document)) builds++;
  }
  expect(builds).toBeLessThan(3);
});

test('results are the caller’s own', () => {
  const document = page();
  warm(document);
  document.css('li').length = 0;
  expect(document.css('li')).toHaveLength(51);
});

describe('the list that the XML parser leaves', () => {
  const PATHS = [
    '//a',
    '//A',
    '//*',
    '/*/a/b',
    '//a//b',
    '//*[b]',
    '//b[1]',
    '//a/text()',
    '//b/..',
    '//@j | //b | //@i | //@*',
    '//*[count(*[count(b) = 1]) = 1]',
  ];
  const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

  test.each([
    ['<r><a j="" i=""><b i=""/><a>x<b/><B j=""/></a>y<b/></a><A><b/></A></r>', true],
    [`<r><a><template ${XHTML}><a xmlns=""><b/></a></template><b/></a></r>`, false],
    ['<!DOCTYPE r [<!ENTITY e "<a><b/></a>">]><r>&e;<b/>&e;</r>', true],
    ['text<r><a><b/></a></r>', true],
    ['<a><b/></a><a><b/></a>', false],
    ['<r><a><br><b/></a><a>x<a>y</r>', false],
    ['text', false],
  ])('gives what a walk gives in %s', (source, isKept) => {
    // Only a document of some size keeps its list.
    const document = parseXML(source.replaceAll('<b/>', '<b/>'.repeat(1024)), { recover: true });
    expect(isIndexed(document)).toBe(isKept);
    for (const path of PATHS) {
      const pathsOf = (nodes) => nodes.map((node) => node.path);
      expect(pathsOf(document.xpath(path)), path).toEqual(
        pathsOf(compileXPath(path).all(document)),
      );
    }
  });

  test('finds each of many names, and tells apart those with one hash', () => {
    const names = [...Array.from({ length: 40 }, (_, i) => `n${i}`), 'aÿ', 'bà', 'Bà'];
    expect(hashOfName('aÿ')).toBe(hashOfName('bà'));
    const document = parseXML(
      `<r>${names.map((name) => `<${name}/>`.repeat(2)).join('')}${'<z/>'.repeat(1024)}</r>`,
    );
    expect(isIndexed(document)).toBe(true);
    for (const name of [...names, ...names]) {
      const found = document.xpath(`//${name}`).map((element) => element.localName);
      expect(found).toEqual([name, name]);
    }
  });

  test('is let go with the first node that is removed', () => {
    const document = parseXML(`<r>${'<a/>'.repeat(2000)}</r>`);
    expect(isIndexed(document)).toBe(true);
    document.documentElement.firstChild.remove();
    expect(document._index.list).toBeNull();
    expect(document.xpath('//a')).toHaveLength(1999);
  });
});
