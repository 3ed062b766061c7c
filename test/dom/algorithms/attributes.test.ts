import { describe, expect, test } from 'vitest';
import { parseXML } from '../../../src/index.js';
import { bodyOf, expectDOMException, names, rootOf } from '../support.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

test('names are folded to lower case only on HTML elements in HTML documents', () => {
  const [p, svg] = bodyOf('<p></p><svg></svg>').children;
  for (const element of [p, svg]) element.setAttribute('viewBox', 1);
  expect([p.getAttributeNames(), svg.getAttributeNames()]).toEqual([['viewbox'], ['viewBox']]);
  expect([p.getAttribute('VIEWBOX'), svg.getAttribute('viewbox')]).toEqual(['1', null]);
});

test('values are converted to strings, and a missing argument is an error', () => {
  const root = rootOf('<r/>');
  root.setAttribute('a', null);
  root.id = undefined;
  expect(root.outerHTML).toBe('<r a="null" id="undefined"/>');
  expect(() => root.setAttribute('a')).toThrow('Expected 2 arguments, but got 1');
  expect(() => root.getAttribute()).toThrow(TypeError);
});

test.for(['@click', '1', '[x]', '__proto__', 'constructor'])('%s is a name', (name) => {
  const root = rootOf('<r/>');
  expect(root.toggleAttribute(name)).toBe(true);
  expect(root.toggleAttribute(name, true)).toBe(true);
  expect(root.attributes.getNamedItem(name).value).toBe('');
  expect(root.toggleAttribute(name)).toBe(false);
  expect(root.hasAttributes()).toBe(false);
});

test.for(['', 'a b', 'a=b', 'a/', 'a>', 'a\0'])('%j is no name', (name) => {
  expectDOMException('InvalidCharacterError', () => rootOf('<r/>').setAttribute(name, ''));
});

test('a namespaced attribute is known by namespace and local name, and keeps its prefix', () => {
  const root = rootOf('<r b="plain"/>');
  root.setAttributeNS('urn:a', 'a:b', '1');
  root.setAttributeNS('urn:a', 'other:b', '2');
  expect(root.getAttributeNames()).toEqual(['b', 'a:b']);
  expect([root.getAttributeNS('urn:a', 'b'), root.getAttributeNS('', 'b')]).toEqual(['2', 'plain']);
  root.removeAttributeNS('urn:a', 'b');
  expect(root.hasAttributeNS('urn:a', 'b')).toBe(false);
});

test.for([
  [null, 'a:b'],
  ['urn:a', 'xml:b'],
  ['urn:a', 'xmlns'],
  ['urn:a', 'xmlns:b'],
  [XMLNS, 'b'],
])('the namespace %s does not go with %s', ([namespace, name]) => {
  expectDOMException('NamespaceError', () => rootOf('<r/>').setAttributeNS(namespace, name, ''));
});

test('an Attr follows its element, and keeps its value once removed', () => {
  const root = rootOf('<r a="1" b="2" c="3"/>');
  const c = root.getAttributeNode('c');
  root.removeAttribute('a');
  root.setAttribute('c', '4');
  expect(root.attributes[1]).toBe(c);
  c.value += '5';
  expect(root.getAttribute('c')).toBe('45');
  root.removeAttributeNode(c);
  expect([c.value, c.ownerElement]).toEqual(['45', null]);
  expectDOMException('NotFoundError', () => root.removeAttributeNode(c));
});

test('setAttributeNode replaces in place, and refuses an Attr that is in use', () => {
  const root = rootOf('<r a="1" b="2"><k a="3"/></r>');
  const other = root.firstChild.attributes.a;
  expectDOMException('InUseAttributeError', () => root.setAttributeNode(other));
  const replaced = root.attributes.setNamedItem(other.cloneNode());
  expect([replaced.value, replaced.ownerElement]).toEqual(['1', null]);
  expect(root.cloneNode().outerHTML).toBe('<r a="3" b="2"/>');
  expect(() => root.setAttributeNode(root)).toThrow(TypeError);
});

