import { parseDocument } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../src/index.js';
import { compileCSS, compileQuery, compileXPath } from '../../src/query.js';

const list = parseHTML('<ul><li>a<li class=x>bb<li>ccc</ul>');
const items = list.css('li');
const texts = (nodes) => nodes.map((node) => node.textContent);

describe('variables', () => {
  test('of a run add to those of the query, and win', () => {
    const query = compileXPath('concat($a, $b)', { variables: { a: 1, b: true } });
    expect(query.value(list)).toBe('1true');
    expect(query.value(list, { variables: { b: `'"` } })).toBe(`1'"`);
  });

  test('a number is a position', () => {
    expect(texts(list.xpath('//li[$n]', { variables: { n: 2 } }))).toEqual(['bb']);
    expect(list.xpath('//li[$n]', { variables: { n: '2' } })).toHaveLength(3);
  });

  test('nodes are put in order, in a copy', () => {
    const given = [items[2], items[0], items[2]];
    expect(texts(list.xpath('$given', { variables: { given } }))).toEqual(['a', 'ccc']);
    expect(given).toHaveLength(3);
  });

  test('a node of another tree has its own root', () => {
    const other = parseHTML('<p><i></i>').atCss('p');
    const variables = { other };
    expect(list.xpathValue('count(//li[/html] | $other[//i])', { variables })).toBe(4);
  });

  test('a missing or unusable one is an error', () => {
    expect(() => list.xpath('//x[$constructor]', { variables: {} })).toThrow(
      expect.objectContaining({ code: 'unknown-variable', offset: 4 }),
    );
    expect(() => list.xpath('$a', { variables: { a: {} } })).toThrow('The variable $a must be');
    expect(() => list.xpath('$a/b', { variables: { a: 1 } })).toThrow('Expected nodes');
  });
});

describe('functions', () => {
  test('get the context and their arguments', () => {
    const functions = {
      'my:longer': ({ string }, nodes, than) => string(nodes).length > than,
      last2: ({ position, size }) => position > size - 2,
      next: ({ node }) => node.nextSibling,
    };
    expect(texts(list.xpath('//li[my:longer(., 2)]', { functions }))).toEqual(['ccc']);
    expect(texts(list.xpath('//li[last2()]', { functions }))).toEqual(['bb', 'ccc']);
    expect(texts(list.xpath('//li[next()/@class]', { functions }))).toEqual(['a']);
  });

  test('the same text with other functions is another query', () => {
    expect(list.xpathValue('true()')).toBe(true);
    expect(list.xpathValue('true()', { functions: { true: () => 1 } })).toBe(1);
    expect(list.xpathValue('true()', { functions: { true: () => 2 } })).toBe(2);
    expect(list.xpathValue('true()')).toBe(true);
  });

  test('must be functions', () => {
    expect(() => list.xpath('f()', { functions: { f: 1 } })).toThrow('functions["f"] must be');
  });
});

describe('pseudoClasses', () => {
  const pseudoClasses = {
    marked: '.x, :last-child',
    loop: ':loop',
    between: ({ textContent: { length } }, low, high) => length >= low && length <= high,
  };

  test('may be selectors or tests', () => {
    expect(texts(list.css('li:marked', { pseudoClasses }))).toEqual(['bb', 'ccc']);
    expect(texts(list.css('li:between(1, "2")', { pseudoClasses }))).toEqual(['a', 'bb']);
    expect(list.atCss('li:between(1, "2")', { pseudoClasses })).toBe(items[0]);
  });

  test('print as XPath that runs', () => {
    const xpath = compileCSS('li:between(3, 3)', { pseudoClasses }).toString();
    expect(texts(list.xpath(xpath, { pseudoClasses }))).toEqual(['ccc']);
  });

  test('one that stands for itself meets the depth limit', () => {
    expect(() => list.css(':loop', { pseudoClasses })).toThrow('queryDepth');
  });
});

describe('namespaces', () => {
  const feed = parseXML('<f xmlns="urn:f" xmlns:d="urn:d"><t k="1">a</t><d:t d:k="2">b</d:t></f>');

  test.each([
    ['//t', {}, ''],
    ['//t[@k]', { '': 'urn:f' }, 'a'],
    ['//xmlns:t', {}, 'a'],
    ['//d:t[@d:k]', {}, 'b'],
    ['//d:t', { d: 'urn:f' }, 'a'],
    ['//*:t', {}, 'ab'],
    ['t', {}, 'ab'],
    ['t', { '': 'urn:d' }, 'b'],
    ['xmlns|t', {}, 'a'],
    ['[d|k]', {}, 'b'],
    ['[*|k]', {}, 'ab'],
    ['|t', {}, ''],
  ])('%s with %j', (query, namespaces, expected) => {
    expect(texts(feed.search(query, { namespaces })).join('')).toBe(expected);
  });

  test('each document binds its own prefixes', () => {
    const other = parseXML('<f xmlns:d="urn:other"><d:t>c</d:t></f>');
    expect([feed, other].map((document) => document.xpathValue('string(//d:t)'))).toEqual([
      'b',
      'c',
    ]);
    expect(() => list.xpathValue('string(//d:t)')).toThrow('Unknown namespace prefix "d"');
  });
});

describe('Query.matches', () => {
  test.each([
    ['ul > li', [true, true, true]],
    ['.x + li', [false, false, true]],
    ['ul/li[@class]', [false, true, false]],
    ['/li', [false, false, false]],
    ['//li[last()]', [false, false, true]],
    ['./li[1]', [true, false, false]],
    ['string-length() = 2', [false, true, false]],
  ])('%s', (text, expected) => {
    const query = compileQuery(text);
    expect(items.map((item) => query.matches(item))).toEqual(expected);
  });

  test('takes attributes, text and detached elements', () => {
    expect(compileXPath('//li/@class').matches(items[1].attributes[0])).toBe(true);
    expect(compileQuery('li::text').matches(items[0].firstChild)).toBe(true);
    expect(compileCSS('*').matches(items[0].firstChild)).toBe(false);
    expect(compileCSS('b').matches(list.createElement('b'))).toBe(true);
  });
});

test('a wrong node or tree is a TypeError that says what to pass', () => {
  expect(() => compileCSS('a').all({ type: 'root' })).toThrow('set the option "tree"');
  expect(() => compileCSS('a').all(parseDocument('<a>'))).toThrow('set the option "tree"');
  expect(() => compileCSS('a', { tree: { type: () => 1 } })).toThrow('has no method parent()');
});

test('an option that would be ignored is a TypeError', () => {
  const feed = parseXML('<f xmlns="urn:f"/>');
  const namespaces = { '': 'urn:f' };
  expect(() => feed.xpath('f', namespaces)).toThrow('has no option "": use namespaces');
  expect(() => feed.css('f', { namespaces: new Map() })).toThrow('"namespaces" must be a plain');
  expect(() => compileXPath('f', { namespace: 'urn:f' })).toThrow('has no option "namespace"');
  expect(() => compileXPath('f').all(feed, { namespaces })).toThrow('use variables');
});
