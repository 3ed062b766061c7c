import { expect, test } from 'vitest';
import {
  Comment,
  Document,
  DocumentFragment,
  parseHTML,
  parseXML,
  ProcessingInstruction,
  Text,
  XMLDocument,
} from '../../../src/index.js';
import { expectDOMException, names } from '../support.js';

const HTML = 'http://www.w3.org/1999/xhtml';

test('createElement depends on the kind of document', () => {
  const xhtml = parseXML('<r/>', { contentType: 'application/xhtml+xml' });
  const made = [parseHTML(''), xhtml, parseXML('<r/>')].map((each) => each.createElement('a:Bé'));
  expect(made.map((element) => [element.namespaceURI, element.localName, element.tagName])).toEqual(
    [
      [HTML, 'a:bé', 'A:Bé'],
      [HTML, 'a:Bé', 'a:Bé'],
      [null, 'a:Bé', 'a:Bé'],
    ],
  );
});

test.for(['a<b', 'a=', '_a', ':a', 'é-1', '😀'])('%s is an element name', (name) => {
  expect(parseXML('<r/>').createElement(name).localName).toBe(name);
});

test.for(['', '1a', '-a', 'a b', 'a>', 'a/', '_<', '<p>'])('%j is no element name', (name) => {
  expectDOMException('InvalidCharacterError', () => parseHTML('').createElement(name));
});

test('data that would end its own node is refused', () => {
  const document = parseXML('<r/>');
  expectDOMException('InvalidCharacterError', () => document.createCDATASection('a]]>'));
  expectDOMException('InvalidCharacterError', () => new ProcessingInstruction('t', '?>'));
  expectDOMException('InvalidCharacterError', () => document.createProcessingInstruction('1', ''));
  expectDOMException('NotSupportedError', () => parseHTML('').createCDATASection(''));
});

test('nodes can be constructed with no document', () => {
  const fragment = new DocumentFragment();
  fragment.append(new Text(null), new Comment(), fragment.ownerDocument.createElement('p'));
  fragment.lastChild.innerHTML = '<b>bold';
  const { body } = parseHTML('');
  body.append(fragment);
  expect(body.innerHTML).toBe('null<!----><p><b>bold</b></p>');
});

test('new Document() is an empty XML document', () => {
  const document = new Document();
  expect([document.contentType, document.documentElement]).toEqual(['application/xml', null]);
  document.appendChild(document.createElement('r')).innerHTML = '<K/>';
  expect(document.documentElement.outerHTML).toBe('<r><K/></r>');
});

test('the implementation makes documents', () => {
  const { implementation } = parseHTML('');
  const html = implementation.createHTMLDocument('<T>');
  expect(html.documentElement.innerHTML).toBe('<head><title>&lt;T&gt;</title></head><body></body>');
  expect(html).not.toBeInstanceOf(XMLDocument);

  const doctype = implementation.createDocumentType('svg', 'public', 'system');
  const svg = implementation.createDocument('http://www.w3.org/2000/svg', 's:svg', doctype);
  expect([svg.contentType, names(svg.childNodes)]).toEqual(['image/svg+xml', 'svg s:svg']);
  expect(svg.doctype).toBe(doctype);
  expect(svg).toBeInstanceOf(XMLDocument);
  expect(implementation.createDocument(null, null).firstChild).toBeNull();
  expectDOMException('InvalidCharacterError', () => implementation.createDocumentType('>', '', ''));
});
