import { expect, test } from 'vitest';
import { parseHTML, parseXML, XPathEvaluator, XPathResult } from '../../../src/index.js';

const page = () => parseHTML('<p>1</p><p>2</p><svg></svg>');
const named = (name) => expect.objectContaining({ name });

test.each([
  ['count(//p)', XPathResult.ANY_TYPE, 'numberValue', 2],
  ['//p', XPathResult.NUMBER_TYPE, 'numberValue', 1],
  ['//P', XPathResult.STRING_TYPE, 'stringValue', '1'],
  ['//svg', XPathResult.BOOLEAN_TYPE, 'booleanValue', false],
  ['//p', XPathResult.ANY_TYPE, 'resultType', XPathResult.UNORDERED_NODE_ITERATOR_TYPE],
  ['//p', XPathResult.UNORDERED_NODE_SNAPSHOT_TYPE, 'snapshotLength', 2],
  ['//x', XPathResult.ANY_UNORDERED_NODE_TYPE, 'singleNodeValue', null],
])('%s as type %i has %s %j', (expression, type, member, expected) => {
  const document = page();
  expect(document.evaluate(expression, document, null, type)[member]).toBe(expected);
});

test('a change ends an iterator, but not a snapshot', () => {
  const document = page();
  const expression = new XPathEvaluator().createExpression('//p');
  const iterator = expression.evaluate(document, XPathResult.ORDERED_NODE_ITERATOR_TYPE);
  const snapshot = expression.evaluate(document, iterator.ORDERED_NODE_SNAPSHOT_TYPE);
  iterator.iterateNext().remove();
  expect([iterator.invalidIteratorState, snapshot.invalidIteratorState]).toEqual([true, false]);
  expect(() => iterator.iterateNext()).toThrow(named('InvalidStateError'));
  expect([snapshot.snapshotItem(0).textContent, snapshot.snapshotItem(2)]).toEqual(['1', null]);
});

test('prefixes come from the resolver alone', () => {
  const document = parseXML('<r xmlns:a="urn:a"><a:x/></r>');
  const count = (resolver) => document.evaluate('count(//a:x)', document, resolver).numberValue;
  expect(count(document.createNSResolver(document))).toBe(1);
  expect(count(() => 'urn:b')).toBe(0);
  expect(() => count(null)).toThrow(named('NamespaceError'));
});

test.each(['//p[', 'ends-with("a", "b")', '//*:p', 'count(1)'])('%s is a SyntaxError', (text) => {
  const document = page();
  expect(() => document.evaluate(text, document)).toThrow(named('SyntaxError'));
});

test('a wrong type or context is refused', () => {
  const document = page();
  const { FIRST_ORDERED_NODE_TYPE } = XPathResult;
  expect(() => document.evaluate('1', document, null, FIRST_ORDERED_NODE_TYPE)).toThrow(TypeError);
  expect(() => document.evaluate('1', document).stringValue).toThrow(TypeError);
  expect(() => document.evaluate('1', null)).toThrow(TypeError);
  expect(() => document.evaluate('1', document.createDocumentFragment())).toThrow(
    named('NotSupportedError'),
  );
});

test('id() knows the attributes that a DTD declares', () => {
  const document = parseXML(
    '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]><r><a k="x"/><b id="y" k="z"/></r>',
  );
  expect(document.xpath('id("z y x")').map((node) => node.nodeName)).toEqual(['a', 'b']);
});

test.each([
  ['data', (text) => (text.data = 'x')],
  ['nodeValue', (text) => (text.nodeValue = 'x')],
  ['textContent', (text) => (text.textContent = 'x')],
  ['appendData', (text) => text.appendData('x')],
  ['deleteData', (text) => text.deleteData(0, 1)],
  ['a comment', (text) => (text.nextSibling.data = 'x')],
  ['an instruction', (text) => text.parentNode.lastChild.setAttribute('a', 'b')],
])('a change by %s ends an iterator', (_, change) => {
  const document = parseXML('<r>text<!--c--><?p?></r>');
  const result = document.evaluate('//text()', document);
  change(document.documentElement.firstChild);
  expect(result.invalidIteratorState).toBe(true);
});
