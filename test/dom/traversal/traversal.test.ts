import { describe, expect, test } from 'vitest';
import { NodeFilter, parseXML } from '../../../src/index.js';
import { expectDOMException, names } from '../support.js';

const { FILTER_ACCEPT, FILTER_REJECT, FILTER_SKIP, SHOW_ALL, SHOW_ELEMENT, SHOW_TEXT } = NodeFilter;

function create(kind, ...settings) {
  const document = parseXML('<r><a><b/>t<c/></a><d><e/></d></r>');
  return document[`create${kind}`](document.documentElement, ...settings);
}

/** The names of what a move gives until it fails. */
function exhaust(traversal, move) {
  const nodes = [];
  for (let node = traversal[move](); node; node = traversal[move]()) nodes.push(node);
  return names(nodes);
}

const treatA = (verdict) => (node) => (node.nodeName === 'a' ? verdict : FILTER_ACCEPT);

describe('TreeWalker', () => {
  test.for([
    [FILTER_ACCEPT, 'a b c d e', 'd c b a r'],
    [FILTER_SKIP, 'b c d e', 'd c b r'],
    [FILTER_REJECT, 'd e', 'd r'],
  ])('goes both ways with the verdict %i', ([verdict, forwards, backwards]) => {
    const walker = create('TreeWalker', SHOW_ELEMENT, treatA(verdict));
    expect(exhaust(walker, 'nextNode')).toBe(forwards);
    expect(exhaust(walker, 'previousNode')).toBe(backwards);
  });

  test('takes the children of a skipped node for its parent’s', () => {
    const walker = create('TreeWalker', SHOW_ELEMENT, { acceptNode: treatA(FILTER_SKIP) });
    expect(walker.firstChild().nodeName).toBe('b');
    expect(exhaust(walker, 'nextSibling')).toBe('c d');
    expect(exhaust(walker, 'previousSibling')).toBe('c b');
    expect(exhaust(walker, 'parentNode')).toBe('r');
    expect(exhaust(walker, 'lastChild')).toBe('d e');
    expect(() => (walker.currentNode = null)).toThrow(TypeError);
  });
});

describe('NodeIterator', () => {
  test('starts with the root, and takes a rejection for a skip', () => {
    const iterator = create('NodeIterator', SHOW_ALL, treatA(FILTER_REJECT));
    expect(exhaust(iterator, 'nextNode')).toBe('r b #text c d e');
    expect(exhaust(iterator, 'previousNode')).toBe('e d c #text b r');
    expect(exhaust(create('NodeIterator', SHOW_TEXT), 'nextNode')).toBe('#text');
  });

  test('goes on after its node is removed, also in another document', () => {
    const iterator = create('NodeIterator');
    parseXML('<other/>').adoptNode(iterator.root);
    iterator.nextNode();
    iterator.nextNode().remove();
    expect(exhaust(iterator, 'nextNode')).toBe('d e');
  });

  test.for([
    [2, 'd', true],
    [6, 'c', false],
  ])('standing before node %i, leaves a removed subtree for %s', ([steps, name, isBefore]) => {
    const iterator = create('NodeIterator', SHOW_ELEMENT);
    for (let step = 0; step < steps; step++) iterator.nextNode();
    const node = iterator.previousNode();
    [...iterator.root.children].find((child) => child.contains(node)).remove();
    expect(iterator.referenceNode.nodeName).toBe(name);
    expect(iterator.pointerBeforeReferenceNode).toBe(isBefore);
  });

  test('falls back to the parent when all its children go', () => {
    const iterator = create('NodeIterator');
    exhaust(iterator, 'nextNode');
    iterator.root.textContent = '';
    expect(iterator.referenceNode).toBe(iterator.root);
  });

  test('goes on after its filter removes a node', () => {
    const filter = (node) => (node.nodeName === 'a' ? (node.remove(), FILTER_SKIP) : FILTER_ACCEPT);
    expect(exhaust(create('NodeIterator', SHOW_ALL, filter), 'nextNode')).toBe('r d e');
  });

  test('each of many learns of a removal', () => {
    const { root } = create('NodeIterator');
    const iterators = Array.from({ length: 500 }, () =>
      root.ownerDocument.createNodeIterator(root),
    );
    for (const iterator of [...iterators, ...iterators]) iterator.nextNode();
    root.firstChild.remove();
    expect(iterators.filter((iterator) => iterator.referenceNode === root)).toHaveLength(500);
  });
});

test.for(['TreeWalker', 'NodeIterator'])('a %s checks its filter', (kind) => {
  const traversal = create(kind, SHOW_ALL, () => traversal.nextNode());
  expectDOMException('InvalidStateError', () => traversal.nextNode());
  expect(() => create(kind, SHOW_ALL, 'p')).toThrow(TypeError);
});

test.each(['createTreeWalker', 'createNodeIterator'])(
  'the settings of %s are read-only',
  (name) => {
    const document = parseXML('<p/>');
    const traverser = document[name](document.documentElement, 1);
    for (const key of ['root', 'whatToShow', 'filter']) {
      expect(() => (traverser[key] = document)).toThrow(TypeError);
    }
    expect([traverser.root, traverser.whatToShow, traverser.filter]).toEqual([
      document.documentElement,
      1,
      null,
    ]);
  },
);
