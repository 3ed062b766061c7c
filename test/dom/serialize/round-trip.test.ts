import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseXML, serialize } from '../../../src/index.js';
import { buildTree, meaningOf, randomTree } from './random-trees.js';

const RUNS = { seed: 20_260_101, numRuns: 1000 };

function build(tree) {
  const root = buildTree(parseXML('<r/>'), tree);
  root.normalize();
  return root;
}

test('any element of a built tree parses back to the same, and is then written the same', () => {
  const property = fc.property(randomTree, (tree) => {
    const root = build(tree);
    for (const element of [root, ...root.children]) {
      const markup = serialize(element);
      const parsed = parseXML(markup);
      expect(meaningOf(parsed.documentElement)).toEqual(meaningOf(element));
      expect(serialize(parsed)).toBe(markup);
    }
  });
  fc.assert(property, RUNS);
});

test('indenting changes only white space, and indenting again changes nothing', () => {
  const withoutSpace = (markup) => markup.replace(/\s|&#13;/g, '');
  const property = fc.property(randomTree, (tree) => {
    const root = build(tree);
    const markup = serialize(root, { indent: 2 });
    expect(withoutSpace(markup)).toBe(withoutSpace(serialize(root)));
    expect(serialize(parseXML(markup), { indent: 2 })).toBe(markup);
  });
  fc.assert(property, RUNS);
});
