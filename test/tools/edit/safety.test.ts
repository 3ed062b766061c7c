import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../../src/index.js';
import { diff, editSource } from '../../../src/tools/index.js';
import { Random } from '../../support/random.js';
import { randomXML } from '../../support/random-documents.js';
import { awkwardHTML } from '../../support/random-markup.js';

const html = { type: 'html', onRewrite() {} };
const append = (query, markup) => (document) =>
  document.css(query).forEach((element) => element.insertAdjacentHTML('beforeend', markup));
const remove = (query) => (document) => document.search(query).forEach((node) => node.remove());
const set = (query, name, value) => (document) =>
  document.css(query).forEach((element) => element.setAttribute(name, value));
const renameBold = (document, { rename }) => document.css('b').forEach((b) => rename(b, 'q'));

function errorOf(...args) {
  try {
    editSource(...args);
  } catch (error) {
    return error;
  }
}

const MISNESTED = '<b>1<p>2</b>3</p>';
const LOOP = '<table>\n{% for r in rows %}\n<tr><td>{{ r }}</td></tr>\n{% endfor %}\n</table>';
const XHTML = '<?xml version="1.0"?><html><head/><body><p>a<br/><div>b</div></p></body></html>';

describe('a source is patched', () => {
  test.each([
    [LOOP, remove('tr'), LOOP.replace(/<tr.*/, '')],
    ['<!doctype html><P>a', set('html', 'lang', 'en'), '<!doctype html><html lang="en"><P>a'],
    ['<!doctype html><P>a', append('head', '<meta>'), '<!doctype html><meta><P>a'],
    ['<table><TR><TD>1</table>', set('tbody', 'id', 'a'), '<table><tbody id="a"><TR><TD>1</table>'],
    ['<H1></H1>\n<!--c-->\n<P>{{ a }}', remove('h1'), '<!--c-->\n<P>{{ a }}'],
    ['<!doctype html><HR><LINK>', remove('hr'), '<!doctype html><body><LINK>'],
    ['<?xml:namespace /><p>?>', set('p', 'id', 'a'), '<?xml:namespace /><p id="a">?>'],
    ['<P>a<div></div>b', remove('div'), '<P>a</p>b'],
    ['<a x="1"y=2>', (d) => d.at('a').removeAttribute('x'), '<a y=2>'],
    ['<img x=1 y="2"/>', (d) => d.at('img').removeAttribute('y'), '<img x=1 />'],
    ['<a {% if x %}b{% endif %}>', set('a', 'id', '1'), '<a id="1" {% if x %}b{% endif %}>'],
    ['<a id="{{ a && b }}">', set('a', 'id', '{{ a && b }} &'), '<a id="{{ a && b }} &amp;">'],
    ['<p>{{ a < b }}', (d) => (d.at('p').firstChild.data += '<'), '<p>{{ a < b }}&lt;'],
    ['<p>&copy; {{ a < b }}', (d) => (d.at('p').firstChild.data += '!'), '<p>&copy; {{ a < b }}!'],
    [
      '<table><TR><TD>1</TR></table>',
      append('table', '<!--c-->'),
      '<table><TR><TD>1</TR></tbody><!--c--></table>',
    ],
    [
      '<table><TR></table>',
      (d) => d.at('tr').before(d.createComment('c')),
      '<table><tbody><!--c--><TR></table>',
    ],
    ['<p>a<br/></p>', append('p', '<img>\xa0'), '<p>a<br/><img/>&#160;</p>'],
  ])('%j (%#)', (source, change, expected) => {
    expect(editSource(source, change, { type: 'html' })).toBe(expected);
  });
});

describe('a source is written out whole', () => {
  test('only for a caller who hears of it', () => {
    const whole = '<q>1</q><p><q>2</q>3</p>';
    const error = errorOf(MISNESTED, renameBold);
    expect(error).toMatchObject({ name: 'EditError', code: 'needs-rewrite', result: whole });
    const reasons = [];
    const onRewrite = (reason) => reasons.push(reason);
    expect(editSource(MISNESTED, renameBold, { onRewrite })).toBe(whole);
    expect(reasons).toEqual(['the edit cannot be made as a patch']);
  });

  test.each([
    '{{ a }}',
    '{% if a %}',
    '{# a #}',
    '<?php a() ?>',
    '<%= a %>',
    '${a}',
    '#{a}',
    '{$a}',
    '{if $a}',
    '<#if a>',
    '[% a %]',
    '@if (a) {',
    '@Model.Name',
    '#foreach($a in $b)',
    '<c:if test="a">',
    '<cfif a>',
    '<!--#include file="a" -->',
    '<i *ngIf="a">',
    '<i onClick={a}>',
  ])('never if it holds %s', (code) => {
    expect(errorOf(MISNESTED + code, renameBold, html).code).toBe('template-code');
  });

  test('despite what only looks like code', () => {
    const rest = '<style>@media print{a{b:c}}</style>a@if.example $5 #1';
    expect(editSource(MISNESTED + rest, renameBold, html)).toContain(`</p>${rest}`);
  });
});

