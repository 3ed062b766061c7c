import { expect, test } from 'vitest';
import { parseHTML, parseHTMLFragment, serialize } from '../../src/index.js';

test.each([
  [undefined, '<td>a</td>', '<td>a</td>'],
  [undefined, 'a<p>b', 'a<p>b</p>'],
  ['div', '<td>a</td>', 'a'],
  ['TABLE', '<td>a', '<tbody><tr><td>a</td></tr></tbody>'],
  ['textarea', '<b>', '&lt;b&gt;'],
  ['svg', '<clippath/>', '<clipPath></clipPath>'],
])('a fragment in the context %s', (context, markup, expected) => {
  expect(serialize(parseHTMLFragment(markup, { context }))).toBe(expected);
});

test('an element as context lends its mode, and is left alone', () => {
  const { body } = parseHTML('<p>quirks');
  expect(serialize(parseHTMLFragment('<p><table>', { context: body }))).toBe(
    '<p><table></table></p>',
  );
  expect(body.innerHTML).toBe('<p>quirks</p>');
});

test.each(['<td>', '', 3])('the context %j is refused', (context) => {
  expect(() => parseHTMLFragment('', { context })).toThrow(/an Element or a tag name/);
});

test('scripting holds for innerHTML too', () => {
  const { body } = parseHTML('', { scripting: true });
  body.innerHTML = '<noscript><b></b></noscript>';
  expect(body.querySelector('b')).toBe(null);
});
