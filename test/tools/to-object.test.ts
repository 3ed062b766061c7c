import { describe, expect, test } from 'vitest';
import { parseHTMLFragment, parseXML } from '../../src/index.js';
import { toObject } from '../../src/tools/index.js';

const convert = (xml, options?) => toObject(parseXML(xml), options);

describe('toObject', () => {
  test.each([
    ['<a/>', { a: '' }],
    ['<!--c--><a> 007 </a>', { a: '007' }],
    ['<a id="1">x<![CDATA[<y>]]><!--c-->z</a>', { a: { '@id': '1', '#text': 'x<y>z' } }],
    ['<a>\n <b>1</b>\n <c/>\n <b>2</b>\n</a>', { a: { b: ['1', '2'], c: '' } }],
    ['<a>one <b/>two</a>', { a: { b: '', '#text': 'one two' } }],
    ['<a>12<b/>34</a>', { a: { b: '', '#text': '12 34' } }],
    ['<a><b/>1<b/><b/>2<b/> 3<!--c-->4</a>', { a: { b: ['', '', '', ''], '#text': '1 2 34' } }],
    ['<t xml:space="preserve">Hand </t>', { t: { '@xml:space': 'preserve', '#text': 'Hand ' } }],
    [
      '<a xml:space="preserve">\n<b> </b>\n<c xml:space="default"> x </c></a>',
      { a: { '@xml:space': 'preserve', b: ' ', c: { '@xml:space': 'default', '#text': 'x' } } },
    ],
    ['<p:a xmlns:p="u" p:x="1"/>', { 'p:a': { '@xmlns:p': 'u', '@p:x': '1' } }],
  ])('converts %j', (xml, expected) => {
    expect(convert(xml)).toEqual(expected);
  });

  test('takes an element or a fragment', () => {
    expect(toObject(parseXML('<a><b>1</b><c/></a>').querySelector('b'))).toEqual({ b: '1' });
    expect(toObject(parseHTMLFragment('x<B>1</B><b>2</b>'))).toEqual({
      b: ['1', '2'],
      '#text': 'x',
    });
  });

  test('keeps the white space that an ancestor or a pre asks for', () => {
    const inner = parseXML('<a xml:space="preserve"><b> 1 </b></a>').querySelector('b');
    expect(toObject(inner)).toEqual({ b: ' 1 ' });
    expect(toObject(parseHTMLFragment('<pre> 1</pre><p> 2'))).toEqual({ pre: ' 1', p: '2' });
  });

  test('makes arrays of the names given, or of all', () => {
    const xml = '<a><b-c>1</b-c><d>2</d></a>';
    expect(convert(xml, { arrays: ['b-c'] })).toEqual({ a: { 'b-c': ['1'], d: '2' } });
    expect(convert(xml, { arrays: ['bC'], camelCase: true })).toEqual({ a: { bC: ['1'], d: '2' } });
    expect(convert(xml, { arrays: true })).toEqual({ a: { 'b-c': ['1'], d: ['2'] } });
  });

  test.each([
    ['first-name', 'firstName'],
    ['FIRST_NAME', 'firstName'],
    ['FirstName', 'firstName'],
    ['pubDate', 'pubDate'],
    ['XMLParser', 'xmlParser'],
    ['ISBN', 'isbn'],
    ['_', '_'],
  ])('writes %s as %s', (name, key) => {
    expect(convert(`<${name} ${name}="1"/>`, { camelCase: true })).toEqual({
      [key]: { [`@${key}`]: '1' },
    });
  });

  test('keeps both values when keys collide', () => {
    const options = { attributePrefix: '', textKey: 'id' };
    expect(convert('<a id="1"><id>2</id>3</a>', options)).toEqual({ a: { id: ['1', '2', '3'] } });
  });

  test('converts values only when asked', () => {
    const numbers = (text, name) => (name === 'n' ? Number(text) : text);
    expect(convert('<a n="1"><n>2</n><s>3</s></a>', { convert: numbers })).toEqual({
      a: { '@n': 1, n: 2, s: '3' },
    });
  });

  test('keeps white space in text, but not between elements, with trim off', () => {
    expect(convert('<a> <b> x </b> </a>', { trim: false })).toEqual({ a: { b: ' x ' } });
  });

  test('treats __proto__ and constructor as any other names', () => {
    const result = convert('<a><__proto__><x>1</x></__proto__><constructor/></a>');
    expect(JSON.stringify(result)).toBe('{"a":{"__proto__":{"x":"1"},"constructor":""}}');
  });

  test('handles any depth', () => {
    let value = convert(`${'<a>'.repeat(50_000)}x${'</a>'.repeat(50_000)}`);
    for (let depth = 0; depth < 50_000; depth++) value = value.a;
    expect(value).toBe('x');
  });

  test('refuses markup', () => {
    expect(() => toObject('<a/>')).toThrow('toObject takes a document or an element');
    expect(() => toObject(parseXML('<a/>'), { arrays: 'a' })).toThrow('an array of names');
  });
});
