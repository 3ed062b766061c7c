import { expect, test } from 'vitest';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../../src/base/namespaces.js';
import { parseXML } from '../../../src/index.js';
import { placed, read, trace } from './trace.js';

const withoutDeclarations = (markup) => markup.replace(/ \{[^}]*\}xmlns[^\]]*\]/g, '');

test.for([
  ['<a xmlns="u" b="1"><a xmlns=""/><a/></a>', '<{u}a b=[1]><a></><{u}a></></>'],
  ['<p:a p:b="1" b="2" xmlns:p="u"/>', '<{u}p:a {u}p:b=[1] b=[2]></>'],
  ['<a xmlns:p="u"><p:b xmlns:p="v"></p:b><p:b/></a>', '<a><{v}p:b></><{u}p:b></></>'],
  ['<__proto__:a xmlns:__proto__="u"/>', '<{u}__proto__:a></>'],
  ['<a xml:lang="en"/>', `<a {${XML_NAMESPACE}}xml:lang=[en]></>`],
])('%s', ([source, expected]) => {
  expect(withoutDeclarations(read(source))).toBe(expected);
});

test.for([
  ['<a><b xmlns:p="u"/><p:c/></a>', 'undeclared-prefix@20'],
  ['<a constructor:b="1"/>', 'undeclared-prefix@3'],
  ['<xmlns:a/>', 'undeclared-prefix@1'],
  ['<a xmlns:p=""/>', 'invalid-namespace@3'],
  ['<a xmlns:xml="u"/>', 'invalid-namespace@3'],
  [`<a xmlns="${XML_NAMESPACE}"/>`, 'invalid-namespace@3'],
  [`<a xmlns:p="${XMLNS_NAMESPACE}"/>`, 'invalid-namespace@3'],
  ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', 'duplicate-attribute@34'],
])('refuses %s', ([source, expected]) => {
  expect(placed(trace(source).thrown)).toBe(expected);
});

test('a context makes the input content, with its namespaces in scope', () => {
  const { documentElement } = parseXML('<a xmlns="u" xmlns:p="v"><p:b xmlns:p="w"/></a>');
  const context = documentElement.firstChild;
  expect(read(' x<c/><p:d/>&lt;', {}, context)).toBe(' x<{u}c></><{w}p:d></><');
  expect(trace('</p:b>', {}, context).thrown.code).toBe('stray-end-tag');
  expect(trace('<!DOCTYPE a>', {}, context).thrown.code).toBe('misplaced-doctype');
});

test('a context in no namespace does not hide the default namespace', () => {
  const document = parseXML('<a xmlns="u"/>');
  const context = document.documentElement.appendChild(document.createElement('b'));
  expect(read('<c/>', {}, context)).toBe('<{u}c></>');
});

test('the children of an XHTML template go into its content', () => {
  const source = '<p xmlns="http://www.w3.org/1999/xhtml"><template><b/></template><i/></p>';
  const document = parseXML(source);
  const { firstChild: template, lastChild } = document.documentElement;
  expect([template.firstChild, template.content.firstChild.localName]).toEqual([null, 'b']);
  expect(template.content.firstChild.ownerDocument).not.toBe(document);
  expect([lastChild.localName, lastChild.ownerDocument === document]).toEqual(['i', true]);
});
