// A document whose nodes are made on demand must not be told from one that is built at once.
import { describe, expect, test } from 'vitest';
import { JSDOM } from '../../../src/compat/jsdom/index.js';
import { Element, parseXML, serialize } from '../../../src/index.js';
import { xmlDocumentReader } from '../../../src/parser/document-readers.js';
import { editSource } from '../../../src/tools/index.js';
import { NAMESPACES, randomXML } from '../../support/random-documents.js';
import { ExpressionGenerator } from '../../support/random-expressions.js';
import { awkwardXML } from '../../support/random-markup.js';
import { SelectorGenerator } from '../../support/random-selectors.js';
import { Random } from '../../support/random.js';
import { assertLinked, outline } from '../../support/tree-checks.js';

const eager = (source, options = {}) => xmlDocumentReader(options, 0).end(source);
const deferred = (source, options = {}) => xmlDocumentReader(options).end(source);

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

function locationsIn(node) {
  const parts = [node.attributes ?? [], node.childNodes, node.content?.childNodes ?? []];
  return [node.location, ...parts.flatMap((list) => Array.from(list, locationsIn))];
}

function portrait(document) {
  assertLinked(document);
  return [outline(document), locationsIn(document)];
}

/** How many elements have been made, as long as the parser's list is in use. */
function madeIn({ _index: { list } }) {
  return Array.from({ length: list.length }, (_, at) => list.madeAt(at)).filter(Boolean).length;
}

const item = (id) =>
  `\n  <item id="i${id}"><name>Saw ${id}</name><!--c--><price>${id}</price></item>`;
const catalogue = (count) =>
  `<all>${Array.from({ length: count }, (_, id) => item(id)).join('')}\n</all>`;