test.each([
  [LOOP, append('head', '<meta>'), 'template-code'],
  ['---\ntitle: a\n---\n<p>a', set('*', 'id', 'a'), 'template-code'],
  ['<a href="<?php echo "x" ?>">', set('a', 'href', 'y'), 'template-code'],
  ['<p><?= $a ?><!--b-->', remove('//comment()'), 'template-code'],
  [XHTML, append('p', 'hi'), 'xml'],
  ['<html><head><title/></head></html>', (d) => (d.title = 'a'), 'xml'],
  ['<config><a>1</a></config>', set('*', 'id', 'a'), 'xml'],
  ['Dear all,\na < b', set('*', 'id', 'a'), 'no-markup'],
  ['Ann <ann@example.com>', set('*', 'id', 'a'), 'no-markup'],
  ['', append('body', '<p>'), 'no-markup'],
  ['<template></template>', (d) => d.at('template').append('lost'), 'mismatch'],
])('%j is refused (%#)', (source, change, code) => {
  expect(errorOf(source, change, html)).toMatchObject({ name: 'EditError', code });
});

test('XHTML that is indented as HTML stays well-formed', () => {
  const result = editSource(XHTML.replace(/<\/?p>/g, ''), () => {}, { ...html, indent: 2 });
  expect(parseXML(result).css('br, head')).toHaveLength(2);
});

describe('a source that is checked a piece at a time', () => {
  const rows = (row) => row.repeat(20_000);

  test.each([
    ['xml', `<r>${rows('<a x="1">t</a>\n')}<s>${rows('<a><b/></a>')}<it/></s></r>`],
    ['html', `<b>${rows('<p>a<i>b</p>')}<div>${rows('<br>')}</b><it></it>`],
    ['html', `<table>${rows('<tr><td>a</td></tr><p>b')}</table><it></it>`],
  ])('is edited as %s (%#)', (type, source) => {
    const result = editSource(source, set('it', 'y', '2'), { type });
    expect(result === source.replace('<it', '<it y="2"')).toBe(true);
  });

  test.each([0, 10_000, 19_999])('is refused for a difference at row %i', (index) => {
    const source = `<!DOCTYPE r [<!ENTITY m "<a x='1'/>">]><r>${rows('<s>&m;</s>')}</r>`;
    const change = (document) => document.css('a')[index].setAttribute('x', '2');
    expect(errorOf(source, change).reason).toContain(`differently at /r/s[${index + 1}]/a`);
  });
});

test.each([
  ['html', awkwardHTML, parseHTML],
  ['xml', randomXML, parseXML],
])('any edit of any %s is refused, or reads back as the document', (type, make, parse) => {
  const random = new Random(1);
  const edit = (document, { rename }) => {
    const element = random.pick(document.css(type === 'html' ? 'body *' : '* *'));
    const fresh = document.createElement('q');
    const other = random.pick(element?.parentElement.children ?? []);
    random.pick([
      () => element?.remove(),
      () => element?.before(fresh),
      () => element?.after(fresh, 'x&'),
      () => element?.after(other),
      () => element?.replaceWith(...element.childNodes),
      () => element?.setAttribute('id', '"<'),
      () => element && rename(element, 'q'),
    ])();
  };
  const essence = (document) => document.documentElement.outerHTML.replace(/\s/g, '');
  let written = 0;
  for (let round = 0; round < 500; round++) {
    const source = (type === 'html' ? '<body>' : '') + make(random);
    let edited;
    let result;
    try {
      const change = (document, editor) =>
        random.several(1, 3, () => edit((edited = document), editor));
      result = editSource(source, change, { type });
    } catch (error) {
      expect(error.name, source).toBe('EditError');
      continue;
    }
    written++;
    if (type === 'html') expect(essence(parse(result)), source).toBe(essence(edited));
    else expect(diff(edited, parse(result), { ignoreWhitespace: true }), source).toEqual([]);
  }
  expect(written).toBeGreaterThan(250);
});
