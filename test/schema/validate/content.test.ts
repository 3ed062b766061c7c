import { describe, expect, test } from 'vitest';
import { compileSchema } from '../../../src/schema/index.js';
import { childrenOf, codesOf, messagesOf, modelled, XSI, xsd } from '../support.js';

const holding = (content, attributes = '') =>
  compileSchema(
    xsd(`<element name="r"><complexType>${content}</complexType></element>`, attributes),
  );

test.each([
  ['abcd', 'acd', ['<r> needs <b> before <c>']],
  ['abcd', 'ad', ['<r> needs <b> and <c> before <d>']],
  ['abcd', 'acbd', ['<r> needs <b> before <c>']],
  ['abcd', 'adbc', ['<r> needs <b> and <c> before <d>']],
  ['abcd', 'axbcd', ['<x> is not allowed in <r>. Expected <b>']],
  ['abcd', 'abbcd', ['<b> is not allowed here: <r> already has it once. Expected <c>']],
  ['abcd', 'ab', ['<r> ends too soon: it still needs <c> and <d>']],
  ['abcde', 'bce', ['<r> needs <a> before <b>', '<r> needs <d> before <e>']],
  [
    'a?b?c?',
    'cab',
    ['<a> is not allowed here: it must come before <c>. Nothing more may come here'],
  ],
  ['(a|b)c', '', ['<r> is empty, but needs one of <a> or <b>, and then <c>']],
  [
    '(a|b)c',
    'abc',
    ['<b> is not allowed here: <r> may have it or <a>, but not both. Expected <c>'],
  ],
  ['a{2,3}b', 'ab', ['<r> needs another <a> before <b>']],
  ['(ab)+', 'aab', ['<r> needs <b> before <a>']],
  ['(ab)+', 'abb', ['<r> needs another <a> before <b>']],
])('by %s, the children %s', (model, letters, messages) => {
  expect(messagesOf(compileSchema(modelled(model)), childrenOf(letters))).toEqual(messages);
});

describe('a wrong name', () => {
  const schema = holding(
    `<sequence><element name="price" type="xs:int"/><element name="count" type="xs:int"/><any minOccurs="0"/></sequence>`,
    'targetNamespace="urn:t" elementFormDefault="qualified"',
  );

  test('is given the near one, which is then not missed', () => {
    expect(messagesOf(schema, '<t:r xmlns:t="urn:t"><t:prize/><t:count>x</t:count></t:r>')).toEqual(
      [
        '<t:prize> is not allowed in <t:r>. Did you mean <t:price>?',
        '<t:count>: "x" is not a whole number',
      ],
    );
  });

  test('or the right namespace', () => {
    expect(messagesOf(schema, '<t:r xmlns:t="urn:t"><t:price>1</t:price><count/></t:r>')).toEqual([
      '<count> is not allowed in <t:r>: it is in no namespace, and must be in the namespace "urn:t". Write <t:count>',
    ]);
  });

  test('a misplaced element still has its value checked', () => {
    const markup = '<r xmlns="urn:t"><count>x</count><price>1</price></r>';
    expect(codesOf(schema, markup)).toEqual(['missing-element', 'invalid-value']);
  });
});

test('all takes any order, once each', () => {
  const schema = holding(
    '<all><element name="a"/><element name="b"/><element name="c" minOccurs="0"/></all>',
  );
  const codes = ['ba', 'bca', 'c', 'aba'].map((letters) => codesOf(schema, childrenOf(letters)));
  expect(codes).toEqual([[], [], ['missing-element'], ['unexpected-element']]);
});

test.each([
  ['skip', []],
  ['lax', ['unexpected-attribute']],
  ['strict', ['undeclared-element', 'unexpected-attribute']],
])('a %s wildcard', (processing, codes) => {
  const schema = holding(
    `<sequence><any processContents="${processing}" minOccurs="0"/></sequence>`,
  );
  expect(codesOf(schema, '<r><x><r bad=""/></x></r>')).toEqual(codes);
});

test.each([
  ['default="x"', 'none', '', ['invalid-type']],
  ['default="x"', 'some', '<a/>', []],
  ['default="x"', 'some', ' ', []],
  ['default="x"', 'prose', '', []],
  ['fixed="x"', 'none', '', ['invalid-type']],
  ['fixed="x"', 'some', '<a/>', ['invalid-type']],
  ['fixed="x"', 'prose', 'x', []],
])('an element with %s and the xsi:type %s, holding "%s"', (preset, type, content, codes) => {
  const schema = compileSchema(
    xsd(`<element name="r" ${preset}/><complexType name="none"/><complexType name="prose" mixed="true"/>
      <complexType name="some"><sequence><element name="a" minOccurs="0"/></sequence></complexType>`),
  );
  expect(codesOf(schema, `<r ${XSI} xsi:type="${type}">${content}</r>`)).toEqual(codes);
});

test('text is allowed only where the type has it', () => {
  const elements = compileSchema(modelled('a?'));
  expect(messagesOf(elements, '<r> one <a/> two </r>')).toEqual([
    '<r> may hold only elements, but has the text "one"',
  ]);
  expect(messagesOf(holding(''), '<r> </r>')).toEqual(['<r> must be empty, but has white space']);
});

test.each([
  ['a{30000}', 30_000, 30_000],
  ['(a{2,3}){9000,10000}', 18_000, 30_000],
  ['(a{2,3}b?){9000,10000}', 18_000, 30_000],
  ['((a{1,30}b?){1,30}c?){1,30}', 1, 27_000],
])('%s is counted exactly', (model, least, most) => {
  const schema = compileSchema(modelled(model));
  const codes = [least - 1, least, most, most + 1].map((count) =>
    codesOf(schema, childrenOf('a'.repeat(count))),
  );
  expect(codes).toEqual([['missing-element'], [], [], ['unexpected-element']]);
});

test('counts of any size compile', () => {
  const schema = compileSchema(
    modelled('((a{1,999999}b?){1,999999}c?){1,99999999999999999999999}'),
  );
  expect(schema.validate(childrenOf('aabaca'))).toEqual([]);
});
