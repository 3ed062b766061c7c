import { describe, expect, test } from 'vitest';
import { editSource } from '../../../src/tools/index.js';

const insert = (query, where, markup) => (document) =>
  document.at(query).insertAdjacentHTML(where, markup);
const append = (query, markup) => insert(query, 'beforeend', markup);
const remove = (query) => (document) => document.search(query).forEach((node) => node.remove());

/** In these, | is a line end. */
function expectEdit(type, source, change, expected) {
  for (const lineEnd of ['\n', '\r\n']) {
    const lines = (text) => text.replaceAll('|', lineEnd);
    expect(editSource(lines(source), change, { type })).toBe(lines(expected));
  }
}

describe('in indented XML', () => {
  const G = '<G>|    <A/>|  </G>';

  test.each([
    [G, append('G', '<B/>'), '<G>|    <A/>|    <B/>|  </G>'],
    [G, append('G', '<B/><!--c-->'), '<G>|    <A/>|    <B/>|    <!--c-->|  </G>'],
    [G, append('G', '<B/> <!--c-->\n<C/>'), '<G>|    <A/>|    <B/> <!--c-->|    <C/>|  </G>'],
    [G, append('G', '<B>\n  <C/>\n</B>'), '<G>|    <A/>|    <B>|      <C/>|    </B>|  </G>'],
    [G, append('G', '<B>a\n</B>'), '<G>|    <A/>|    <B>a|</B>|  </G>'],
    [G, insert('G', 'afterbegin', '<B/>'), '<G>|    <B/>|    <A/>|  </G>'],
    [G, insert('A', 'beforebegin', '<B/>'), '<G>|    <B/>|    <A/>|  </G>'],
    [G, insert('A', 'afterend', '<B/>'), '<G>|    <A/>|    <B/>|  </G>'],
    [G, (d) => (d.at('A').outerHTML = '<B/><C/>'), '<G>|    <B/>|    <C/>|  </G>'],
    ['<G>|\t<A/>||</G>', append('G', '<B/>'), '<G>|\t<A/>|\t<B/>||</G>'],
    ['<G>|  <A/>|<!--c-->|</G>', append('G', '<B/>'), '<G>|  <A/>|<!--c-->|  <B/>|</G>'],
    ['<G>|  <A/><!--c-->|</G>', insert('A', 'afterend', '<B/>'), '<G>|  <A/>|  <B/><!--c-->|</G>'],
    ['<G>|  <A/></G>', append('G', '<B/>'), '<G>|  <A/>|  <B/></G>'],
    ['<R>|\t<G>|\t</G>|</R>', append('G', '<B/>'), '<R>|\t<G>|\t\t<B/>|\t</G>|</R>'],
    [G, (d) => d.at('G').append('  ', d.createElement('B'), '\n'), '<G>|    <A/>|    <B/>|</G>'],
  ])('what is added to %j is indented like its siblings (%#)', (...row) =>
    expectEdit('xml', ...row),
  );

  test.each([
    [G, 'A', '<G>|  </G>'],
    ['<G>|  <A/>  ||  <B/>|  <A>|  </A>|</G>', 'A', '<G>||  <B/>|</G>'],
    ['<G>|  <A/> <A/><A/>|  <B/>|</G>', 'A', '<G>|  <B/>|</G>'],
    ['<G>|  <A/> <B/> <A/>|</G>', 'A', '<G>|  <B/>|</G>'],
    ['<!--c-->|<G/>|<!--d-->|', '//comment()', '<G/>|'],
  ])('what is removed from %j takes its line', (source, query, expected) =>
    expectEdit('xml', source, remove(query), expected),
  );

  test('what is sorted keeps its bytes and its layout', () => {
    const reverse = (d) => d.at('G').append(...[...d.at('G').children].reverse());
    expectEdit(
      'xml',
      "<G>|  <A x='1' />|  <B></B>|</G>",
      reverse,
      "<G>|  <B></B>|  <A x='1' />|</G>",
    );
  });

  test('a new attribute gets a line if the last has one', () => {
    const change = (d) => d.at('A').setAttribute('z', '3');
    expectEdit('xml', "<A x='1'|   y='2' />", change, "<A x='1'|   y='2'|   z='3' />");
  });
});

