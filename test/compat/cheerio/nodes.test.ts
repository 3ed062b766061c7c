import { inspect } from 'node:util';
import * as domutils from 'domutils';
import { parseDocument } from 'htmlparser2';
import * as cheerio from 'cheerio';
import { describe, expect, test } from 'vitest';
import { load } from '../../../src/compat/cheerio/index.js';
import { parseHTML, parseXML } from '../../../src/index.js';
import { SHOP, testAsInCheerio } from './support.js';

const KEYS = `type name tagName data nodeValue nodeType parent parentNode prev previousSibling next
  nextSibling firstChild lastChild children childNodes attribs namespace startIndex x-name`.split(
  /\s+/,
);
const everything = (node) => [KEYS.map((key) => node[key]), node.children?.map(everything)];

describe('HTML', () => {
  testAsInCheerio(`<!DOCTYPE html PUBLIC "a" 'b"'>${SHOP}`, {}, [
    ($) => everything($._root),
    ($) => [
      domutils.textContent($._root),
      domutils.getOuterHTML($('ul')[0]),
      domutils.getElementsByTagName('li', $._root),
    ],
    ($) => [
      domutils.getSiblings($('.push')[0]),
      domutils.uniqueSort([$('a')[0], $('ul')[0]]),
      domutils.hasAttrib($('a')[0], 'href'),
    ],
    ($) =>
      Object.assign($('a')[0], { name: 'script', attribs: { b: '1', a: '"' } }).children.map(
        (text) => (text.data = '<'),
      ),
    ($) => [
      delete $('a')[0].attribs.href,
      ($('a').attr().id = 'x'),
      $('#x'),
      Object.entries($('a')[0].attribs),
    ],
    ($) => [
      $('a')[0].cloneNode(),
      $('a')[0].cloneNode(true).parent,
      $('ul')[0].children.indexOf($('li')[1]),
    ],
    ($) => domutils.removeElement($('.fine')[0]),
    ($) => domutils.replaceElement($('.fine')[0], $('<p>')[0]),
    ($) => [
      domutils.appendChild($('a')[0], $('input')[0]),
      domutils.prepend($('.push')[0], $('button')[0]),
    ],
    ($) => void $('ul')[0].children.reverse().push({ type: 'text', data: '<' }),
    ($) => void ($('ul')[0].children = $('.pull').toArray()),
    ($) => {
      const { children } = $('ul')[0];
      [children[1], children[3]] = [children[3], children[1]];
      while (children.length > 4) $(children.at(-1)).remove();
    },
  ]);
});

describe('XML', () => {
  testAsInCheerio(
    '<?xml version="1.0"?>\r\n<!DOCTYPE r [<!ENTITY e "v">]><r a=1 b><![CDATA[<c>]]>&e; & é<Script/></x><?p d?><u>',
    { xml: true },
    [
      ($) => everything($._root),
      ($) => [
        $('r').text(),
        $('r').contents().html(),
        $('r').contents().contents(),
        $('r').clone().toString(),
      ],
      ($) => [($('r')[0].children[0].children[0].data = 'd'), ($._root.children[0].data = '?xml?')],
      ($) =>
        $('r').append('<A/><![CDATA[x]]>').attr('xml:lang', '$').contents().slice(0, 1).text('y'),
      ($) => $('r')[0].attribs.hasOwnProperty('b'),
    ],
  );
});

describe('HTML read leniently', () => {
  testAsInCheerio(SHOP, { xml: { xmlMode: false } }, [
    ($) => everything($._root),
    ($) => $('a')[0].attribs.hasOwnProperty('href'),
  ]);
});

describe('places', () => {
  const places = (node) => [
    node.startIndex,
    node.endIndex,
    JSON.stringify(node.sourceCodeLocation),
    node.children?.map(places),
  ];
  testAsInCheerio('<p a=1 B>x\n</p><br><!--c-->', { sourceCodeLocationInfo: true }, [
    ($) => $('body')[0].children.map(places),
  ]);
  testAsInCheerio(
    '<?x?><p a=1>x&amp;<b/></p><!--c-->',
    { xml: { withStartIndices: true, withEndIndices: true } },
    [($) => places($._root)],
  );
});

