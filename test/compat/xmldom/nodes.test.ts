import * as xmldom09 from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import xmldom, * as named from '../../../src/compat/xmldom/index.js';
import * as core from '../../../src/index.js';
import { Random } from '../../support/random.js';
import { describeTree, randomDocument, VERSIONS } from './support.js';

const parse = (source, library = xmldom) =>
  new library.DOMParser().parseFromString(source, 'text/xml');

/** Edits a random document, and notes what it sees. Prefixes here have one meaning each. */
function runProgram(library, version, seed) {
  const random = new Random(seed);
  const source = randomDocument(random, version).replace(/(xmlns:(.)\s*=\s*.)./g, '$1$2');
  const document = parse(source, library);
  const elements = document.getElementsByTagName('*');
  const element = () => elements.item(random.integer(0, elements.length - 1));
  const child = ({ childNodes: list }) => list[random.integer(0, list.length - 1)] ?? null;
  const made = () =>
    random.pick([
      () => document.createElement('n'),
      () => document.createElementNS('p', random.pick(['m', 'p:m'])),
      () => document.createElementNS('z', random.pick(['m', 'z:m'])),
      () => document.createTextNode('<&>"'),
      () => document.createComment('c'),
      () => element().cloneNode(random.chance(0.5)),
      () =>
        document.importNode(parse('<i xmlns:y="y" y:a="1">t</i>', library).documentElement, true),
      // 0.9 puts a fragment itself into `childNodes`, and 0.8 cannot insert CDATA.
      () => (version === '0.8' ? fragment() : document.createCDATASection('d')),
    ])();
  const fragment = () => {
    const parent = document.createDocumentFragment();
    for (const name of 'fg') parent.appendChild(document.createElement(name));
    return parent;
  };
  const steps = [
    (at) => void at.appendChild(made()),
    (at) => void at.insertBefore(made(), child(at)),
    (at) => at.firstChild && at.removeChild(child(at)).nodeName,
    (at) => void (at.firstChild && at.replaceChild(document.createElement('r'), child(at))),
    (at) => void (at.firstChild && at.appendChild(child(at))),
    (at) => at.setAttribute(random.pick(['id', 'new']), '\n"'),
    (at) => at.setAttributeNS('z', 'z:k', '1'),
    (at) => void at.removeAttribute(random.pick(['id', 'k', 'p:k'])),
    (at) => void (at.textContent = 'text'),
    (at) => [at.getAttribute('k'), at.getAttributeNS('q', 'l'), at.hasAttribute('id')],
    (at) => [at.textContent, at.getElementsByTagNameNS('p', '*').length, `${at}`],
    (at) => [at.attributes, at.childNodes].map((list) => Array.from(list, (each) => each.nodeName)),
  ];
  const seen = random.several(25, 25, () => random.pick(steps)(element()));
  // xmldom is not consistent about which edits keep a place.
  const nodes = describeTree(document).map((line) => JSON.parse(line).slice(0, -2));
  return [seen, nodes, new library.XMLSerializer().serializeToString(document)];
}

