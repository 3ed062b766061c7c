import { describe, expect, test } from 'vitest';
import { parseXML } from '../../src/index.js';
import { compileCSS, compileQuery, compileXPath, cssToXPath } from '../../src/query.js';
import { LimitError, queryLanguage } from '../../src/query.js';

describe('a selector has the syntax tree of its XPath', () => {
  test.each([
    ['*', 'descendant::*'],
    ['a', 'descendant::*:a'],
    ['a, b', 'descendant::*:a | descendant::*:b'],
    ['#a.b', `descendant::*[has-id('a')][has-class('b')]`],
    ['.\\31 0\\:x', `descendant::*[has-class('10:x')]`],
    ['a\\:b', `descendant::*[local-name() = 'a:b']`],
    ['|a', 'descendant::*:a[not(namespace-uri())]'],
    ['a b', 'descendant::*:b[ancestor::*:a]'],
    ['#-->b', `descendant::*:b[parent::*[has-id('--')]]`],
    ['a>b c', 'descendant::*:c[ancestor::*:b[parent::*:a]]'],
    ['a + b', 'descendant::*:b[preceding-sibling::*[1][self::*:a]]'],
    ['a ~ b', 'descendant::*:b[preceding-sibling::*:a]'],
    ['> a b', '*:a/descendant::*:b'],
    [':scope > a', 'scope()/*:a'],
    ['[a]', 'descendant::*[@a]'],
    ['[a="b', `descendant::*[@a = 'b']`],
    ['[a^=""]', 'descendant::*[false()]'],
    ['[a~=b]', `descendant::*[has-token(@a, 'b')]`],
    ['[a|=b]', `descendant::*[@a = 'b' or starts-with(@a, 'b-')]`],
    ['[a$=B i]', `descendant::*[ends-with(ascii-lower-case(@a), 'b')]`],
    ['[*|a*=b]', `descendant::*[@*:a[contains(., 'b')]]`],
    ['[type=a s]', `descendant::*[@type = 'a']`],
    [':NOT(a.b, c)', `descendant::*[not(self::*:a[has-class('b')] or self::*:c)]`],
    [':is(a, 1, :x("),"), b)', 'descendant::*[self::*:a or self::*:b]'],
    [':is(/**/)', 'descendant::*[false()]'],
    [':has(> a, + b)', 'descendant::*[*:a or following-sibling::*[1][self::*:b]]'],
    [':nth-child(odd)', 'descendant::*[nth-child(2, 1)]'],
    [':nth-child(-n)', 'descendant::*[nth-child(-1, 0)]'],
    [':nth-last-child( 3N- 1 of .a)', `descendant::*[nth-last-child(3, -1, has-class('a'))]`],
    [':first-of-type', 'descendant::*[nth-of-type(0, 1)]'],
    ['a:hover::before', 'descendant::*:a[false()][false()]'],
    [':contains( a (b) )', `descendant::*[contains(., 'a (b)')]`],
    [`:contains(it's), b`, `descendant::*[contains(., "it's")] | descendant::*:b`],
    [':matches-text("^a", i)', `descendant::*[matches(., '^a', 'i')]`],
    [String.raw`:matches-text( \(\d+ )`, String.raw`descendant::*[matches(., '\(\d+', '')]`],
    [String.raw`:matches-text("\\d\.\"")`, String.raw`descendant::*[matches(., '\d\."', '')]`],
    ['a::text', 'descendant::*:a/text()'],
    ['a ::text', 'descendant::*:a//text()'],
    ['a::attr(b)', 'descendant::*:a/@b'],
  ])('%s', (selector, xpath) =>
    expect(compileQuery(selector).ast).toEqual(compileXPath(xpath).ast),
  );
});

