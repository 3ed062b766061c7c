import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, parseXML } from '../../src/index.js';

describe.each([parseHTML, parseHTMLFragment, parseXML])('$name', (parse) => {
  const padded = new TextEncoder().encode('xx<b>é</b>xx');
  const exact = padded.slice(2, -2);

  test.each([
    ['a Buffer', Buffer.from(exact)],
    ['part of an array', padded.subarray(2, -2)],
    ['a DataView', new DataView(padded.buffer, 2, exact.length)],
    ['an ArrayBuffer', exact.buffer],
    ["another realm's array", runInNewContext(`Uint8Array.of(${exact})`)],
    ["another realm's buffer", runInNewContext(`Uint8Array.of(${exact}).buffer`)],
  ])('reads %s', (_, input) => expect(parse(input).querySelector('b').textContent).toBe('é'));

  test.each([
    [undefined, /takes a string, a Uint8Array or an ArrayBuffer, but got undefined/],
    [42, /got a number/],
    [new Response(''), /a Response: await its arrayBuffer\(\) first/],
    [Promise.resolve(''), /a Promise: await it first/],
    [Readable.from([]), /use parseStream/],
  ])('says what to pass instead of a wrong input (%#)', (input, message) => {
    expect(() => parse(input)).toThrow(TypeError);
    expect(() => parse(input)).toThrow(message);
  });

  test.each([
    ['utf-8', /options as an object/],
    [{ charset: 'utf-8' }, /no option "charset": use url, encoding/],
    [{ encoding: 'klingon' }, /Unknown encoding "klingon"/],
    [{ url: 'page.html' }, /absolute URL/],
    [{ onError: [] }, /onError must be a function/],
    [{ limits: { size: 1 } }, /limits has no option/],
  ])('refuses the options %j', (options, message) => {
    expect(() => parse('<b/>', options)).toThrow(message);
  });

  test('keeps to limits.inputSize', () => {
    const limits = { inputSize: 8 };
    expect(parse('<b>x</b>', { limits }).querySelector('b').textContent).toBe('x');
    expect(() => parse('<b>xy</b>', { limits })).toThrow(
      expect.objectContaining({ limit: 'inputSize' }),
    );
  });
});

test('a label or header of white space is read in linear time', () => {
  const spaces = ' '.repeat(500_000);
  const page = Buffer.from(`<meta charset="${spaces}é">`);
  expect(parseHTML(page, { contentType: `text/html;${spaces}` }).characterSet).toBe('UTF-8');
});

test('the url and an XML content type reach the document', () => {
  const document = parseXML('<a/>', {
    url: 'HTTP://example.com',
    contentType: 'Image/SVG+xml; a=b',
  });
  expect([document.URL, document.contentType]).toEqual(['http://example.com/', 'image/svg+xml']);
  expect(parseXML('<a/>', { contentType: 'text/html' }).contentType).toBe('application/xml');
  expect(parseHTML('', { contentType: null }).contentType).toBe('text/html');
});
