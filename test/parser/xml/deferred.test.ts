// A document whose nodes are made on demand must not be told from one that is built at once.
import { describe, expect, test } from 'vitest';
import { JSDOM } from '../../../src/compat/jsdom/index.js';
import { Element, parseXML, serialize } from '../../../src/index.js';
import { xmlDocumentReader } from '../../../src/parser/document-readers.js';
import { Slot } from '../../../src/parser/xml/deferred/pages.js';
import { findMismatch } from '../../../src/tools/edit/check/read-back.js';
import { SourceFile } from '../../../src/tools/edit/source-file.js';
import { editSource } from '../../../src/tools/index.js';
import { signatureOf } from '../../../src/xpath/functions/definition.js';
import { FUNCTIONS } from '../../../src/xpath/functions/index.js';
import { NAMESPACES, randomXML } from '../../support/random-documents.js';
import { ExpressionGenerator } from '../../support/random-expressions.js';
import { awkwardXML } from '../../support/random-markup.js';
import { SelectorGenerator } from '../../support/random-selectors.js';
import { Random } from '../../support/random.js';
import { assertLinked } from '../../support/tree-checks.js';

const eager = (source, options = {}) => xmlDocumentReader(options, 0).end(source);
const deferred = (source, options = {}) => xmlDocumentReader(options).end(source);

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

/** A line for each node: what it is, where it stood, and whether its links agree. */
function portrait(node, depth = 0) {
  const { nodeName, nodeValue, namespaceURI, location, content } = node;
  let text = `${depth} ${JSON.stringify([nodeName, nodeValue, namespaceURI, location])}\n`;
  if (node.hasAttributes?.()) for (const each of node.attributes) text += portrait(each, '@');
  if (content) text += portrait(content, `${depth} in`);
  const owner = node.ownerDocument ?? node;
  let previous = null;
  for (let child = node.firstChild; child; previous = child, child = child.nextSibling) {
    const { parentNode, previousSibling, ownerDocument } = child;
    if (parentNode !== node || previousSibling !== previous || ownerDocument !== owner) {
      text += 'mislinked ';
    }
    text += portrait(child, depth + 1);
  }
  return node.lastChild === previous ? text : `${text}mislinked\n`;
}

const pathOf = ({ path }) => path;

/** How many elements have been made, as long as the parser's list is in use. */
function madeIn({ _index: { list } }) {
  return Array.from({ length: list.length }, (_, at) => list.madeAt(at)).filter(Boolean).length;
}

const item = (id) =>
  `\n  <item id="i${id}"><name>Saw ${id}</name><!--c--><price>${id}</price></item>`;
const catalogue = (count) =>
  `<all>${Array.from({ length: count }, (_, id) => item(id)).join('')}\n</all>`;