describe('errors', () => {
  test.each([
    ['', 'syntax', 0, 'Expected a selector'],
    ['a >', 'syntax', 3, 'Expected a selector'],
    ['a,,b', 'syntax', 2, 'Expected a selector'],
    ['#1', 'syntax', 1, 'an id'],
    ['[a=1]', 'syntax', 3, 'a quoted string'],
    ['a)', 'syntax', 1, 'a combinator'],
    [':nth-child(+ 2)', 'syntax', 11, '2n+1'],
    [':not(::before)', 'syntax', 5, 'pseudo-element'],
    ['::before a', 'syntax', 9, 'Expected'],
    ['li:frist-child', 'unknown-pseudo-class', 2, 'Did you mean "first-child"?'],
    [':constructor', 'unknown-pseudo-class', 0, 'Unknown'],
    ['a::text', 'unknown-pseudo-class', 1, 'search()'],
    ['a:not', 'wrong-arguments', 1, 'needs an argument'],
    [':matches-text("a[")', 'bad-pattern', 15, 'regular expression'],
    ['dc:creator', 'unknown-pseudo-class', 2, 'prefix ends with "|"'],
    ['[xml:lang]', 'syntax', 4, 'prefix ends with "|"'],
    ['a x|b', 'unknown-prefix', 2, '"x"'],
  ])('%j fails with %s at %i', (selector, code, offset, words) => {
    const message = expect.stringContaining(words);
    expect(() => compileCSS(selector)).toThrow(expect.objectContaining({ code, offset, message }));
  });

  test.each([
    ':is('.repeat(10_000),
    'a '.repeat(10_000),
    `:has(${'a '.repeat(10_000)})`,
    `:not(${'a>'.repeat(10_000)}a)`,
  ])('a selector that would overflow the stack meets the limit (%#)', (selector) =>
    expect(() => compileCSS(selector)).toThrow(LimitError),
  );
});

test.each([' ', '>', '+', '~'])('a long chain of "%s" prints as XPath that parses back', (sign) => {
  const isDeep = sign === ' ' || sign === '>';
  const document = parseXML(
    isDeep ? '<a>'.repeat(152) + '</a>'.repeat(152) : `<r>${'<a/>'.repeat(152)}</r>`,
  );
  const query = compileCSS(Array(150).fill('a').join(sign));
  expect(query.all(document)).toHaveLength(3);
  expect(compileXPath(String(query)).all(document)).toEqual(query.all(document));
});

describe('queryLanguage', () => {
  test.each([
    '//a',
    '.',
    '..',
    './a',
    '(a)[1]',
    '@id',
    '$x',
    'count(a)',
    'self::a',
    'a/b',
    'a[@b]',
    '1',
  ])('%s is XPath', (query) => expect(queryLanguage(query)).toBe('xpath'));

  test.each([
    'a',
    '.a',
    '*',
    '> a',
    'a::text',
    'a[href="/@"]',
    'a[b=/c]',
    ':contains(a/b)',
    '.w-1\\/2',
  ])('%s is CSS', (query) => expect(queryLanguage(query)).toBe('css'));
});

test('XPath that was read as CSS is told how to begin', () => {
  expect(() => compileQuery('p[1]')).toThrow('begin it with "./"');
});

describe('cssToXPath', () => {
  test.each([
    ['a#b', `descendant::*[local-name() = 'a'][@id = 'b']`],
    [`[a="'\\""]`, `descendant::*[@a = concat("'", '"')]`],
    [':nth-child(3n-1)', 'descendant::*[count(preceding-sibling::*) mod 3 = 1]'],
    [':nth-last-child(-n+2)', 'descendant::*[count(following-sibling::*) <= 1]'],
    [':nth-child(-2n)', 'descendant::*[false()]'],
  ])('%s', (selector, xpath) => expect(cssToXPath(selector)).toBe(xpath));

  test('counts an element apart from its namesake in another namespace', () => {
    const feed = parseXML('<c xmlns:a="urn:a"><a:link/><link/><link/></c>');
    const found = feed.xpath(cssToXPath('link:first-of-type'));
    expect(found.map((link) => link.nodeName)).toEqual(['a:link', 'link']);
  });

  test.each([
    ['.a:first-of-type', 2],
    ['a :checked', 2],
    ['p:matches-text(a)', 1],
  ])('cannot say %s', (selector, offset) => {
    expect(() => cssToXPath(selector)).toThrow(
      expect.objectContaining({ code: 'not-xpath-1', offset }),
    );
  });
});
