import { expect, test } from 'vitest';
import { parseHTML } from '../../../src/index.js';
import { INNER_TEXT_CASES } from './inner-text-cases.js';

test.each(INNER_TEXT_CASES)('%j', (markup, text) => {
  expect(parseHTML(markup).body.innerText).toBe(text);
});

test('an inline element keeps the spaces that show at its edges', () => {
  const document = parseHTML('<p>a<b> b </b>c</p><p><b> d </b></p><pre><b> e </b></pre>');
  expect(document.css('b').map((element) => element.innerText)).toEqual([' b ', 'd', ' e ']);
});

test('an element that is not displayed gives its textContent', () => {
  const document = parseHTML('<div hidden><p> a <br> b</p></div><script> c </script>');
  expect(document.css('p, script').map((element) => element.innerText)).toEqual([' a  b', ' c ']);
});

test('an element outside the document reads as it would inside', () => {
  const element = parseHTML('').createElement('div');
  element.innerHTML = '<p>a</p><p>b</p>';
  expect(element.innerText).toBe('a\n\nb');
});

test('a deep tree does not overflow the stack', () => {
  expect(parseHTML(`${'<span>'.repeat(100_000)}x`).body.innerText).toBe('x');
});