describe('the same as a tree that is built at once', () => {
  test.each([{}, { locations: true }])('in damaged documents, with %o', (settings) => {
    const random = new Random(17);
    const options = { recover: true, ...settings };
    for (let count = 0; count < 1500; count++) {
      const source = awkwardXML(random);
      const [ours, theirs] = [deferred, eager].map((parse) =>
        outcome(() => portrait(parse(source, options))),
      );
      expect(ours, source).toEqual(theirs);
    }
  });

  test.each([
    '<p><template>a<!--b--><i><template><b/>c</template></i></template><b/></p>',
    '<template><template>a</template>',
    '<p><template><br>a</template><br>b</p>',
  ])('in the templates of %s', (markup) => {
    const source = markup.replace('>', ` xmlns="${NAMESPACES.h}">`);
    const options = { recover: true, locations: true };
    expect(portrait(deferred(source, options))).toEqual(portrait(eager(source, options)));
    expect(deferred(source, options).css('b, i')).toHaveLength(source.endsWith('/></p>') ? 1 : 0);
  });

  test('in locations that fill many pages', () => {
    const source = catalogue(3000);
    const options = { locations: true };
    expect(portrait(deferred(source, options))).toEqual(portrait(eager(source, options)));
  });

  test('to a first query', () => {
    const random = new Random(18);
    const options = { namespaces: NAMESPACES };
    const shown = (value) => (Array.isArray(value) ? value.map(({ path }) => path) : value);
    for (let count = 0; count < 60; count++) {
      const source = randomXML(random);
      const model = eager(source);
      const expressions = new ExpressionGenerator(random, model);
      const selectors = new SelectorGenerator(random, model);
      for (let turn = 0; turn < 20; turn++) {
        const [path, selector] = [expressions.expression(model), selectors.selector()];
        for (const ask of [
          (document) => document.xpathValue(path, options),
          (document) => document.css(selector, options),
        ]) {
          const answer = (document) => outcome(() => shown(ask(document)));
          expect(answer(deferred(source)), `${path} ${selector} ${source}`).toEqual(answer(model));
        }
      }
    }
  });

  const CHANGES = [
    (node) => node.remove(),
    (node) => node.before('x'),
    (node) => node.after(node.cloneNode(true)),
    (node) => node.prepend('tea'),
    (node) => node.replaceChildren(),
    (node) => node.setAttribute('n', '1'),
    (node) => node.firstChild?.nodeType === 3 && (node.firstChild.data = 'tea'),
    (node, other) => outcome(() => node.append(other)),
    (node, other) => outcome(() => node.replaceWith(other)),
    (node) => node.ownerDocument.documentElement.append(parseXML('<r/>').adoptNode(node)),
  ];
  const QUESTIONS = ['//*[@n = 1]', '//text()[contains(., "ea")]', '//comment()', '//b/..'];

  test('when nodes that a query has found are changed before their neighbours are made', () => {
    const random = new Random(19);
    for (let count = 0; count < 400; count++) {
      const source = randomXML(random);
      const twins = [deferred(source), eager(source)];
      const found = twins.map((document) => document.css('b, item'));
      const pick = () => random.integer(0, found[0].length - 1);
      for (let turn = random.integer(1, 4); turn > 0 && found[0].length > 0; turn--) {
        const [change, one, other, path] = [
          random.pick(CHANGES),
          pick(),
          pick(),
          random.pick(QUESTIONS),
        ];
        const [ours, theirs] = twins.map((document, side) => {
          change(found[side][one], found[side][other]);
          return document.xpath(path).map((node) => node.nodeName + node.nodeValue);
        });
        expect(ours, source).toEqual(theirs);
      }
      expect(portrait(twins[0]), source).toEqual(portrait(twins[1]));
      expect(found[0].map(outline), source).toEqual(found[1].map(outline));
    }
  });

  test('after the elements are numbered anew', () => {
    const document = parseXML(catalogue(300));
    document.documentElement.prepend(document.createElement('first'));
    const removed = document.documentElement.lastElementChild;
    removed.remove();
    for (let i = 0; i < 20; i++) expect(document.css('price')).toHaveLength(299);
    expect(document._index.list.length).toBe(899);
    expect(removed.outerHTML).toBe(item(299).trim());
  });

  test('in a window', () => {
    const source = catalogue(200);
    const { document } = new JSDOM(source, { contentType: 'text/xml' }).window;
    expect(document.documentElement.outerHTML).toBe(source);
    const page = new JSDOM().window.document;
    page.body.append(parseXML(source).css('item')[7]);
    expect(page.body.firstChild.lastChild.previousSibling.data).toBe('c');
    assertLinked(page);
  });

  test('in its class', () => {
    const root = parseXML(catalogue(200)).documentElement;
    expect([root.constructor, `${root[Symbol.toStringTag]}`]).toEqual([Element, 'Element']);
  });

  test('at any depth', () => {
    const source = `${'<a>'.repeat(50_000)}<b/>${'</a>'.repeat(50_000)}`;
    const document = parseXML(source, { limits: { depth: Infinity } });
    expect(document.at('b').parentNode.localName).toBe('a');
    expect(serialize(document)).toBe(source);
  });
});

describe('what is made', () => {
  test.each([
    ['/all', 1, 1],
    ['//*[@id = "i7"]', 1, 2],
    ['//*[starts-with(@id, "i19")][name]', 11, 23],
    ['//name', 200, 401],
    ['//text()[. = "Saw 7"]', 1, 203],
    ['//processing-instruction()', 0, 201],
  ])('%s makes few elements', (path, matches, made) => {
    const document = parseXML(catalogue(200));
    expect(document.xpath(path)).toHaveLength(matches);
    expect(madeIn(document)).toBe(made);
  });

  test('indenting and checking take back what they make, and leave what the user holds', () => {
    const source = catalogue(2000);
    let held;
    const result = editSource(source, (document) => void (held = document.at('#i7 > name')), {
      type: 'xml',
      indent: 1,
    });
    expect(result).toBe(`${serialize(parseXML(source), { indent: 1 })}\n`);
    const { ownerDocument: document } = held;
    expect(madeIn(document)).toBeLessThan(4020);
    expect(document.documentElement.children[7].firstChild).toBe(held);
    expect(portrait(document)).toEqual(portrait(eager(source, { locations: true })));
  });
});
