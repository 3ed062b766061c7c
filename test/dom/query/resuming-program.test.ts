import { expect, test } from 'vitest';
import { parseHTML } from '../../../src/index.js';

const COUNT = 700;
const page = () =>
  parseHTML(`<form>${'<p><i class=a>x</i><input required value=v></p>'.repeat(COUNT)}</form>`);

/** The steps to a sibling that `work` takes. */
function stepsOf(document, work) {
  let steps = 0;
  for (const element of document.css('p')) {
    const previous = element._previous;
    Object.defineProperty(element, '_previous', { get: () => (steps++, previous) });
  }
  work();
  return steps;
}

test.each([
  ['count(preceding::i)', (p, i) => p.xpathValue('count(preceding::i)') === i],
  ['preceding::b[2]', (p) => p.atXPath('preceding::b[2]') === null],
  [':nth-child', (p, i) => p.matches(':nth-child(2n of p)') === (i % 2 === 1)],
  ['numbering', (p, i) => (p.id = p.xpathValue('count(preceding-sibling::p) + 1')) === i + 1],
])('asking each of many nodes in turn is linear: %s', (_, isRight) => {
  const document = parseHTML('<p><i></i></p>'.repeat(3000));
  const all = document.css('p');
  // Every quadratic walk takes 4,500,000.
  expect(stepsOf(document, () => expect(all.every(isRight)).toBe(true))).toBeLessThan(500_000);
});

test.each([
  ['a node', 'count(preceding::i)', (first) => first.remove()],
  ['an attribute', 'count(preceding::i[@class])', (first) => first.removeAttribute('class')],
  ['text', 'count(preceding::i[. = "x"])', (first) => (first.firstChild.data = 'y')],
  ['a value', 'count(preceding::input[is-valid()])', (first) => (first.nextSibling.value = '')],
])('the notes do not outlive a change of %s', (_, path, change) => {
  const document = page();
  const all = document.css('p');
  expect(all.map((p) => p.xpathValue(path))).toEqual(all.map((__, i) => i));
  change(document.atCss('i'));
  expect(all.at(-1).xpathValue(path)).toBe(COUNT - 2);
});

test('nothing is kept that depends on the call', () => {
  const all = page().css('p');
  const counts = (path, options) => all.map((p, i) => p.xpathValue(path, options?.(i)));
  const alternate = (i) => ({ variables: { v: i % 2 ? 'a' : 'b' } });
  expect(counts('count(preceding::i[@class = $v])', alternate)).toEqual(
    all.map((_, i) => (i % 2) * i),
  );
  expect(counts('count(preceding::p[following-sibling::*[1][is-scope()]])')).toEqual(
    all.map((_, i) => Math.min(i, 1)),
  );
});

test('a radio button is judged by its group, whatever changes between the calls', () => {
  const radios = (name) =>
    `<input type=radio name=${name}><input type=radio name=${name} required>`;
  const document = parseHTML(`<table><form id=f><tr><td>${radios('a')}${radios('b')}</table></form>
    <form>${radios('a')}</form><input type=radio required>`);
  const inputs = document.css('input');
  const states = (selector) => inputs.map((input) => Number(input.matches(selector))).join('');
  expect([states(':invalid'), document.css('form:invalid').length]).toEqual(['1111111', 2]);
  inputs[0].checked = true;
  inputs[3].required = false;
  expect([states(':invalid'), states(':indeterminate')]).toEqual(['0000111', '0011111']);
  expect(document.atCss('#f').matches(':valid')).toBe(true);
});