describe('the same as a tree that is built at once', () => {
  test('in damaged documents', () => {
    const random = new Random(17);
    for (let count = 0; count < 1000; count++) {
      const source = awkwardXML(random);
      // Locations show more, and without them there is only less to do.
      const options = { recover: true, locations: count % 4 > 0 };
      const [ours, theirs] = [deferred, eager].map((parse) =>
        outcome(() => {
          const document = parse(source, options);
          // A query goes by the parser's list, which recovery may have spoilt.
          const found = count % 2 ? document.xpath('/*/*/* | /*/descendant::*[1]') : [];
          const inside = found.map((element) => element.css('*').length);
          return `${inside} ${count % 2 && document.documentElement.css('*').length} ${portrait(document)}`;
        }),
      );
      expect(ours, source).toBe(theirs);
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
    const source = catalogue(1000);
    const options = { locations: true };
    expect(portrait(deferred(source, options))).toEqual(portrait(eager(source, options)));
  });

  test('in the line of text that a later chunk brings', () => {
    const chunks = ['<a><b>', '\n\n</b>', 'tea</a>'];
    const reader = xmlDocumentReader({ locations: true });
    for (const chunk of chunks) reader.write(chunk);
    const { location } = reader.end().documentElement.lastChild;
    expect(location).toEqual({ line: 3, column: 5, start: 12, end: 15 });
  });

  test.each([
    './/*[@id = concat("i", $n)][/all]',
    './/*[@id = concat("i", $n)]/name[count(//item) = 9]',
    './/text()[. = concat("Saw ", $n)][/all]',
    '(.//comment()[. = substring("c", $n - 6)][/all])[1]',
  ])('in the root that %s finds after a stand-in', (path) => {
    for (const start of [deferred(catalogue(9)), deferred(catalogue(9)).documentElement]) {
      expect(start.xpath(path, { variables: { n: 7 } })).toHaveLength(1);
    }
  });

  test('when a predicate makes the nodes that it is screening', () => {
    const document = deferred('<a><b>x<!--c--><![CDATA[y]]></b></a>');
    const variables = { all: [document.documentElement] };
    expect(document.xpath('//text()[. = $all]', { variables })).toEqual([]);
    assertLinked(document);
  });

  test('in text that was changed below an element whose children are not made', () => {
    const document = deferred('<a><b><c>x</c></b></a>');
    document.at('c').firstChild.data = 'tea';
    expect(document.xpath('//text()[. = "tea"]')).toHaveLength(1);
  });

  test('when it is first read through a proxy', () => {
    const element = deferred(catalogue(2)).at('item');
    expect(new Proxy(element, {}).firstChild.parentNode === element).toBe(true);
    expect(element.textContent).toBe('Saw 00');
  });

  test('to each function, as a predicate of all elements and of all text', () => {
    const source = `<html xmlns="${NAMESPACES.h}" lang="en" xml:lang="en" dir="rtl">en<form>
      <fieldset disabled=""><input required="" type="radio" checked="" id="en"/>1</fieldset>
      <textarea placeholder="p">en</textarea><textarea placeholder="p"/><a href="#" class="en"/>
      <select><option>2</option></select><details open=""><x-y/>en</details></form></html>`;
    const model = eager(source);
    const samples = { string: '"en"', number: '1', boolean: '@id', nodes: '@*', any: '.' };
    for (const [name, definition] of Object.entries(FUNCTIONS)) {
      const { types, fewest } = signatureOf(definition);
      for (const count of new Set([fewest, types.length])) {
        const call = `${name}(${types.slice(0, count).map((type) => samples[type])})`;
        const predicate = definition.returns === 'number' ? `${call} > 1` : call;
        for (const path of [
          `//*[${predicate}]`,
          `//*[not(${predicate})]`,
          `//text()[${predicate}]`,
        ]) {
          const answer = (document) => outcome(() => `${document.xpath(path).map(pathOf)}`);
          expect(answer(deferred(source)), path).toBe(answer(model));
        }
      }
    }
  });

  test('to a first query', () => {
    const random = new Random(18);
    const options = { namespaces: NAMESPACES };
    const placeOf = (node) => node.location?.start ?? node.path;
    const shown = (value) => (Array.isArray(value) ? `[${value.map(placeOf)}]` : value);
    const located = { locations: true };
    for (let count = 0; count < 25; count++) {
      const source = randomXML(random);
      const model = eager(source, located);
      const expressions = new ExpressionGenerator(random, model);
      const selectors = new SelectorGenerator(random, model);
      for (let turn = 0; turn < 20; turn++) {
        const [path, selector] = [expressions.expression(model), selectors.selector()];
        for (const ask of [
          (document) => document.xpathValue(path, options),
          (document) => document.css(selector, options),
        ]) {
          const answer = (document) => outcome(() => shown(ask(document)));
          const [ours, theirs] = [deferred(source, located), model].map(answer);
          expect(ours, `${path} ${selector} ${source}`).toBe(theirs);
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
    for (let count = 0; count < 300; count++) {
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
          return document
            .xpath(path)
            .map((node) => node.nodeName + node.nodeValue)
            .join();
        });
        expect(ours, source).toBe(theirs);
      }
      const [ours, theirs] = twins.map((document, side) => {
        const roots = new Set([...found[side], document].map((node) => node.getRootNode()));
        return Array.from(roots, (root) => portrait(root)).join();
      });
      expect(ours, source).toBe(theirs);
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

  test('when they are numbered anew before their children are made', () => {
    const document = parseXML(catalogue(100));
    const first = document.at('item');
    first.before(document.createElement('new'));
    for (let i = 0; i < 500; i++) first.css('price');
    expect(document._index.list.length).toBe(302);
    expect(serialize(document)).toBe(catalogue(100).replace('<item', '<new/><item'));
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
    const source = `${'<a>'.repeat(20_000)}<b/>${'</a>'.repeat(20_000)}`;
    const document = parseXML(source, { limits: { depth: Infinity } });
    expect(document.at('b').parentNode.localName).toBe('a');
    expect(serialize(document)).toBe(source);
  });
});

test('a frozen element makes its neighbours fail each time, and never go missing', () => {
  const document = deferred(catalogue(3));
  const [first, second] = document.css('item');
  Object.freeze(second);
  for (let turn = 0; turn < 2; turn++) {
    expect(() => serialize(document)).toThrow(TypeError);
    expect(() => first.nextSibling).toThrow(TypeError);
  }
});

describe('what is made', () => {
  test.each([
    ['/all', 1, 1],
    ['//*[@id = "i7"]', 1, 2],
    ['//*[starts-with(@id, "i19")][name]', 11, 23],
    ['//*[price = 7]', 1, 3],
    ['//*[contains(text(), "Saw 19")]', 11, 212],
    ['//name', 200, 401],
    ['//text()[. = "Saw 7"]', 1, 203],
    ['//processing-instruction()', 0, 201],
  ])('%s makes few elements', (path, matches, made) => {
    const document = parseXML(catalogue(200));
    expect(document.xpath(path)).toHaveLength(matches);
    expect(madeIn(document)).toBe(made);
  });

  test.each([
    ['count(//*)', 601, 1],
    ['count(//@id)', 200, 1],
    ['count(//*[not(*)])', 400, 201],
    ['count(//*[@id != "i7"])', 199, 1],
    ['count(//text()[contains(., "7")])', 76, 201],
    ['count(//comment())', 200, 201],
    ['count(//item[. = "Saw 77"])', 1, 201],
    ['string-length(/) > 2000', true, 201],
  ])('%s makes few elements', (path, value, made) => {
    const document = parseXML(catalogue(200));
    expect(document.xpathValue(path)).toBe(value);
    expect(madeIn(document)).toBe(made);
    for (const name of document.css('#i7 > name, #i17 > price')) name.firstChild.data += '';
    expect(document.xpathValue(path)).toBe(value);
  });

  test('a document that is searched again and again has its elements made', () => {
    const document = parseXML(catalogue(200));
    for (let i = 0; i < 5; i++) expect(document.xpathValue('count(//*[@id])')).toBe(200);
    expect(madeIn(document)).toBe(601);
  });

  test.each([
    ['outerHTML', (document) => document.documentElement.outerHTML],
    ['innerHTML', (document) => document.documentElement.innerHTML],
    ['serialize', (document) => serialize(document)],
    ['indenting', (document) => serialize(document, { indent: '\t' })],
    ['a part', (document) => serialize(document.at('#i7'))],
  ])('%s takes back what it makes', (_, write) => {
    const twins = [deferred(catalogue(200)), eager(catalogue(200))];
    const held = twins.map((document) => document.atXPath('//*[@id = "i7"]/name'));
    for (const name of held) name.firstChild.data = 'Plane';
    expect(write(twins[0])).toBe(write(twins[1]));
    expect(madeIn(twins[0])).toBeLessThan(204);
    expect(twins[0].documentElement.children[7].firstChild).toBe(held[0]);
    expect(portrait(twins[0])).toEqual(portrait(twins[1]));
  });

  test('the check of an edit sees a difference in text that has no node', () => {
    const source = catalogue(200);
    const file = new SourceFile(source, false, {});
    expect(findMismatch(file, source)).toBeNull();
    for (const text of ['Saw 0', '', 'Saw 77<!---->', 'Saw 77<b/>']) {
      expect(findMismatch(file, source.replace('Saw 77', text))).toContain('/all/item[78]/name');
    }
  });

  test('text is read as it stands, whether or not its nodes are made', () => {
    const source = `<r>a<b>b<!--x--><![CDATA[c]]><c>d</c>e</b>f<c/>${' '.repeat(5000)}</r>`;
    const document = parseXML(source);
    const b = document.at('b');
    expect([b.textContent, document.xpathValue('normalize-space()')]).toEqual(['bcde', 'abcdef']);
    document.at('c').firstChild.data = 'D';
    expect([b.textContent, document.xpathValue('normalize-space()')]).toEqual(['bcDe', 'abcDef']);
  });

  test.each([{}, { locations: true }])(
    'an element has no method of an HTML one, with %o',
    (options) => {
      for (const source of ['<all/>', catalogue(200)]) {
        const { item, reset, insertRow, search } = parseXML(source, options).documentElement;
        expect([item, reset, insertRow]).toEqual([undefined, undefined, undefined]);
        expect(search).toBe(parseXML('<a/>').search);
      }
    },
  );

  test('indenting and checking take back what they make, and leave what the user holds', () => {
    const source = catalogue(1200);
    let held;
    const result = editSource(source, (document) => void (held = document.at('#i7 > name')), {
      type: 'xml',
      indent: 1,
    });
    expect(result).toBe(`${serialize(parseXML(source), { indent: 1 })}\n`);
    const { ownerDocument: document } = held;
    expect(madeIn(document)).toBeLessThan(2420);
    const [comment] = document._index.list.slot(document._index.list.length - 1, Slot.Before);
    expect([comment.data, comment._parent, comment._next]).toEqual(['c', null, null]);
    expect(document.documentElement.children[7].firstChild).toBe(held);
    expect(portrait(document)).toEqual(portrait(eager(source, { locations: true })));
  });
});
