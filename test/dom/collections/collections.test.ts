import { describe, expect, test } from 'vitest';
import { HTMLCollection, NodeList, parseHTML } from '../../../src/index.js';
import { bodyOf, names, rootOf } from '../support.js';

describe.for([
  ['childNodes', (body) => body.childNodes],
  ['querySelectorAll', (body) => body.querySelectorAll('*')],
])('the NodeList of %s', ([, listOf]) => {
  const make = () => listOf(bodyOf('<a></a><b></b>'));

  test('is read by index', () => {
    const list = make();
    expect(list).toBeInstanceOf(NodeList);
    expect([String(list), Array.isArray(list)]).toEqual(['[object NodeList]', false]);
    expect(names([list[0], list.item(1), list.item('0')])).toBe('A B A');
    expect([list[2], list[-1], list['01']]).toEqual([undefined, undefined, undefined]);
    expect([list.item(2), list.item(-1)]).toEqual([null, null]);
    expect([1 in list, 2 in list, Object.keys(list)]).toEqual([true, false, ['0', '1']]);
  });

  test('is iterated', () => {
    const list = make();
    const calls = [];
    list.forEach((node, index, owner) => calls.push([node.nodeName, index, owner === list]));
    expect(calls).toEqual([
      ['A', 0, true],
      ['B', 1, true],
    ]);
    expect([...list.keys()]).toEqual([0, 1]);
    expect(names(list.values())).toBe('A B');
    expect(names(new Map(list.entries()).values())).toBe('A B');
    expect(names(Array.prototype.slice.call(list, 1))).toBe('B');
  });
});

test('only the list of querySelectorAll stays as it was', () => {
  const body = bodyOf('<p></p>');
  const lists = [body.querySelectorAll('p'), body.childNodes, body.getElementsByTagName('p')];
  body.innerHTML = '<p></p><p></p>';
  expect(lists.map((list) => list.length)).toEqual([1, 2, 2]);
  expect(body.childNodes).toBe(lists[1]);
});

test('a live list cannot be written to', () => {
  const { children } = bodyOf('<p></p>');
  expect(() => (children[0] = null)).toThrow(TypeError);
  expect(() => (children[1] = null)).toThrow(TypeError);
  expect(() => delete children[0]).toThrow(TypeError);
  expect(names(children)).toBe('P');
});

test('an HTMLCollection gives elements by id and name, behind its own members', () => {
  const { children } = bodyOf('<a name="x"></a><b id="x"></b><i id="item"></i><svg name="y"/>');
  expect(children).toBeInstanceOf(HTMLCollection);
  expect(names([children.x, children.namedItem('item')])).toBe('A I');
  expect([children.y, children.namedItem('')]).toEqual([undefined, null]);
  expect(children.item).toBeTypeOf('function');
  expect(Object.getOwnPropertyNames(children)).toEqual(['0', '1', '2', '3', 'x']);
});

test('a name follows a change of id', () => {
  const list = rootOf('<r><k id="a"/></r>').getElementsByTagNameNS(null, '*');
  list.a.id = 'b';
  expect(['a' in list, 'b' in list]).toEqual([false, true]);
});

test('getElementsByTagName folds case for HTML elements only', () => {
  const body = bodyOf('<p></p><svg><clipPath/></svg>');
  const count = (name) => body.getElementsByTagName(name).length;
  expect(['P', 'clipPath', 'clippath', '*'].map(count)).toEqual([1, 1, 0, 3]);
});

test('getElementsByTagNameNS takes wildcards', () => {
  const root = rootOf('<r xmlns:a="urn:a"><a:k/><k/><a:m/></r>');
  expect(names(root.getElementsByTagNameNS('*', 'k'))).toBe('a:k k');
  expect(names(root.getElementsByTagNameNS('urn:a', '*'))).toBe('a:k a:m');
  expect(names(root.getElementsByTagNameNS('', '*'))).toBe('k');
});

test('getElementsByClassName needs every token, and folds case in quirks mode', () => {
  const markup = '<a class="ab a\tb"></a><b class="A B"></b><i class="ab b"></i>';
  expect(names(bodyOf(markup).getElementsByClassName(' b a'))).toBe('A');
  expect(names(parseHTML(markup).getElementsByClassName('b a'))).toBe('A B');
  expect(bodyOf(markup).getElementsByClassName(' ').length).toBe(0);
});

test('a list follows its root to another document and back', () => {
  const home = parseHTML('');
  const div = home.createElement('div');
  div.innerHTML = '<p></p>'.repeat(50);
  expect(div.children.length).toBe(50);
  parseHTML('').adoptNode(div).firstChild.remove();
  expect(home.adoptNode(div).children.length).toBe(49);
});
