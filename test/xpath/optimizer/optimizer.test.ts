import { expect, test } from 'vitest';
import { compileXPath } from '../../../src/query.js';

const options = { functions: { mine: () => 1 } };
const optimized = (text, o?) => compileXPath(text, o).toString({ optimized: true });

test.each([
  ['//a', '/descendant::a'],
  ['.//a[@b]/./c', 'descendant::a[@b]/c'],
  ['//a[b[1]]', '/descendant::a[b[1]]'],
  ['//@a', '/descendant-or-self::*[@a]/@a'],
  ['a[b][@c]', 'a[@c][b]'],
  ['a[b][@c][1][d][@e]', 'a[@c][b][1][d][@e]'],
  ['ancestor::a | ancestor::b', 'ancestor::*[self::a or self::b]'],
  ['//a | //b[@c]', '/descendant::*[self::a or self::b[@c]]'],
])('%s becomes %s', (before, after) => expect(optimized(before)).toBe(after));

test.each([
  '//a[1]',
  '//a[last()]',
  '//a[position() mod 2 = 0]',
  '//a[not(position() = 1)]',
  '//a[count(b)]',
  '//a[$n]',
  '//descendant::a[1]',
  '/descendant-or-self::node()[@a]/b',
  'a[1][@b]',
  'a[1] | b',
  'a | /b',
  'a | descendant::b',
  'a | text()',
  '.',
])('%s must stay as it is', (text) => expect(optimized(text)).toBe(text));

test('a function of the user’s may count positions', () => {
  expect(optimized('//a[mine()]', options)).toBe('//a[mine()]');
});
