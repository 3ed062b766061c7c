import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import * as ryoba from '../../../src/index.js';

const { window } = new JSDOM();
const classes = { ...ryoba };
const own = (name, key) => Object.getOwnPropertyDescriptor(classes[name].prototype, key);

function samples() {
  const document = ryoba.parseXML(
    '<!DOCTYPE r PUBLIC "p" "s"><r a="1">t<![CDATA[c]]><!--m--><?p d?><e>u</e></r>',
  );
  const root = document.documentElement;
  const fragment = document.createDocumentFragment();
  fragment.append('f');
  const nodes = [
    document,
    document.doctype,
    root,
    root.attributes[0],
    fragment,
    ...root.childNodes,
  ];
  const lists = [root.childNodes, root.children, root.attributes, root.classList];
  const traversers = [document.createTreeWalker(root), document.createNodeIterator(root)];
  return { nodes, all: [...nodes, ...lists, ...traversers, document.implementation] };
}

const INTERFACES = `Node Element Document DocumentFragment DocumentType Attr CharacterData Text
  ProcessingInstruction NodeList HTMLCollection NamedNodeMap DOMTokenList TreeWalker NodeIterator
  DOMImplementation`.split(/\s+/);

describe.each(INTERFACES)('%s.prototype', (name) => {
  const instances = samples().all.filter((each) => each instanceof classes[name]);
  const keys = Object.keys(window[name].prototype).filter(
    // A window's document has the window's location. Here it is every node's place in the source.
    (key) => key in instances[0] && key !== 'location',
  );

  test('holds the standard members', () => {
    expect(keys.length).toBeGreaterThan(0);
    expect(keys.filter((key) => !own(name, key))).toEqual([]);
  });

  test('lends its getters to every instance', () => {
    for (const key of keys.filter((each) => own(name, each)?.get)) {
      for (const each of instances) expect(own(name, key).get.call(each), key).toBe(each[key]);
    }
  });
});

test.each(['textContent', 'nodeValue'])('the setter of %s works on any node', (key) => {
  const [assigned, borrowed] = [samples().nodes, samples().nodes];
  for (const node of assigned) node[key] = 'new';
  for (const node of borrowed) own('Node', key).set.call(node, 'new');
  expect(borrowed.map((node) => node.textContent)).toEqual(
    assigned.map((node) => node.textContent),
  );
  expect(borrowed[3].value).toBe('new');
});

test("a borrowed getter looks past the node's own properties", () => {
  const { body } = ryoba.parseHTML('<p>t');
  for (const key of ['nodeType', 'nodeName']) Object.defineProperty(body, key, { value: 'hidden' });
  expect(own('Node', 'nodeType').get.call(body)).toBe(1);
  expect(own('Node', 'nodeName').get.call(body)).toBe('BODY');
});

test('the methods of HTML interfaces can be borrowed', () => {
  const document = ryoba.parseHTML('<form><input value=a></form><table><tbody>');
  const [form, input, table, body] = document.css('form, input, table, tbody');
  input.value = 'b';
  ryoba.HTMLFormElement.prototype.reset.call(form);
  ryoba.HTMLTableElement.prototype.insertRow.call(table);
  ryoba.HTMLTableSectionElement.prototype.insertRow.call(body);
  expect([input.value, body.rows.length, input.reset]).toEqual(['a', 2, undefined]);
});

test('webkitMatchesSelector needs its argument', () => {
  const { body } = ryoba.parseHTML('');
  expect(() => body.webkitMatchesSelector()).toThrow(TypeError);
  expect(body.webkitMatchesSelector('body')).toBe(true);
});