test('a node has one view, which follows changes made through the DOM', () => {
  const $ = load('<p title=a>x</p>');
  const [p] = $('p');
  const { attribs, children } = p;
  p.domNode.setAttribute('title', 'b');
  p.domNode.prepend(p.domNode.ownerDocument.createElement('i'));
  expect([attribs.title, children.map(({ type }) => type)]).toEqual(['b', ['tag', 'text']]);
  expect($('i')[0].next).toBe(children[1]);
  expect($(p.domNode)[0]).toBe(p);
  expect(p.children).toBe(children);
});

test('queries follow a renaming', () => {
  const $ = load('<p>'.repeat(200));
  for (let i = 0; i < 20; i++) expect($('p').length + $('.a').length).toBe(200);
  Object.assign($('p')[0], { name: 'div' }).attribs.class = 'a';
  expect([$('p').length, $('div').length, $('.a').length]).toEqual([199, 1, 1]);
});

test("a document of the core's is loaded as it is", () => {
  const page = parseHTML('<p>a');
  load(page)('p').addClass('b');
  expect(page.body.innerHTML).toBe('<p class="b">a</p>');
  expect(load(parseHTML('<p><noscript>&lt;b>'))('noscript').html()).toBe('&lt;b&gt;');
  expect(load(parseXML('<!DOCTYPE r [<!ENTITY e "v">]><r/>')).xml()).toContain('[<!ENTITY e "v">]');
  const $ = load(parseXML('<a:r xmlns:a="u" a:b="1"><?p d?></a:r>'));
  expect($('a\\:r[a\\:b]').toString()).toBe('<a:r xmlns:a="u" a:b="1"><?p d?></a:r>');
});

test("domhandler's nodes become views, and so stay themselves", () => {
  const tree = parseDocument('<p a=1>x<b>y</b></p>');
  const [p] = tree.children;
  const $ = load(tree, { xml: { xmlMode: false } });
  expect($('p')[0]).toBe(p);
  $('b').remove();
  $(p).attr('a', '2');
  expect(domutils.getOuterHTML(tree)).toBe('<p a="2">x</p>');
  expect(load(cheerio.load(SHOP)._root).html()).toBe(cheerio.load(SHOP).html());
});

test('records that map gives are left alone', () => {
  const record = { type: 'text', data: 'a' };
  expect(
    load('<p>')('p')
      .map(() => record)
      .first()
      .get(),
  ).toStrictEqual([{ type: 'text', data: 'a' }]);
});

test('attributes print as an object', () => {
  expect(inspect(load('<p a=1>')('p').attr())).toBe("{ a: '1' }");
  expect(JSON.stringify(load('<p a=1>')('p').attr())).toBe('{"a":"1"}');
});

test('a child is looked up in the list as it is now', () => {
  const $ = load('<a></a><b></b>', null, false);
  const { children } = $.root()[0];
  const [a, b] = children;
  a.domNode.remove();
  expect([children.indexOf(b), children.includes(a), children.slice().length]).toEqual([
    0,
    false,
    1,
  ]);
});

describe('what was read before it is replaced keeps what it held', () => {
  testAsInCheerio('<p id=a onclick=b>1<b>2</b></p><i title=t>3</i>', {}, [
    ($) => {
      const [p] = $('p');
      const old = p.attribs;
      p.attribs = {};
      p.attribs.id = old.id;
      old.late = 'x';
      return { ...old };
    },
    ($) => {
      const [p, i] = $('p, i');
      [p.attribs, i.attribs] = [{ ...i.attribs }, p.attribs];
    },
    ($) => {
      const [p] = $('p');
      const { attribs, children } = p;
      Object.assign(p, { attribs, children });
      attribs.id = 'c';
      children.pop();
    },
    ($) => {
      const [p, i] = $('p, i');
      const old = p.children;
      p.children = [];
      old.shift();
      i.children = old;
    },
    ($) =>
      ['html', 'text', 'wrapInner', 'append', 'prepend', 'empty'].map((name) => {
        const old = $('p')[0].children;
        $('p')[name]('<u></u>');
        return old.map((child) => child.name ?? child.data);
      }),
  ]);
});
