import { JSDOM as RealJSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { JSDOM } from '../../../src/compat/jsdom/index.js';

const PAGE = '<!DOCTYPE html><title>T</title><a href="b">x</a><noscript><p>n</noscript>';
const url = 'https://site.example/a/';

test.each([
  ['no arguments', (Class) => new Class().serialize()],
  ['serialize', (Class) => new Class(PAGE).serialize()],
  ['url', (Class) => new Class(PAGE, { url }).window.document.querySelector('a').href],
  ['document.location', (Class) => new Class(PAGE, { url }).window.document.location.href],
  ['defaultView', (Class) => new Class(PAGE).window.document.defaultView.document.title],
  ['location', (Class) => new Class(PAGE, { url }).window.location.pathname],
  [
    'bytes',
    (Class) =>
      new Class(Buffer.from([0xc0]), { contentType: 'text/html; charset=koi8-r' }).serialize(),
  ],
  [
    'XML',
    (Class) =>
      new Class('<?xml version="1.0"?><!--c--><A><b/></A>', {
        contentType: 'text/xml',
      }).serialize(),
  ],
  [
    'SVG',
    (Class) => new Class('<svg/>', { contentType: 'image/svg+xml' }).window.document.contentType,
  ],
  [
    'fragment',
    (Class) => Array.from(Class.fragment('<td>a</td><td>b').childNodes, (node) => node.outerHTML),
  ],
  [
    'constructors',
    (Class) => {
      const { document, Node, NodeFilter, HTMLAnchorElement, DOMParser, XPathResult } = new Class(
        PAGE,
      ).window;
      const { title } = new DOMParser().parseFromString(PAGE, 'text/html');
      const constants = [Node.TEXT_NODE, NodeFilter.SHOW_TEXT, XPathResult.STRING_TYPE];
      return [title, constants, document.links[0] instanceof HTMLAnchorElement];
    },
  ],
  [
    'beforeParse',
    (Class) => new Class('', { beforeParse: (window) => (window.mark = 1) }).window.self.mark,
  ],
])('answers as jsdom does: %s', (_, run) => {
  expect(run(JSDOM)).toEqual(run(RealJSDOM));
});

test('includeNodeLocations gives nodes their location', () => {
  const { document } = new JSDOM('\n<p>', { includeNodeLocations: true }).window;
  expect(document.querySelector('p').location).toMatchObject({ line: 2, column: 1 });
});

test('says plainly what it cannot do', async () => {
  expect(() => new JSDOM('', { runScripts: 'dangerously' })).toThrow(/runs no scripts/);
  expect(() => new JSDOM('', { resources: 'usable' })).toThrow(/loads no resources/);
  expect(() => new JSDOM('', { contentType: 'text/plain' })).toThrow(RangeError);
  expect(() => new JSDOM('', { url: 'relative' })).toThrow(/absolute URL/);
  await expect(JSDOM.fromURL(url)).rejects.toThrow(/opens no connection/);
  await expect(JSDOM.fromFile('page.html')).rejects.toThrow(/opens no file/);
});