describe.each(VERSIONS)('beside xmldom $version', ({ version, theirs, ours }) => {
  test('random programs see and write the same', () => {
    for (let seed = 0; seed < 200; seed++) {
      expect(runProgram(ours, version, seed), `seed ${seed}`).toEqual(
        runProgram(theirs, version, seed),
      );
    }
  });

  const filter = (node) => (node.nodeName === 'c' ? 'C' : node.nodeName === 'b' ? null : node);
  const write = (node, options) =>
    version === '0.8' ? node.toString(false, options.nodeFilter, options) : node.toString(options);

  // prettier-ignore
  test.each([
    (d) => write(d, { nodeFilter: filter }),
    (d) => write(d.createComment('a--b'), { requireWellFormed: true }),
    (d) => write(d.createElement('a b'), { requireWellFormed: true }),
    (d) => write(d.createProcessingInstruction('a', '?>'), { requireWellFormed: true }),
    (d) => write(d, { requireWellFormed: true }),
    (d) => `${d.documentElement.attributes[0]}${d.createEntityReference('e')}`,
    (d) => `${d.createElementNS(null, 'p:q')}`,
    (d) => `${d.createAttribute('a b').name}`,
    (d) => `${d.createCDATASection(']]>')}`,
    (d) => Object.hasOwn(d, 'documentElement'),
    (d) => ['data', 'value', 'name', 'length', 'id', 'innerHTML'].filter((key) => key in d.documentElement),
    (d) => `${Object.assign(d.documentElement, { id: 1, path: 2, value: 3 }).path}${d}${d.title}`,
    (d) => `${d.appendChild(d.createElement('second'))}`,
    (d) => (d.insertBefore(d.createTextNode('\n'), d.firstChild), `${d}`),
    (d) => (d.insertBefore(d.createProcessingInstruction('xml', 'version="1.0"'), d.firstChild), `${d}`),
    (d) => (d.documentElement.appendChild(d.implementation.createDocument('', 'z')), `${d}`),
    (d) => ((d.documentElement.tagName = 'T'), `${d}`),
    (d) => d.documentElement.attributes.removeNamedItem('none'),
    (d) => [d.ownerDocument === d, d.prefix, d.documentElement.firstChild.childNodes?.length],
    (d) => `${d.implementation.createDocument('u', 'p:a', d.implementation.createDocumentType('a', '"p"', '"s"'))}`,
    (d) => {
      const list = d.getElementsByTagName('*');
      for (let i = 1, { length } = list; i < length; i++) list[i].parentNode.removeChild(list[i]);
      return [`${d}`, list.length];
    },
  ])('%s', (program) => {
    const [actual, expected] = [ours, theirs].map((library) => {
      try {
        return program(parse('<a b="1">t<c/><d/></a>', library));
      } catch (error) {
        return { code: error.code };
      }
    });
    expect(actual).toEqual(expected);
  });
});

test('has every export of xmldom 0.9, also on its default export', () => {
  const expected = Object.keys(xmldom09.default).sort();
  expect(Object.keys(xmldom).sort()).toEqual(expected);
  expect({ ...named }).toMatchObject(xmldom);
  for (const name of ['MIME_TYPE', 'NAMESPACE', 'ExceptionCode', 'DOMExceptionName']) {
    expect(xmldom[name]).toEqual({ ...xmldom09[name] });
  }
});

test('nodes, lists and exceptions are instances of the same classes', () => {
  const classesIn = (library) => {
    const document = parse('<!DOCTYPE a><a b="1">t<![CDATA[c]]><!--c--><?p?></a>', library);
    const { childNodes, attributes, children } = document.documentElement;
    const values = [
      document,
      ...document.childNodes,
      ...childNodes,
      attributes[0],
      childNodes,
      attributes,
      children,
    ];
    try {
      document.removeChild(childNodes[0]);
    } catch (error) {
      values.push(error, new library.DOMException(8, 'm'));
    }
    const names = Object.keys(xmldom).filter(
      (name) => /^[A-Z]/.test(name) && xmldom[name].prototype,
    );
    return values.map((value) => [
      value.code,
      names.filter((name) => value instanceof library[name]),
    ]);
  };
  expect(classesIn(xmldom)).toEqual(classesIn(xmldom09));
  expect(xmldom.DOMException.NOT_FOUND_ERR).toBe(8);
});

test('an HTML document folds the names that it is given', () => {
  const build = (library) => {
    const document = new library.DOMImplementation().createHTMLDocument('t');
    const body = document.getElementsByTagName('BODY')[0];
    body.appendChild(document.createElement('P')).setAttribute('ID', 'x');
    return [`${document}`, body.firstChild.getAttribute('Id')];
  };
  expect(build(xmldom)).toEqual(build(xmldom09));
});

test('a long list of children stays live through many changes', () => {
  const root = parse(`<a>${'<b/>'.repeat(100_000)}<c/></a>`).documentElement;
  const list = root.childNodes;
  while (list.length > 2) root.removeChild(list[0]);
  root.prepend(root.ownerDocument.createElement('d'));
  expect(Array.prototype.map.call(list, (node) => node.nodeName)).toEqual(['d', 'b', 'c']);
  expect([list === root.childNodes, list.item(3), `${list}`]).toEqual([true, null, '<d/><b/><c/>']);
});

