import { expect, test } from 'vitest';
import { chooseLetters } from '../scripts/private-names.js';

const lettersOf = (sources: Record<string, string>) => Object.fromEntries(chooseLetters(sources));

const withCount = (more: string, heading = 'class Counter') => `${heading} {
  private count = 0;
  ${more}
}`;

test('each module starts from the same letter, with its commonest private member', () => {
  const scanner = `class Scanner {
    constructor(private readonly text: string) {}
    private at = 0;
    next() {
      const { text } = this;
      return text[this.at++] + text[this.at++] + text[this.at++];
    }
  }`;
  expect(lettersOf({ scanner, counter: withCount('') })).toEqual({
    scanner: { at: 'e', text: 't' },
    counter: { count: 'e' },
  });
});

test('a subclass avoids the letters of all its bases', () => {
  const sources = {
    third: 'class Third extends Second {\n private own = 0; }',
    second: 'class Second extends Counter {}',
    first: withCount(''),
  };
  expect(lettersOf(sources)).toEqual({ first: { count: 'e' }, third: { own: 't' } });
});

test.each([
  ['read from another object', withCount('add(list) { this.count += list.count; }')],
  ['that is a key too', withCount('toJSON() { return { count: this.count }; }')],
  ['named in a string', withCount("has() { return 'count' in this; }")],
  ['that a computed name may reach', withCount('read(name) { return this[name]; }')],
  ['that another class has too', `${withCount('')} class Other { count = 1; }`],
  ['of a class whose base is unknown', withCount('', 'class Counter extends Renamed')],
  ['of a class whose base is worked out', withCount('', 'class Counter extends mixIn(Base)')],
  ['that only a comment calls private', 'class Counter {\n // A private count: no\n count = 0; }'],
  ['with an underscore', 'class Counter {\n private _count = 0; }'],
  ['that is the constructor', 'class Counter {\n private constructor() {} }'],
])('a member %s keeps its name', (_, source) => {
  expect(lettersOf({ source })).toEqual({});
});
