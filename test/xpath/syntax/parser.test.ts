import { describe, expect, test } from 'vitest';
import { compileXPath, LimitError, QueryError } from '../../../src/query.js';
import { parseXPath } from '../../../src/xpath/syntax/parser.js';
import { printXPath } from '../../../src/xpath/syntax/printer.js';

describe('abbreviations and precedence', () => {
  test.each([
    ['//a', '/descendant-or-self::node()/child::a'],
    ['../@b', 'parent::node()/attribute::b'],
    ['.//a', 'self::node()/descendant-or-self::node()/a'],
    ['1 + 2 * 3', '1 + (2 * 3)'],
    ['1 - 2 - 3', '(1 - 2) - 3'],
    ['a or b and c = d < e', 'a or (b and (c = (d < e)))'],
    ['-a | b', '-(a | b)'],
    ['div div div', '(child::div) div (child::div)'],
    ['* * *', '(child::*) * (child::*)'],
    ['or or order', '(child::or) or (child::order)'],
    ['a-b - c', '(child::a-b) - (child::c)'],
    [' child :: a [ 1 ] / text ( ) ', 'a[1]/text()'],
  ])('%s is %s', (short, long) => expect(parseXPath(short)).toEqual(parseXPath(long)));
});

describe('printing', () => {
  test.each([
    '//a[@b = 1]/..',
    '(a | b)[1]/c',
    '(1 + 2) * 3',
    '1 - (2 - 3)',
    '(/) * 2',
    'a//descendant-or-self::node()',
    '$x/a[not(*:b)]',
    `processing-instruction("it's")`,
    '0.0000001 + 1000000000000000000000',
  ])('%s prints as it was written', (text) => expect(printXPath(parseXPath(text))).toBe(text));
});

describe('errors', () => {
  test.each([
    ['', 'syntax', 0, 'Expected an expression'],
    ['//a[', 'syntax', 4, 'the end of the query'],
    ['//a[@b="c]', 'syntax', 7, 'not closed'],
    ['a b', 'syntax', 2, 'Expected an operator'],
    ['1e3', 'syntax', 1, 'Expected an operator'],
    ['a/txet()', 'syntax', 2, 'Did you mean "text"?'],
    ['a[contians(., 1)]', 'unknown-function', 2, 'Did you mean "contains"?'],
    ['constructor()', 'unknown-function', 0, 'Unknown function'],
    ['a/ancestr::b', 'unknown-axis', 2, 'Did you mean "ancestor"?'],
    ['a/x:b', 'unknown-prefix', 2, '"namespaces"'],
    ['a/__proto__:b', 'unknown-prefix', 2, '__proto__'],
    ['1 + substring("a")', 'wrong-arguments', 4, '(string, number, number?)'],
    ['count(1)', 'not-nodes', 6, 'a number'],
    ['a | "b"', 'not-nodes', 4, 'a string'],
  ])('%j fails with %s at %i', (text, code, offset, words) => {
    const message = expect.stringContaining(words);
    expect(() => compileXPath(text)).toThrow(expect.objectContaining({ code, offset, message }));
    expect(() => compileXPath(text)).toThrow(QueryError);
  });

  test('a query that is no string is a TypeError', () => {
    expect(() => compileXPath(undefined)).toThrow('A query must be a string, not undefined');
  });
});

describe('limits.queryDepth', () => {
  const nested = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`;

  test('counts brackets', () => {
    expect(compileXPath(nested(128)).toString()).toBe('1');
    expect(() => compileXPath(nested(129))).toThrow(LimitError);
    expect(compileXPath(nested(200), { limits: { queryDepth: 200 } }).toString()).toBe('1');
    expect(() => compileXPath('a[b[c]]', { limits: { queryDepth: 1 } })).toThrow('queryDepth');
  });

  test.each([`${'-'.repeat(10_000)}1`, `1${'+1'.repeat(10_000)}`, 'a['.repeat(10_000)])(
    'stops a chain that would overflow the stack (%#)',
    (text) => expect(() => compileXPath(text)).toThrow(LimitError),
  );
});
