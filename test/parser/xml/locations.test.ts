import { expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';

function locate(source, options = {}) {
  const document = parseXML(source, { locations: true, ...options });
  const sourceOf = ({ location }) => location && source.slice(location.start, location.end);
  const contentOf = ({ location }) => source.slice(location.contentStart, location.contentEnd);
  return { document, root: document.documentElement, sourceOf, contentOf };
}

test('every kind of node has its exact span, before line ends are normalised', () => {
  const content = ['\r\n x&amp;😀\r', '<![CDATA[\r\n]]>', '<!--\r\n-->', '<?p d?>', '<b\r\n/>'];
  const attributes = ['b = "&lt;\r\n"', "xmlns:p='u'", 'p:c=""'];
  const doctype = '<!DOCTYPE a [\r\n]>';
  const element = `<a ${attributes.join('\r\n')} >${content.join('')}</a\r\n>`;
  const { document, root, sourceOf, contentOf } = locate(`\r\n${doctype}\r\n${element}\r\n`);
  expect(Array.from(document.childNodes, sourceOf)).toEqual([doctype, element]);
  expect(Array.from(root.childNodes, sourceOf)).toEqual(content);
  expect(Array.from(root.attributes, sourceOf)).toEqual(attributes);
  expect([contentOf(root), contentOf(root.lastChild)]).toEqual([content.join(''), '']);
  expect(root.location).toMatchObject({ line: 4, column: 1 });
  expect(root.attributes[0].location).toMatchObject({ line: 4, column: 4 });
});

test('what comes from an entity points at the reference, and a default points nowhere', () => {
  const subset = '<!ENTITY e "x<b c=\'1\'>&f;</b>"><!ENTITY f "y"><!ATTLIST a d CDATA "1">';
  const { root, sourceOf } = locate(`<!DOCTYPE a [${subset}]><a>1&e;2&f;</a>`);
  const b = root.childNodes[1];
  expect(Array.from(root.childNodes, sourceOf)).toEqual(['1&e;', '&e;', '2&f;']);
  expect([b.attributes[0], b.firstChild, root.attributes[0]].map(sourceOf)).toEqual([
    '&e;',
    '&e;',
    null,
  ]);
});

test('an element with no end tag ends where it was closed', () => {
  const { root, sourceOf, contentOf } = locate('<a><b c=1>x</a>', { recover: true });
  const b = root.firstChild;
  expect([sourceOf(b), contentOf(b), sourceOf(b.attributes[0])]).toEqual(['<b c=1>x', 'x', 'c=1']);
});

test('there are none unless asked for', () => {
  expect(parseXML('<a/>').documentElement.location).toBeNull();
});
