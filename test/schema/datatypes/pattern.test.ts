import { expect, test } from 'vitest';
import { compileSchema } from '../../../src/schema/index.js';
import { errorOf, restricted } from '../support.js';

const sourceOf = (pattern) => restricted('string', `<pattern value="${pattern}"/>`);

const matches = (pattern, text, options?) =>
  compileSchema(sourceOf(pattern), options).validate(`<v>${text}</v>`).length === 0;

test.each([
  ['b', 'b', 'abc'],
  ['^a$', '^a$', 'a'],
  ['.', '😀', '\n'],
  ['[a-z-[aeiou]]+', 'xyz', 'xyza'],
  ['[^a-c-[x]]', 'd', 'x'],
  ['\\i\\c*', '_a-1', '1a'],
  ['\\d', '٣', 'a'],
  ['\\w', 'é', '_'],
  ['\\p{IsGreek}\\P{Lu}', 'Ωa', 'ΩA'],
  ['[-+a-]', '-', ','],
  ['(a{2}){1,2}', 'aaaa', 'aaa'],
  ['a|', '', 'b'],
])('%s matches %j and not %j', (pattern, yes, no) => {
  expect([matches(pattern, yes), matches(pattern, no)]).toEqual([true, false]);
});

test.each(['(?:a)', 'a*?', 'a{2,1}', '[]', '[b-a]', '(a', 'a)', '\\b', '\\1', '\\p{IsNowhere}'])(
  '%s is refused',
  (pattern) => expect(errorOf(sourceOf(pattern), { lenient: true })?.code).toBe('invalid-pattern'),
);

test.each([
  ['[a-z-_]', '-'],
  ['a\\/b', 'a/b'],
])('%s needs lenient, and says so', (pattern, text) => {
  expect(errorOf(sourceOf(pattern)).message).toContain('lenient');
  expect(matches(pattern, text, { lenient: true })).toBe(true);
});

test.each(['(a*)*b', '(a|aa)+b', '(a{1,1000}){1,1000}b', '(\\w{1,20} ?){1,100000}b'])(
  '%s, which backtracking would never finish, gives both answers',
  (pattern) => {
    const text = 'a'.repeat(50_000);
    expect([matches(pattern, text), matches(pattern, `${text}b`)]).toEqual([false, true]);
  },
);

test('a pattern with more states than are remembered stays right', () => {
  const schema = compileSchema(sourceOf('.*a.{14}'));
  const digits = Array.from({ length: 3000 }, (_, i) => i.toString(2)).join('');
  const text = digits.replaceAll('0', 'a');
  const isValid = (end) => schema.validate(`<v>${text}${end}${'x'.repeat(14)}</v>`).length === 0;
  expect([isValid('a'), isValid('b')]).toEqual([true, false]);
});

test('past a limit comes a LimitError', () => {
  expect(errorOf(sourceOf('('.repeat(100_000))).limit).toBe('schemaDepth');
  const nested = `${'('.repeat(100)}a${'b?){1,2}'.repeat(100)}`;
  expect(() => matches(nested, 'a'.repeat(2000))).toThrow('limits.schemaCounts');
});
