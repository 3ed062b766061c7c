import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { liveDescendants } from '../../../src/dom/collections/live-list.js';
import { bodyOf } from '../support.js';

const LOOPS = {
  'removes the first': (read) => {
    while (read().length > 0) read()[0].remove();
  },
  'removes backwards': (read) => {
    for (let i = read().length - 1; i >= 0; i--) read()[i].remove();
  },
  'removes every other one': (read) => {
    for (let i = 0; i < read().length; i++) read()[i].remove();
  },
  'replaces each with its like': (read) => {
    for (let i = 0; i < read().length; i++) read()[i].replaceWith(read()[i].cloneNode());
  },
  'moves each to another document': (read) => {
    const other = bodyOf('');
    while (read().length > 0) other.append(read()[0]);
  },
  'moves each to the end': (read) => {
    for (let i = read().length - 1; i >= 0; i--) read()[i].parentNode.append(read()[i]);
  },
  'sets markup and attributes': (read) => {
    for (let i = 0; i < read().length; i++) Object.assign(read()[i], { innerHTML: '<b>', id: i });
  },
  'takes the class away': (read) => {
    for (let i = read().length - 1; i >= 0; i--) read()[i].className = '';
  },
};

describe('a loop does not build its list again at each turn', () => {
  const SIZE = 2000;

  test.for(Object.keys(LOOPS))('when it %s', (name) => {
    const body = bodyOf('<p class="x">text</p>'.repeat(SIZE));
    let tests = 0;
    const list = liveDescendants(body, (element) => (tests++, element.className === 'x'));
    const indexed = new Proxy({}, { get: (_, key) => list[key] ?? list.at(Number(key)) });
    LOOPS[name](() => indexed);
    expect(tests).toBeLessThan(10 * SIZE);
    expect(list.length).toBe([...body.children].filter((p) => p.className === 'x').length);
  });
});

test.for([
  ['childNodes', (body) => body.childNodes],
  ['children', (body) => body.children],
  ['getElementsByTagName', (body) => body.getElementsByTagName('p')],
  ['getElementsByClassName', (body) => body.getElementsByClassName('x')],
])('%s is asked for at each turn of loops over 100,000 nodes', ([, listOf]) => {
  const body = bodyOf('<p class="x"></p>'.repeat(100_000));
  LOOPS['removes every other one'](() => listOf(body));
  LOOPS['moves each to the end'](() => listOf(body));
  expect(listOf(body).length).toBe(50_000);
  LOOPS['removes backwards'](() => listOf(body));
  expect(body.firstChild).toBeNull();
});

function descendants(root) {
  return [...walk(root)];
  function* walk(parent) {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      yield child;
      yield* walk(child);
    }
  }
}

test('patched lists hold what a fresh walk finds', () => {
  const EDITS = [
    (a) => a.remove(),
    (a) => a.classList.toggle('x'),
    (a, b) => a.contains(b) || b.before(a),
    (a, b) => a.contains(b) || b.append(a),
    (a, b) => b.after(a.cloneNode(true)),
    (a) => (a.innerHTML = '<i class="x"><b class="x"></b></i>'),
  ];
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), fc.nat(), fc.boolean());
  const property = fc.property(fc.array(edit, { minLength: 30 }), (edits) => {
    const body = bodyOf(`<div>${'<p><b class="x"></b><i></i></p>'.repeat(40)}</div>`.repeat(2));
    const root = body.firstChild;
    const pool = descendants(body);
    const lists = [root.getElementsByClassName('x'), root.getElementsByTagName('b'), root.children];
    const filters = [
      (element) => element.className === 'x',
      (element) => element.localName === 'b',
      (element) => element.parentNode === root,
    ];
    for (const [apply, a, b, reads] of edits) {
      apply(pool[a % pool.length], pool[b % pool.length]);
      if (!reads) continue;
      lists.forEach((list, which) => {
        const expected = descendants(root).filter(filters[which]);
        expect(list.length).toBe(expected.length);
        expect(expected.findIndex((element, index) => list[index] !== element)).toBe(-1);
      });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
