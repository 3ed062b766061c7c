// Work is counted as calls into the tree, so these tests do not depend on the clock.
import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { compileQuery } from '../../../src/query.js';
import { standardTree } from '../../../src/xpath/trees/standard.js';

const SIZE = 3000;
const wide = parseXML(`<r>${'<a/><b/>'.repeat(SIZE / 2)}</r>`);
const deep = parseXML(`${'<a><b>'.repeat(SIZE / 2)}${'</b></a>'.repeat(SIZE / 2)}`);

let moves = 0;
const tree = { ...standardTree };
for (const name of ['parent', 'firstChild', 'nextSibling', 'previousSibling']) {
  tree[name] = (node) => (moves++, standardTree[name](node));
}

/** Far below the 2,250,000 moves of even the cheapest quadratic walk. */
const MOST_MOVES = 800_000;
const HALF = SIZE / 2;

describe.each([
  ['siblings', wide, 0],
  ['a deep chain', deep, 1],
])('on %s', (_, document, column) => {
  test.each([
    [':nth-child(2n)', HALF, 0],
    ['b:nth-last-of-type(2n)', HALF / 2, 0],
    [':nth-last-child(2n of a)', HALF / 2, 0],
    ['x ~ b', 0, 0],
    ['r > a:first-child ~ b', HALF, 0],
    [':has(x)', 0, 0],
    [':has(b:empty)', 1, SIZE - 1],
    [':has(~ x)', 0, 0],
    [':has(> x) > a', 0, 0],
    ['x a a a a', 0, 0],
    [':root a a a b', 0, HALF - 3],
    ['//a//b', 0, HALF],
    ['//a/following::*', SIZE - 1, 0],
    ['//a/ancestor::*', 1, SIZE - 2],
    ['//a[following::b[not(following::*)]]', HALF, 0],
    ['//b[preceding::*[not(preceding::*)]]', HALF, 0],
    ['//a/following-sibling::*[not(following-sibling::*)][1]', 1, 0],
    ['//b/preceding::*[not(preceding-sibling::*)][1]', 1, 0],
    ['//b/ancestor::*[last()]', 1, 1],
    ['//a[count(following-sibling::a) = 7]', 1, 0],
    ['//a[count(ancestor::*) = 4]', 0, 1],
    ['//b[count(ancestor-or-self::a) = 3]', 0, 1],
    ['//a[count(preceding::b) = 7]', 1, 0],
    ['//a[count(following::node()) = 7]', 1, 0],
    ['//b[count(preceding-sibling::node()[self::a]) = 7]', 1, 0],
    ['//b[count(preceding::a[1]/following::b) = 7]', 1, 0],
    ['//b/preceding::*[not(preceding-sibling::*)][2]', 0, 0],
    ['//b/preceding::a[position() < 3]', HALF, 0],
    ['//a[count(preceding::a | ancestor-or-self::a) = 7]', 1, 1],
    ['//a[count(preceding::a | preceding::b) = 8]', 1, 0],
    ['//namespace::*', SIZE + 1, SIZE],
    ['//a/following::b[not(following-sibling::*)][2]', 0, 0],
    ['//b/ancestor-or-self::*[not(parent::*)][2]', 0, 0],
    ['//a[../x]', 0, 0],
    ['//a[count(../a) = 1]', 0, HALF],
    ['//a[not(*/*)][. = //b[not(*)]]', HALF, 1],
    ['//b/.. | //a/b', 1, SIZE],
  ])('%s takes linear work', (query, ...counts) => {
    moves = 0;
    expect(compileQuery(query, { tree }).all(document)).toHaveLength(counts[column]);
    expect(moves).toBeLessThan(MOST_MOVES);
  });
});
