import { expect, test } from 'vitest';
import names from '../scripts/short-names.generated.json';
import { LETTERS } from '../scripts/private-names.js';
import { survey } from '../scripts/short-names.js';

const { internal, members, taken } = survey();
const ADVICE = 'Run `node scripts/short-names.js`';

test('the build shortens only internal names', () => {
  const unsafe = Object.keys(names).filter((name) => taken.has(name) && !internal.includes(name));
  expect(unsafe, ADVICE).toEqual([]);
});

test('no short name means anything else', () => {
  const shorts = Object.values(names);
  expect(
    shorts.filter((name) => taken.has(name)),
    ADVICE,
  ).toEqual([]);
  expect(new Set(shorts).size).toBe(shorts.length);
});

test('no class has a member with the name that a private one may get', () => {
  expect(LETTERS.filter((letter) => members.has(letter))).toEqual([]);
});

test.each([
  ['a public member', 'cssPath'],
  ["a member of the language's", 'subarray'],
  ["a member of Node's", 'ucs2Write'],
  ["a member of another library's nodes", 'attribs'],
  ['an option', 'recover'],
  ['a function of XPath', 'translate'],
])('%s is not internal', (_, name) => {
  expect(internal).not.toContain(name);
  expect(taken).toContain(name);
});
