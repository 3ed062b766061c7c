import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, parseXML } from '../../../src/index.js';

const ids = (nodes) => Array.from(nodes, (node) => node.id).join(' ');

test.each([
  ['<p id=a class="x\ty"><p id=b class=xy>', '.y', 'a'],
  ['<p id=a><!--c--></p><p id=b> </p>', 'p:empty', 'a'],
  ['<i id=a class=x></i><b id=b class=x></b><i id=c class=x></i>', '.x:first-of-type', 'a b'],
  ['<i id=a></i><b id=b></b>', 'b, i', 'a b'],
  ['<P id=a></P><svg><foreignObject id=b /></svg>', 'P, foreignObject', 'a b'],
  ['<input id=a type=TEXT name=N>', '[TYPE=text]:not([name=n])', 'a'],
  ['<p id=a lang=de-Latn-CH><i id=b></i><i id=c lang=en>', ':lang(de-CH)', 'a b'],
  ['<meta http-equiv=content-language content=fr><p id=a>', 'p:lang(fr)', 'a'],
  ['<p id=a dir=auto>1 שלום</p><p id=b dir=rtl><bdi id=c>x</bdi>', ':dir(rtl)', 'a b'],
  ['<a id=a href></a><a id=b></a><link id=c href=x>', ':any-link', 'a'],
  [
    '<fieldset id=a disabled><legend><input id=b></legend><legend><input id=c></legend><input id=d>',
    ':disabled',
    'a c d',
  ],
  ['<input id=a><input id=b readonly><p id=c contenteditable><i id=d>', ':read-write', 'a c d'],
  ['<p id=é></p><a name=é id=b></a>', ':target', 'é'],
])('in %s, %s finds %s', (markup, selector, expected) => {
  const document = parseHTML(`<!doctype html>${markup}`, { url: 'https://example.test/#é' });
  expect(ids(document.querySelectorAll(selector))).toBe(expected);
});

test('classes and ids ignore case only in quirks mode', () => {
  expect(ids(parseHTML('<p id=A class=B>').css('#a.b'))).toBe('A');
  expect(ids(parseHTML('<!doctype html><p id=A class=B>').css('#a, .b'))).toBe('');
});

test(':checked follows the live state', () => {
  const document = parseHTML('<input type=checkbox id=a checked><input type=checkbox id=b>');
  for (const input of document.css('input')) input.checked = !input.checked;
  expect(ids(document.css(':checked'))).toBe('b');
});

describe('from an element', () => {
  const document = parseHTML('<div id=a><ul id=b><li id=c><ul id=d><li id=e></ul></ul><p id=f>');
  const list = document.getElementById('b');

  test('earlier compounds may match outside it', () => expect(ids(list.css('div li'))).toBe('c e'));

  test('a leading combinator starts at it', () => expect(ids(list.css('> li, + p'))).toBe('c f'));

  test(':scope is that element in closest', () => {
    expect(document.getElementById('e').closest('ul:not(:has(> :scope))')).toBe(list);
  });

  test.each(['> li', ':contains(a)', 'x|a', ':has(:has(a))', 'a::text'])(
    'the standard’s methods refuse %s',
    (selector) => {
      const error = expect.objectContaining({ name: 'SyntaxError', code: 12 });
      expect(() => list.querySelector(selector)).toThrow(error);
      expect(() => list.matches(selector)).toThrow(error);
    },
  );
});

describe('path and cssPath find the node again', () => {
  const odd = parseHTML(
    '<!doctype html><!--c--><p a:b=1>x<o:p></o:p>y<svg><a/><a xlink:href=z /></svg>',
  );
  odd.body.append(odd.createElementNS('http://www.w3.org/1999/xhtml', 'P'));

  test.each([
    ['HTML', odd],
    ['XML', parseXML(`<r xmlns:p="urn:'"><a/><p:a p:k="1"/><?i?><a>x<![CDATA[y]]></a></r>`)],
    ['a fragment', parseHTMLFragment('<b><b></b></b><b></b>')],
    ['a detached element', parseHTML('<b><b></b></b>').body.cloneNode(true)],
  ])('in %s', (_, root) => {
    for (const node of root.xpath('/ | //node() | //@*')) {
      expect(root.xpath(node.path), node.path).toSatisfy(
        (all) => all.length === 1 && all[0] === node,
      );
    }
    for (const element of root.css('*')) {
      const found = root.querySelectorAll(element.cssPath);
      expect(found.length === 1 && found[0] === element, element.cssPath).toBe(true);
    }
  });

  test('at any depth', () => {
    const document = parseHTML(`${'<div>'.repeat(2000)}<b></b>`);
    const element = document.atCss('b');
    const roots = [document, document.body, document.head];
    expect(roots.map((root) => root.querySelector(element.cssPath) === element)).toEqual([
      true,
      true,
      false,
    ]);
    expect(document.atXPath(element.path) === element).toBe(true);
  });

  test('and are short', () => {
    const item = parseHTML('<ul><li><li>').css('li')[1];
    expect(item.path).toBe('/html/body/ul/li[2]');
    expect(item.cssPath).toBe(':root > body > ul > li:nth-child(2)');
  });
});
