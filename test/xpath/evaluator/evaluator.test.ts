import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { compileXPath } from '../../../src/query.js';

const document = parseXML(
  `<r xmlns:p="urn:p"><a n="1" m="x"><a n="2"><b n="3">4</b></a><b n="4">10</b></a><p:c n="5"/><b n="6">x</b></r>`,
);
const label = (node) => (node.nodeType === 1 ? (node.getAttribute('n') ?? 'r') : node.nodeName);

describe.each([
  ['our own tree', (text, options?) => document.xpathValue(text, options)],
  ['the standard DOM', (text, options?) => compileXPath(text, options).value(document)],
])('on %s', (_, evaluate) => {
  test.each([
    ['//a/b', '3 4'],
    ['//a//b', '3 4'],
    ['//b/ancestor::*', 'r 1 2'],
    ['//b/ancestor::*[1]', 'r 1 2'],
    ['//b/ancestor-or-self::a[last()]', '1'],
    ['//a/following::*', '4 5 6'],
    ['//b/preceding::*', '1 2 3 4 5'],
    ['//b/preceding::*[1]', '3 5'],
    ['/r/a/@m/following::*[1]', '2'],
    ['/r/a/@m/preceding::*', ''],
    ['//b | //a/@m | //a', '1 m 2 3 4 6'],
    ['(/r/a | /r/a/@m)/descendant-or-self::node()[not(self::text())]', '1 m 2 3 4'],
    ['/r/*[position() < 3][last()]', '5'],
    ['(//b)[2]', '4'],
    ['(//a/b)[1]', '3'],
    ['//*[b = 10]', '1'],
    ['//*[b/@n > 3]', 'r 1'],
    ['//*[@n = //b]', '4'],
    ['//*[@m != "y"]', '1'],
    ['//*[@m = false()][self::a]', '2'],
    ['/r/namespace::*', 'xml p'],
    ['//*:c', '5'],
  ])('%s', (text, expected) => expect(evaluate(text).map(label).join(' ')).toBe(expected));

  test.each([
    ['//b != //b', true],
    ['//b < //a/@n', false],
    ['//b > //b', true],
    ['//b = number("x")', false],
    ['//b != 4', true],
    ['//x != 1', false],
    ['//x = false()', true],
    ['"2" > true()', true],
    ['"1" = 1.0', true],
    ['string(1 div 10000000)', '0.0000001'],
    ['string(-1000000 * 1000000 * 1000000 * 1500)', '-1500000000000000000000'],
    ['string(-0)', '0'],
    ['number("1e3")', NaN],
    ['number("")', NaN],
    ['-5 mod 2', -1],
    ['round(-0.5)', -0],
    ['substring("12345", 1.5, 2.6)', '234'],
    ['substring("12345", -1 div 0, 1 div 0)', ''],
    ['substring("a😀b", 2, 1)', '😀'],
    ['string-length("a😀")', 2],
    ['translate("a😀b-", "😀a-", "xy")', 'yxb'],
    ['normalize-space(" a \u00a0 b ")', 'a \u00a0 b'],
    ['sum(//a/@n)', 3],
    ['name(//*[@n = 5])', 'p:c'],
    ['ends-with("abc", "bc")', true],
    ['upper-case("é")', 'É'],
    ['matches("A-1", "^a\\-\\d$", "i")', true],
    ['replace("a1b2", "(\\d)", "[$1$0\\$]")', 'a[11$]b[22$]'],
    ['string-join(//b, ", ")', '4, 10, x'],
  ])('%s', (text, expected) => expect(evaluate(text)).toBe(expected));

  test('a bad pattern is a QueryError', () => {
    expect(() => evaluate('matches(., "a(")')).toThrow(
      expect.objectContaining({ code: 'bad-pattern', offset: 12 }),
    );
  });

  test.each([
    ['unions', Array(10_000).fill('/r/a').join('|'), 1],
    ['ors', `//a[${Array.from({ length: 10_000 }, (__, i) => `@n=${i + 2}`).join(' or ')}]`, 1],
    ['steps', `/r[${'a/../'.repeat(5000)}b]`, 1],
    ['predicates', `//b${'[@n]'.repeat(10_000)}`, 3],
    ['nested paths', `/r${'[*/parent::*'.repeat(120)}${']'.repeat(120)}`, 1],
  ])('a long chain of %s runs', (__, text, count) => expect(evaluate(text)).toHaveLength(count));
});
