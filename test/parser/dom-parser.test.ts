import { expect, test } from 'vitest';
import { DOMParser } from '../../src/index.js';

const parse = (markup, type) => new DOMParser().parseFromString(markup, type);

test.each(['text/html', 'text/xml', 'application/xml', 'application/xhtml+xml', 'image/svg+xml'])(
  'reads %s',
  (type) => {
    const document = parse('<b>x</b>', type);
    expect([document.contentType, document.querySelector('b').textContent]).toEqual([type, 'x']);
  },
);

test('answers bad XML with a parsererror document', () => {
  const root = parse('<a>\n<b></a>', 'text/xml').documentElement;
  expect(root.localName).toBe('parsererror');
  expect(root.namespaceURI).toBe('http://www.mozilla.org/newlayout/xml/parsererror.xml');
  expect(root.textContent).toContain('line 2');
});

test('converts its markup to a string, and refuses other types', () => {
  expect(parse(null, 'text/html').body.textContent).toBe('null');
  expect(() => parse('', 'text/plain')).toThrow(TypeError);
  expect(() => parse('')).toThrow(/text\/html, text\/xml/);
});

test('innerHTML in XML takes prefixes from its element, and throws a SyntaxError', () => {
  const root = parse('<a xmlns:p="urn:p"/>', 'text/xml').documentElement;
  root.innerHTML = '<p:b/>';
  expect(() => (root.innerHTML = '<b>')).toThrow(
    expect.objectContaining({ name: 'SyntaxError', code: 12 }),
  );
  expect(root.firstChild.namespaceURI).toBe('urn:p');
});