test('attributes is live, by index and by name', () => {
  const p = bodyOf('<p id="a" length="b"></p>').firstChild;
  const { attributes } = p;
  p.setAttributeNS(null, 'Title', 'c');
  expect(names(attributes)).toBe('id length Title');
  expect([attributes.id.value, attributes.length, attributes.Title]).toEqual(['a', 3, undefined]);
  expect(Object.getOwnPropertyNames(attributes)).toEqual(['0', '1', '2', 'id']);
  expect(attributes.removeNamedItem('id').value).toBe('a');
  expectDOMException('NotFoundError', () => attributes.removeNamedItem('id'));
});

test('classList edits the attribute as an ordered set', () => {
  const p = bodyOf('<p class=" a b\ta "></p>').firstChild;
  const list = p.classList;
  expect([list.length, list[1], list.item(2), `${list}`]).toEqual([2, 'b', null, ' a b\ta ']);
  list.add('c', 'a');
  list.remove('b');
  expect([list.toggle('d'), list.toggle('a', true), list.toggle('e', 0)]).toEqual([
    true,
    true,
    false,
  ]);
  expect([list.replace('d', 'a'), list.replace('z', 'y')]).toEqual([true, false]);
  expect(p.className).toBe('a c');
  p.classList = 'x';
  expect([...list.entries()]).toEqual([[0, 'x']]);
  expectDOMException('SyntaxError', () => list.add('y', ''));
  expectDOMException('InvalidCharacterError', () => list.toggle('y z'));
  expect(list.value).toBe('x');
});

test('removing a class adds no attribute', () => {
  const root = rootOf('<r/>');
  root.classList.remove('a');
  expect(root.hasAttribute('class')).toBe(false);
});

describe('removing from a thousand attributes', () => {
  const COUNT = 1000;
  const nameAt = (i) => (i % 3 === 0 ? `p:a${i}` : `a${i}`);
  const crowded = () => {
    const attributes = Array.from({ length: COUNT }, (_, i) => ` ${nameAt(i)}="${i}"`);
    return parseXML(`<r xmlns:p="urn:p"><e${attributes.join('')}/></r>`).documentElement.firstChild;
  };
  const REMOVALS = [
    (element, node) => element.removeAttribute(node.name),
    (element, node) => element.removeAttributeNS(node.namespaceURI, node.localName),
    (element, node) => element.removeAttributeNode(node),
    (element, node) => element.attributes.removeNamedItem(node.name),
    (element, node) => element.toggleAttribute(node.name),
  ];

  test.each([
    ['the first', () => 0],
    ['the last', (length) => length - 1],
    ['any', (length) => ((length * 7919) % 1013) % length],
  ])('%s each time leaves the rest in order', (_, pick) => {
    const element = crowded();
    const expected = Array.from({ length: COUNT }, (__, i) => i);
    let thinned = 0;
    while (element.hasAttributes()) {
      const place = pick(expected.length);
      const [value] = expected.splice(place, 1);
      const node = element.attributes[place];
      expect([node.name, element.getAttribute(node.name)]).toEqual([nameAt(value), `${value}`]);
      REMOVALS[value % REMOVALS.length](element, node);
      expect([node.ownerElement, element.hasAttribute(node.name)]).toEqual([null, false]);
      if (element._extras.thinning) thinned++;
      if (expected.length % 300 === 0) {
        const held = element.attributes[0];
        expect(element.cloneNode().getAttributeNames()).toEqual(expected.map(nameAt));
        expect(element.attributes[0]).toBe(held);
      }
    }
    expect(expected).toEqual([]);
    expect(thinned).toBeGreaterThan(COUNT / 2);
  });

  test('a removed Attr stays behind when its element is adopted', () => {
    const element = crowded();
    const { ownerDocument } = element;
    const removed = Array.from({ length: 100 }, () =>
      element.removeAttributeNode(element.attributes[0]),
    );
    const kept = element.attributes[5];
    const other = parseXML('<r/>');
    other.adoptNode(element);
    expect(removed.at(-1).ownerDocument).toBe(ownerDocument);
    expect(kept.ownerDocument).toBe(other);
  });

  test('two that have one qualified name go in turn', () => {
    const element = crowded();
    element.setAttributeNS('urn:other', 'p:a999', 'second');
    for (let i = 0; i < 100; i++) element.removeAttribute(nameAt(i));
    element.removeAttribute('p:a999');
    expect(element.getAttribute('p:a999')).toBe('second');
  });
});
