import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { parseHTML, Text } from '../../../src/index.js';
import { bodyOf, rootOf } from '../support.js';

test('a node prints as its markup', () => {
  const root = rootOf('<r a="1">t\n<![CDATA[c]]><?p d?><!--n--></r>');
  expect(inspect(root)).toBe('<r a="1">t\\n<![CDATA[c]]><?p d?><!--n--></r>');
  expect(inspect([root.firstChild, root.attributes[0]])).toBe('[ #text "t\\n", a="1" ]');
  expect(inspect(parseHTML('<!DOCTYPE html><br>'))).toBe(
    '#document <!DOCTYPE html><html><head></head><body><br></body></html>',
  );
});

test('a collection prints its items', () => {
  const body = bodyOf('<p class="a b"></p>');
  expect(inspect(body.children)).toBe('HTMLCollection(1) [ <p class="a b"></p> ]');
  expect(inspect(body.firstChild.classList)).toBe("DOMTokenList(2) [ 'a', 'b' ]");
});

test.for([
  ['wide', '<p>x</p>'.repeat(1000)],
  ['deep', '<div>'.repeat(1000)],
  ['long', 'x'.repeat(10_000)],
  ['adorned', `<p ${Array.from({ length: 1000 }, (_, index) => `a${index}`).join(' ')}>`],
])('a %s tree is abridged', ([, markup]) => {
  const printed = inspect(bodyOf(markup));
  expect(printed).toContain('…');
  expect(printed.length).toBeLessThan(300);
});

test('control characters do not reach the terminal', () => {
  expect(inspect(new Text('\x1b[2J\x9b'))).toBe('#text "\\u001b[2J\\u009b"');
});

test('assertions compare nodes by content, and name them by markup', () => {
  const [one, two, same] = bodyOf('<p>1</p><p>2</p><p>1</p>').children;
  expect(one).toEqual(same);
  expect(() => expect(one).toEqual(two)).toThrow('expected <p>1</p> to deeply equal <p>2</p>');
  expect(JSON.stringify({ one })).toBe('{"one":"<p>1</p>"}');
});