describe('in indented HTML', () => {
  const LIST = '<ul>|  <li>a|  <li>b|</ul>';
  const PAGE = '<html>|<body>|  <p>a</p>|</body>|</html>|';

  test.each([
    [LIST, append('ul', '<li>c'), '<ul>|  <li>a|  <li>b|  <li>c</li>|</ul>'],
    [LIST, append('ul', '<hr>'), '<ul>|  <li>a|  <li>b</li>|  <hr>|</ul>'],
    [LIST, insert('li', 'afterend', '<li>c'), '<ul>|  <li>a|  <li>c</li>|  <li>b|</ul>'],
    [LIST, remove('li:last-child'), '<ul>|  <li>a|</ul>'],
    [LIST, remove('li'), '<ul>|</ul>'],
    [LIST, (d) => d.at('ul').append(d.at('li')), '<ul>|  <li>b|  <li>a|</ul>'],
    [PAGE, append('body', '<b>1</b><i>2</i>'), PAGE.replace('</p>', '</p>|  <b>1</b><i>2</i>')],
    [PAGE, remove('p'), '<html>|<body>|</body>|</html>|'],
    ['<table>|  <tr><td>1</td></tr>|</table>', remove('tr'), '<table>|</table>'],
    [
      '<table>|  <tr><td>1</td></tr>|</table>',
      append('tbody', '<tr>'),
      '<table>|  <tr><td>1</td></tr>|  <tr></tr>|</table>',
    ],
    ['<p>a</p>|<p>b</p>|', append('body', '<hr>'), '<p>a</p>|<p>b</p>|<hr>|'],
    ['<p>a</p>|', insert('body', 'afterbegin', '<hr>'), '<hr>|<p>a</p>|'],
  ])('%j keeps its layout (%#)', (...row) => expectEdit('html', ...row));
});

test.each([
  ['xml', '<p>a|  <b/>|  c|</p>', remove('b'), '<p>a|  |  c|</p>'],
  ['xml', '<p>|  <b/>|  c|</p>', append('p', '<i/>'), '<p>|  <b/>|  c|<i/></p>'],
  ['xml', '<p>|  <b/>|</p>', append('p', 'text'), '<p>|  <b/>|text</p>'],
  ['xml', '<p><b/> <i/></p>|', remove('b'), '<p> <i/></p>|'],
  [
    'xml',
    '<r xml:space="preserve"><p>|  <b/>|</p></r>',
    remove('b'),
    '<r xml:space="preserve"><p>|  |</p></r>',
  ],
  ['html', '<pre><span>|  <b></b>|</span></pre>', remove('b'), '<pre><span>|  |</span></pre>'],
  ['html', '<body><p>a</body>|</html>|', append('p', 'b'), '<body><p>ab</body>|</html>|'],
  ['html', '<pre>a</pre>|', (d) => (d.at('pre').textContent = '\nb'), '<pre>||b</pre>|'],
  ['html', '<pre><b></b>|a</pre>', remove('b'), '<pre>||a</pre>'],
])('mixed or preserved %s in %j gains and loses no space', expectEdit);

test('indenting keeps one blank line between groups, and does so once', () => {
  const indent = (source) => editSource(source, () => {}, { indent: 1 });
  const expected = '<!--c-->\n\n<r>\n <x/>\n\n <y/>\n <z/>\n</r>\n';
  expect(indent('<!--c-->\n\n<r>\n\n<x/> \n \n\n<y/><z/>\n\n</r>')).toBe(expected);
  expect(indent(expected)).toBe(expected);
});
