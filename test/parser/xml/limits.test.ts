import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { read, trace } from './trace.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** Entities e0 to e`levels`, each of which refers `width` times to the one before. */
function pyramid(leaf, levels, width, isParameter = false) {
  const [kind, sign] = isParameter ? ['% ', '&#37;'] : ['', '&'];
  const level = (i) => `<!ENTITY ${kind}e${i + 1} "${`${sign}e${i};`.repeat(width)}">`;
  return `<!ENTITY ${kind}e0 "${leaf}">${times(levels, level)}`;
}

describe('by default, refuses', () => {
  const defaults = `<!ATTLIST b ${times(1000, (i) => ` c${i} CDATA ""`)}>`;
  const longDefault = `<!ATTLIST b c CDATA "${'x'.repeat(100_000)}">`;
  test.for([
    ['a billion laughs', pyramid('lol', 9, 10), '&e9;', 'entityExpansion'],
    ['a billion empty entities', pyramid('', 9, 10), '&e9;', 'entityExpansion'],
    ['laughs in an attribute', pyramid('lol', 9, 10), '<b c="&e9;"/>', 'entityExpansion'],
    [
      'laughs in a default',
      `${pyramid('', 9, 10)}<!ATTLIST b c CDATA "&e9;">`,
      '',
      'entityExpansion',
    ],
    ['laughs in parameter entities', `${pyramid('', 9, 10, true)}%e9;`, '', 'entityExpansion'],
    [
      'one long entity used often',
      pyramid('x'.repeat(50_000), 0, 0),
      '&e0;'.repeat(50_000),
      'entityExpansion',
    ],
    ['one long default used often', longDefault, '<b/>'.repeat(1000), 'entityExpansion'],
    ['a billion elements', pyramid('<b/>', 9, 10), '&e9;', 'nodesPerByte'],
    ['many defaults used often', defaults, '<b/>'.repeat(1000), 'nodesPerByte'],
  ])('%s', ([, subset, content, limit]) => {
    const source = `<!DOCTYPE a [${subset}]><a>${content}</a>`;
    expect(() => parseXML(source, { recover: true })).toThrow(`limits.${limit}`);
  });
});

test.for([
  ['depth', 2, '<a><b/></a>', '<a><b><c/></b></a>'],
  ['attributes', 1, '<a b=""/>', '<a b="" c=""/>'],
  ['attributes', 1, '<a b=1/>', '<a b=1 c=2/>'],
  ['attributes', 1, '<a b=""/>', '<!DOCTYPE a [<!ATTLIST a c CDATA "">]><a b=""/>'],
  ['inputSize', 8, '<a>12345678</a>', '<a>123456789</a>'],
  ['inputSize', 8, '<a><!--1--></a>', '<a><!--12--></a>'],
  ['inputSize', 8, '<a b=""></a>', '<a b="123456789'],
])('limits.%s = %i allows %s but not %s', ([limit, value, within, beyond]) => {
  const options = { recover: true, limits: { [limit]: value } };
  for (const split of [(text) => text, (text) => text.split('')]) {
    expect(trace(split(within), options).thrown).toBeNull();
    expect(trace(split(beyond), options).thrown.limit).toBe(limit);
  }
});

test('limits.entityExpansion holds for a small file, and grows with a large one', () => {
  const body = (padding) => `<!DOCTYPE a [<!ENTITY e "12345">]><a>${' '.repeat(padding)}&e;&e;</a>`;
  const limits = { entityExpansion: 9 };
  expect(trace(body(0), { limits }).thrown.limit).toBe('entityExpansion');
  expect(read(body(200_000), { limits })).toContain('1234512345');
});

test('a fault inside an entity counts toward its expansion', () => {
  const parse = (leaf) => {
    const source = `<!DOCTYPE a [${pyramid(leaf.repeat(100), 1, 100)}]><a>&e1;</a>`;
    return trace(source, { recover: true, limits: { entityExpansion: 50_000 } }).thrown;
  };
  expect(parse('x')).toBeNull();
  expect(parse('<').limit).toBe('entityExpansion');
});

// At these sizes, recursion would overflow the stack and quadratic work would outlast the test.
describe('reads', () => {
  const N = 100_000;
  const deep = '<a>'.repeat(N);
  const prefixes = times(N, (i) => ` xmlns:p${i}="u${i}"`);
  test.for([
    ['deep nesting', () => deep + 'x' + '</a>'.repeat(N)],
    ['stray end tags under a deep stack', () => `${deep}${'</b>'.repeat(N)}x`],
    [
      'elements under many open names',
      () => `${times(N, (i) => `<a${i}>`)}${'<b></b></b>'.repeat(N)}x`,
    ],
    ['many attributes', () => `<a ${times(N, (i) => ` b${i}=""`)}>x</a>`],
    ['many declarations', () => `<a${prefixes}>${'<q:b xmlns:q="u"/>'.repeat(N)}x</a>`],
    ['junk that opens quotes', () => `<r>${`<a b='1' "=">`.repeat(N / 2)}"></a>x`],
    ['quotes that run into later tags', () => `<r>${'<a b="><a b="x ='.repeat(N / 2)}"></r>x`],
    ['many unclosed elements', () => `<r>${'<p>x<br>'.repeat(N / 2)}x</r>`],
    ['many roots', () => `${'<a/>'.repeat(N)}x`],
    ['a chain of entities', () => `<!DOCTYPE a [${pyramid('x', N, 1)}]><a b="&e${N};">&e${N};</a>`],
    [
      'a chain of parameter entities',
      () => `<!DOCTYPE a [${pyramid('', N, 1, true)}%e${N};]><a>x</a>`,
    ],
    [
      'a deep content model',
      () => `<!DOCTYPE a [<!ELEMENT a ${'('.repeat(N)}b${')'.repeat(N)}>]><a>x</a>`,
    ],
  ])('%s', ([, make]) => {
    expect(parseXML(make(), { recover: true }).documentElement.textContent.at(-1)).toBe('x');
  });
});