describe("where xmldom's answer is wrong", () => {
  test('no declaration is written twice, and no hidden prefix is borrowed', () => {
    const document = parse('<a xmlns:p="u"><b xmlns:p="v"/></a>');
    const inner = document.documentElement.firstChild;
    inner.appendChild(document.createElementNS('u', 'm'));
    inner.appendChild(document.createElementNS('w', 'q:n')).setAttribute('xmlns:q', 'w');
    expect(`${inner.childNodes}`).toBe('<m xmlns="u"/><q:n xmlns:q="w"/>');
    expect(`${document}`).toContain('<b xmlns:p="v"><m xmlns="u"/>');
  });

  test("a fragment's children, and not the fragment, join childNodes", () => {
    const document = parse('<a/>');
    const { childNodes } = document.documentElement;
    const fragment = document.createDocumentFragment();
    fragment.appendChild(document.createElement('b'));
    document.documentElement.appendChild(fragment);
    expect([[...childNodes].map(String), fragment.childNodes.length]).toEqual([['<b/>'], 0]);
  });

  test('namespaces are looked up as the standard says', () => {
    const root = parse('<a xmlns="d" xmlns:p="u"/>').documentElement;
    const answers = [
      root.lookupNamespaceURI(null),
      root.isDefaultNamespace('d'),
      root.lookupPrefix('d'),
    ];
    expect(answers).toEqual(['d', true, null]);
  });
});

describe('beside other DOMs', () => {
  const source = '<p:a xmlns:p="u" p:b="1">t<![CDATA[c]]><!--d--><?e f?></p:a>';

  test.each([
    ['xmldom', parse(source, xmldom09)],
    ['the core', core.parseXML(source)],
  ])('a node of %s can be imported and written', (_, foreign) => {
    expect(`${parse('<r/>').importNode(foreign.documentElement, true)}`).toBe(source);
    expect(new xmldom.XMLSerializer().serializeToString(foreign)).toBe(source);
  });

  test("xmldom can write our nodes, and Ryoba's queries work on them", () => {
    const document = parse(source);
    expect(new xmldom09.XMLSerializer().serializeToString(document)).toBe(source);
    expect(document.css('[*|b]:not(:checked)')).toEqual([document.documentElement]);
    expect(document.xpath('//@*').map(String)).toEqual([' p:b="1"']);
  });

  test("the core's documents are left as they are", () => {
    const document = core.parseXML('<?xml version="1.0"?>\n<a/>');
    const root = document.documentElement;
    expect([`${document}`, `${root}`]).toEqual(['[object Document]', '[object Element]']);
    expect([document.childNodes.length, 'lineNumber' in root, root.path]).toEqual([1, false, '/a']);
  });
});

describe.each(VERSIONS)('lists, as in $version', ({ theirs, ours }) => {
  const expectAlike = (program) => expect(program(ours)).toEqual(program(theirs));

  test('a long childNodes keeps its own keys through changes', () =>
    expectAlike((library) => {
      const document = parse(`<r>${'<a/><b/>'.repeat(400)}</r>`, library);
      const root = document.documentElement;
      const list = root.childNodes;
      root.removeChild(list[1]);
      root.insertBefore(document.createElement('c'), list[2]);
      root.appendChild(document.createElement('d'));
      root.removeChild(list[0]);
      return Object.entries(list).map(([key, value]) => [key, `${value}`]);
    }));

  test('a live list follows elements while text changes around them', () =>
    expectAlike((library) => {
      const list = parse('<r><a><a/></a><a/></r>', library).getElementsByTagName('a');
      return [2, 1, 0].map((index) => ((list[index].textContent = 't'), list.length));
    }));

  test('the tagName of an instruction', () =>
    expectAlike((library) => parse('<?a b?><r/>', library).firstChild.tagName));
});

test('children is made once for each state of the tree, and gives way to an assignment', () => {
  const root = parse('<r><a/><b/></r>').documentElement;
  const before = root.children;
  root.firstChild.textContent = 't';
  expect(root.children).toBe(before);
  root.removeChild(root.firstChild);
  expect([root.children[0].tagName, before[0].tagName]).toEqual(['b', 'a']);
  root.children = ['own'];
  expect(root.children).toEqual(['own']);
});
