import { describe, expect, test } from 'vitest';
import * as ryoba from '../../../src/index.js';
import { Node, parseHTML, parseXML } from '../../../src/index.js';
import { bodyOf, names, rootOf } from '../support.js';

const EVERY_KIND = '<!DOCTYPE r><r a="1">t<![CDATA[c]]><?p d?><!--n--></r>';

test('each kind of node has its class, type, name, value and text', () => {
  const document = parseXML(EVERY_KIND);
  const root = document.documentElement;
  const [text, cdata, instruction, comment] = root.childNodes;
  for (const [node, className, ...facts] of [
    [root, 'Element', 1, 'r', null, 'tc'],
    [root.attributes[0], 'Attr', 2, 'a', '1', '1'],
    [text, 'Text', 3, '#text', 't', 't'],
    [cdata, 'CDATASection', 4, '#cdata-section', 'c', 'c'],
    [instruction, 'ProcessingInstruction', 7, 'p', 'd', 'd'],
    [comment, 'Comment', 8, '#comment', 'n', 'n'],
    [document, 'Document', 9, '#document', null, null],
    [document.doctype, 'DocumentType', 10, 'r', null, null],
    [document.createDocumentFragment(), 'DocumentFragment', 11, '#document-fragment', null, ''],
  ]) {
    expect(node).toBeInstanceOf(new Map(Object.entries(ryoba)).get(className));
    expect(String(node)).toBe(`[object ${className}]`);
    expect([node.nodeType, node.nodeName, node.nodeValue, node.textContent]).toEqual(facts);
    expect(node.ownerDocument).toBe(node === document ? null : document);
    expect(node.cloneNode(true).isEqualNode(node)).toBe(true);
  }
});

test('the constants are on the classes and on the nodes', () => {
  expect([Node.TEXT_NODE, ryoba.Element.TEXT_NODE, bodyOf('').TEXT_NODE]).toEqual([3, 3, 3]);
  expect(parseHTML('').DOCUMENT_POSITION_CONTAINED_BY).toBe(16);
});

test('element siblings and children pass over other nodes', () => {
  const body = bodyOf('1<a></a>2<!--3--><b></b>4');
  const [a, b] = body.children;
  expect(names([body.firstElementChild, body.lastElementChild])).toBe('A B');
  expect(a.nextSibling.nextElementSibling).toBe(b);
  expect(b.previousElementSibling).toBe(a);
  expect(b.nextElementSibling).toBeNull();
  expect(body.childElementCount).toBe(2);
  expect(body.parentElement.parentElement).toBeNull();
  expect([a.isConnected, a.cloneNode().isConnected]).toEqual([true, false]);
});

test('textContent reads only its own subtree, and is written as text', () => {
  const body = bodyOf('<p>a<b>b<i></i></b><!--no--><template>no</template>c</p>after');
  const p = body.firstChild;
  expect(p.textContent).toBe('abc');
  p.textContent = '<b>';
  expect(p.innerHTML).toBe('&lt;b&gt;');
  p.textContent = undefined;
  expect(p.hasChildNodes()).toBe(false);
});

test('normalize joins text, drops empty text and leaves CDATA', () => {
  const root = rootOf('<r><k/><![CDATA[c]]></r>');
  root.firstChild.append('', 'a', '', 'b');
  root.append('d', 'e');
  root.prepend('');
  root.normalize();
  expect(names(root.childNodes)).toBe('k #cdata-section #text');
  expect(Array.from(root.firstChild.childNodes, (text) => text.data)).toEqual(['ab']);
});

describe('cloneNode', () => {
  test('shares nothing with the original', () => {
    const div = bodyOf('<div id="a"><template><b>x</b></template></div>').firstChild;
    const copy = div.cloneNode(true);
    copy.id = 'b';
    copy.firstChild.content.firstChild.append('y');
    expect(div.outerHTML).toBe('<div id="a"><template><b>x</b></template></div>');
    expect(copy.outerHTML).toBe('<div id="b"><template><b>xy</b></template></div>');
    expect(div.firstChild.cloneNode().outerHTML).toBe('<template></template>');
  });

  test('of a document keeps its address and mode, and owns its nodes', () => {
    const copy = parseHTML('<p>', { url: 'https://example.com/' }).cloneNode(true);
    expect([copy.URL, copy.compatMode]).toEqual(['https://example.com/', 'BackCompat']);
    expect(copy.body.firstChild.ownerDocument).toBe(copy);
  });
});

test.for([
  ['<r a="1" b="2"/>', '<r b="2" a="1"/>', true],
  ['<r a="1" b="2"/>', '<r b="1" a="2"/>', false],
  ['<r a="1"/>', '<r/>', false],
  ['<r><a/><b/></r>', '<r><a><b/></a></r>', false],
  ['<r><a/></r>', '<r><a/><a/></r>', false],
  ['<r>a</r>', '<r><![CDATA[a]]></r>', false],
  ['<r><?a x?></r>', '<r><?b x?></r>', false],
])('isEqualNode of %s and %s is %s', ([left, right, expected]) => {
  expect(rootOf(left).isEqualNode(rootOf(right))).toBe(expected);
  expect(rootOf(right).isEqualNode(rootOf(left))).toBe(expected);
});

test('compareDocumentPosition', () => {
  const root = rootOf('<r x="" y=""><a><c/></a><b/></r>');
  const [a, b] = root.children;
  const [x, y] = root.attributes;
  const bothWays = (p, q) => [p.compareDocumentPosition(q), q.compareDocumentPosition(p)];
  expect(bothWays(a, a)).toEqual([0, 0]);
  expect(bothWays(a.firstChild, b)).toEqual([4, 2]);
  expect(bothWays(root, a.firstChild)).toEqual([20, 10]);
  expect(bothWays(root, x)).toEqual([20, 10]);
  expect(bothWays(x, a)).toEqual([4, 2]);
  expect(bothWays(x, y)).toEqual([36, 34]);
  expect(bothWays(a, a.cloneNode()).sort()).toEqual([35, 37]);
});

test('namespace look-ups see the nearest declaration', () => {
  const root = rootOf('<r xmlns="urn:r" xmlns:a="urn:a"><k xmlns="" xmlns:a="urn:b">t</k></r>');
  const text = root.firstChild.firstChild;
  expect(root.ownerDocument.lookupNamespaceURI('a')).toBe('urn:a');
  expect(text.lookupNamespaceURI('a')).toBe('urn:b');
  expect(text.lookupNamespaceURI('')).toBeNull();
  expect(text.lookupNamespaceURI('xml')).toBe('http://www.w3.org/XML/1998/namespace');
  expect(root.attributes[0].lookupPrefix('urn:a')).toBe('a');
  expect(root.lookupPrefix('urn:r')).toBeNull();
  expect([root.isDefaultNamespace('urn:r'), text.isDefaultNamespace('')]).toEqual([true, true]);
});

test('location is there only when asked for', () => {
  const source = '<r>\n <a b="c">d</a></r>';
  const a = parseXML(source, { locations: true }).documentElement.firstElementChild;
  const sourceOf = ({ location }) => source.slice(location.start, location.end);
  expect([a, a.attributes[0], a.firstChild].map(sourceOf)).toEqual([
    '<a b="c">d</a>',
    'b="c"',
    'd',
  ]);
  expect(a.location).toMatchObject({ line: 2, column: 2 });
  expect(a.cloneNode().location).toBeNull();
  expect(rootOf(source).location).toBeNull();
});
