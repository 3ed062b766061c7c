import { expect, test } from 'vitest';
import { parseHTML } from '../../../src/index.js';

function parse(source) {
  const document = parseHTML(source, { locations: true });
  const sourceOf = ({ location }) => source.slice(location.start, location.end);
  return { document, sourceOf };
}

test('elements, attributes, text and comments know their source', () => {
  const { document, sourceOf } = parse(
    '<!doctype html>\r\n<p ID = "a" b>x &amp;\r\ny<!--c--><br></P >',
  );
  const p = document.querySelector('p');
  expect(p.location).toMatchObject({ line: 2, column: 1, contentStart: 31, contentEnd: 53 });
  expect([document.doctype, ...p.attributes, ...p.childNodes].map(sourceOf)).toEqual([
    '<!doctype html>',
    'ID = "a"',
    'b',
    'x &amp;\r\ny',
    '<!--c-->',
    '<br>',
  ]);
  expect(sourceOf(p)).toMatch(/^<p .*<\/P >$/s);
});

test('an element with no end tag ends where the next token closes it', () => {
  const { document, sourceOf } = parse('<ul><li>a<li>b</ul><p>c');
  expect(document.css('li, p').map(sourceOf)).toEqual(['<li>a', '<li>b', '<p>c']);
});

test('body and html end at their end tags, and implied elements have no location', () => {
  const { document, sourceOf } = parse('<html><body>a</body></html>\n');
  expect(sourceOf(document.body)).toBe('<body>a</body>');
  expect(sourceOf(document.documentElement)).toBe('<html><body>a</body></html>');
  expect(document.head.location).toBeNull();
});

test('text starts after the white space that the parser dropped', () => {
  const { document, sourceOf } = parse('\r\n &#32;a<pre>\r\nb</pre>');
  expect([document.body.firstChild, document.atCss('pre').firstChild].map(sourceOf)).toEqual([
    'a',
    'b',
  ]);
});

test('without the option there are none', () => {
  expect(parseHTML('<p>').querySelector('p').location).toBeNull();
});
