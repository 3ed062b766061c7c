import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diff } from '../../../src/tools/index.js';

const rows = (a, b, options) =>
  diff(`<l>${a}</l>`, `<l>${b}</l>`, options).map(({ path, expected, actual }) =>
    [path, expected, actual].join(' '),
  );

describe.each([true, false])('with ignoreOrder %s', (ignoreOrder) => {
  test.each([
    [
      '<add key="c" value="3"/>',
      '<add key="n" value="0"/><add key="c" value="4"/>',
      ['/l/add/@value 3 4', '/l/add[1]  <add key="n" value="0"/>'],
    ],
    [
      '<add value="3" key="c"/>',
      '<add value="3" key="n"/><add value="4" key="c"/>',
      ['/l/add/@value 3 4', '/l/add[1]  <add value="3" key="n"/>'],
    ],
    [
      '<p x="n" y="0"/><p x="c" y="3"/>',
      '<p x="c" y="4"/>',
      ['/l/p[1] <p x="n" y="0"/> ', '/l/p[2]/@y 3 4'],
    ],
    [
      '<d><v>1</v><artifactId>a</artifactId></d>',
      '<d><v>1</v><artifactId>b</artifactId></d><d><v>2</v><artifactId>a</artifactId></d>',
      ['/l/d/v/text() 1 2', '/l/d[1]  <d><v>1</v><artifactId>b</artifactId></d>'],
    ],
    ['<i n="1"/><i n="2"/>', '<i n="3"/><i n="4"/>', ['/l/i[1]/@n 1 3', '/l/i[2]/@n 2 4']],
  ])('pairs what is alike in %s and %s', (a, b, expected) => {
    expect(rows(a, b, { ignoreOrder }).sort()).toEqual(expected);
  });

  test('tells each changed, added and removed setting for what it is', () => {
    const fates = fc.array(fc.constantFrom('same', 'changed', 'added'), { maxLength: 30 });
    const property = fc.property(fates, fc.boolean(), (list, isReversed) => {
      const add = (key, value) => `<add key="k${key}" value="${value % 3}"/>`;
      const sides = [
        list.map((fate, i) => (fate === 'added' ? '' : add(i, i))),
        list.map((fate, i) => add(i, fate === 'changed' ? i + 1 : i)),
      ].map((items) => items.join(''));
      if (isReversed) sides.reverse();
      const found = rows(...sides, { ignoreOrder });
      const count = (fate) => list.filter((one) => one === fate).length;
      expect(found.filter((row) => row.includes('/@value')).length).toBe(count('changed'));
      expect(found.length).toBe(count('changed') + count('added'));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
