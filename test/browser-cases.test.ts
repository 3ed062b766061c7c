// Inputs that other libraries have got wrong. Each expected value is Chromium's.
import { describe, expect, test } from 'vitest';
import { DOMParser, XMLSerializer, XPathResult } from '../src/index.js';

const html = (source) => new DOMParser().parseFromString(source, 'text/html');
const xml = (source) => new DOMParser().parseFromString(source, 'application/xml');

const ids = (nodes) => Array.from(nodes, (node) => node.getAttribute('id'));
const cssIds = (root, selector) => ids(root.querySelectorAll(selector));

function xpathIds(document, path) {
  const result = document.evaluate(path, document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
  return ids(Array.from({ length: result.snapshotLength }, (_, i) => result.snapshotItem(i)));
}

const xpathString = (document, expression) =>
  document.evaluate(expression, document, null, XPathResult.STRING_TYPE, null).stringValue;

describe('HTML parsing', () => {
  test('unclosed dt dd', () => {
    const document = html('<!DOCTYPE html><dl><dt>Tea<dd>hot<dt>Soda<dd>cold</dl><p>end');
    expect(document.body.innerHTML).toBe(
      '<dl><dt>Tea</dt><dd>hot</dd><dt>Soda</dt><dd>cold</dd></dl><p>end</p>',
    );
  });

  test('stray end tag in p', () => {
    const document = html('<!DOCTYPE html><p>north</section> east<p>south');
    expect(document.body.innerHTML).toBe('<p>north east</p><p>south</p>');
  });

  test('caption keeps inline children', () => {
    const document = html(
      '<!DOCTYPE html><table><caption><span>Rain <em>2020</em></span></caption><tr><td>7</table>',
    );
    expect(document.body.innerHTML).toBe(
      '<table><caption><span>Rain <em>2020</em></span></caption><tbody><tr><td>7</td></tr></tbody></table>',
    );
  });

  test('legacy entity in query string', () => {
    const document = html(
      '<!DOCTYPE html><a href="list?a=1&copy=2&section=3&amp;b=4">x&copy=2&section=3</a>',
    );
    expect(document.querySelector('a').getAttribute('href')).toBe('list?a=1&copy=2&section=3&b=4');
    expect(document.querySelector('a').textContent).toBe('x©=2§ion=3');
  });
});

describe('XML parsing', () => {
  test('internal entities expand', () => {
    const document = xml(
      '<!DOCTYPE r [<!ENTITY kg "kilogram"><!ENTITY two "2 &kg;s">]><r unit="&kg;">buy &two; now</r>',
    );
    const root = document.documentElement;
    expect(root.getAttribute('unit')).toBe('kilogram');
    expect(root.textContent).toBe('buy 2 kilograms now');
    expect(root.childNodes.length).toBe(1);
  });

  test('dtd comment with delimiters', () => {
    const document = xml(
      '<!DOCTYPE r [<!-- a > b, c < d, it\'s ] fine --><!ENTITY v "ok">]><r>&v;</r>',
    );
    expect(document.doctype.name).toBe('r');
    expect(document.documentElement.nodeName).toBe('r');
    expect(document.documentElement.textContent).toBe('ok');
  });

  test('entities decoded once', () => {
    const document = xml('<r k="&amp;quot;">&amp;gt; &amp;#66; &#38;amp;</r>');
    const root = document.documentElement;
    expect(root.getAttribute('k')).toBe('&quot;');
    expect(root.textContent).toBe('&gt; &#66; &amp;');
  });

  test('leading bom', () => {
    const document = xml('\uFEFF<?xml version="1.0" encoding="UTF-8"?><r>é</r>');
    expect(document.childNodes.length).toBe(1);
    expect(document.documentElement.nodeName).toBe('r');
    expect(document.documentElement.textContent).toBe('é');
  });
});

describe('selectors', () => {
  test('not with selector list', () => {
    const document = html(
      '<!DOCTYPE html><i id="a" class="sold"></i><i id="b" class="ad"></i><i id="c"></i><i id="d" hidden></i>',
    );
    expect(cssIds(document, 'i:not(.sold, .ad)')).toEqual(['c', 'd']);
    expect(cssIds(document, 'i:not(.sold, .ad, [hidden])')).toEqual(['c']);
  });

  test('not then parenthesis in value', () => {
    const document = html(
      '<!DOCTYPE html><a id="a" title="map (pdf)"></a><a id="b" rel="next" title="map (pdf)"></a>',
    );
    expect(cssIds(document, 'a:not([rel="next"])[title="map (pdf)"]')).toEqual(['a']);
    expect(cssIds(document, 'a:not([title$=")"])')).toEqual([]);
  });

  test('scope inside not', () => {
    const document = html(
      '<!DOCTYPE html><ul id="u1"><li id="a"><ul id="u2"><li id="b"><ul id="u3"><li id="c"></ul></ul></ul>',
    );
    const lists = [...document.querySelectorAll('ul')];
    expect(lists.map((list) => cssIds(list, ':scope li:not(:scope li li)'))).toEqual([
      ['a'],
      ['b'],
      ['c'],
    ]);
  });

  test('nth child after sibling combinator', () => {
    const document = html(
      '<!DOCTYPE html><div><p id="a"></p><h3 id="b"></h3><p id="c"></p><p id="d"></p><p id="e"></p></div>',
    );
    expect(cssIds(document, 'h3 ~ :nth-child(3)')).toEqual(['c']);
    expect(cssIds(document, 'h3 + :nth-child(1)')).toEqual([]);
    expect(cssIds(document, 'h3 ~ :nth-child(-n + 4)')).toEqual(['c', 'd']);
    expect(cssIds(document, 'h3 ~ :nth-last-child(odd)')).toEqual(['c', 'e']);
  });

  test('xml type selector case', () => {
    const document = xml(
      '<Order><lineItem id="a"><sku id="b"/></lineItem><lineitem id="c"><sku id="d"/></lineitem></Order>',
    );
    expect(cssIds(document, 'Order sku')).toEqual(['b', 'd']);
    expect(cssIds(document, 'order sku')).toEqual([]);
    expect(cssIds(document, 'lineItem > *')).toEqual(['b']);
    expect(cssIds(document, 'lineitem > *')).toEqual(['d']);
  });
});

describe('XPath', () => {
  test('last on nested node set', () => {
    const document = xml(
      '<r><g><g><n id="a"/></g><n id="b"/></g><n id="c"/><g><g><n id="d"/></g></g></r>',
    );
    expect(xpathIds(document, '(//n)[last()]')).toEqual(['d']);
    expect(xpathIds(document, '(//n)[1]')).toEqual(['a']);
    expect(xpathIds(document, '(//g/n)[2]')).toEqual(['b']);
    expect(xpathIds(document, '(//g/n | /r/n)[last() - 1]')).toEqual(['c']);
  });

  test('consecutive predicates reverse axis', () => {
    const document = xml(
      '<r><h id="a"/><p id="b"/><p id="c" k="1"/><h id="d"/><p id="e" k="1"/></r>',
    );
    expect(xpathIds(document, '//p[preceding-sibling::*[1][self::h]]')).toEqual(['b', 'e']);
    expect(xpathIds(document, '//p[@k][2]')).toEqual(['e']);
    expect(xpathIds(document, '//p[2][@k]')).toEqual(['c']);
    expect(xpathIds(document, '/r/p[last()]/preceding-sibling::*[self::p][1]')).toEqual(['c']);
    expect(xpathIds(document, '(/r/p[last()]/preceding-sibling::p)[1]')).toEqual(['b']);
  });

  test('string value skips comment and pi', () => {
    const document = xml('<r>one<!--no--><?skip no?><k><![CDATA[<two>]]></k>three</r>');
    expect(xpathString(document, 'string(/)')).toBe('one<two>three');
    expect(xpathString(document, 'string(/r)')).toBe('one<two>three');
    expect(xpathString(document, 'string(//k/text())')).toBe('<two>');
    expect(xpathString(document, 'string(//comment())')).toBe('no');
  });

  test('number rejects exponent', () => {
    const document = xml('<r>4e2</r>');
    expect(xpathString(document, 'number(/r)')).toBe('NaN');
  });

  test('name functions without argument', () => {
    const document = xml('<r id="a" xmlns:m="urn:m"><m:box id="b"><box id="c"/></m:box></r>');
    expect(xpathIds(document, "//*[name()='m:box']")).toEqual(['b']);
    expect(xpathIds(document, "//*[local-name()='box']")).toEqual(['b', 'c']);
    expect(xpathIds(document, "//box/ancestor-or-self::*[local-name()='box'][last()]")).toEqual([
      'b',
    ]);
    expect(xpathIds(document, '//box/ancestor::*[1]')).toEqual(['b']);
  });
});

describe('the DOM', () => {
  test('urls resolve against base', () => {
    const document = html(
      '<!DOCTYPE html><base href="https://shop.example/en/cat/"><base href="https://ignored.example/"><a href="../item 1?x=1#top"></a><map><area href="?p=2"></map><img src="//cdn.example/i.png"><input type="image" src="/go.png"><form action="find"></form>',
    );
    expect(document.querySelector('a').href).toBe('https://shop.example/en/item%201?x=1#top');
    expect(document.querySelector('area').href).toBe('https://shop.example/en/cat/?p=2');
    expect(document.querySelector('img').src).toBe('https://cdn.example/i.png');
    expect(document.querySelector('input').src).toBe('https://shop.example/go.png');
    expect(document.querySelector('form').action).toBe('https://shop.example/en/cat/find');
  });

  test('table implicit tbody and rows', () => {
    const document = html(
      '<!DOCTYPE html><table><tfoot><tr id="f"><td></tfoot><tr id="b"><th><td><table><tr id="inner"><td></table></tr><thead><tr id="h"><th></table>',
    );
    const table = document.querySelector('table');
    expect(table.tBodies.length).toBe(1);
    expect(Array.from(table.rows, (r) => [r.id, r.rowIndex, r.cells.length])).toEqual([
      ['h', 0, 1],
      ['b', 1, 2],
      ['f', 2, 1],
    ]);
  });

  test('classlist extra whitespace', () => {
    const document = html('<!DOCTYPE html><p class=" card   wide\n\tcard new "></p>');
    const p = document.querySelector('p');
    expect(Array.from(p.classList)).toEqual(['card', 'wide', 'new']);
    expect(p.classList.length).toBe(3);
    expect(p.classList.contains('')).toBe(false);
    expect(p.className).toBe(' card   wide\n\tcard new ');
  });

  test('innerhtml svg with xlink', () => {
    const document = html('<!DOCTYPE html><div></div>');
    const div = document.querySelector('div');
    div.innerHTML =
      '<svg xmlns:xlink="http://www.w3.org/1999/xlink" viewbox="0 0 4 4"><use xlink:href="#dot"/></svg>';
    const svg = div.firstChild;
    expect(div.innerHTML).toBe(
      '<svg xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 4 4"><use xlink:href="#dot"></use></svg>',
    );
    expect(svg.attributes[0].namespaceURI).toBe('http://www.w3.org/2000/xmlns/');
    expect(svg.firstChild.getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('#dot');
  });
});

describe('serialising', () => {
  test('prefix redeclared on later branch', () => {
    const document = xml('<r><k/></r>');
    const root = document.documentElement;
    root.insertBefore(document.createElementNS('urn:u', 'u:one'), root.firstChild);
    root.lastChild.appendChild(document.createElementNS('urn:u', 'u:two'));
    expect(new XMLSerializer().serializeToString(root)).toBe(
      '<r><u:one xmlns:u="urn:u"/><k><u:two xmlns:u="urn:u"/></k></r>',
    );
  });

  test('xml innerhtml escapes attributes', () => {
    const document = xml('<r><n label="salt &amp; &quot;lime&quot; &lt;1"/></r>');
    expect(document.documentElement.innerHTML).toBe(
      '<n label="salt &amp; &quot;lime&quot; &lt;1"/>',
    );
  });

  test('svg style text is escaped', () => {
    const document = html(
      '<!DOCTYPE html><body><style>p > b{}</style><svg><style>g &gt; text{}</style></svg>',
    );
    expect(document.body.innerHTML).toBe(
      '<style>p > b{}</style><svg><style>g &gt; text{}</style></svg>',
    );
  });
});
