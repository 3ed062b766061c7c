import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../../src/index.js';
import { compileCSS, compileXPath } from '../../src/query.js';
import { describeValue, elementsOf, labeller, nodesOf } from '../support/answers.js';
import { NAMESPACES, randomHTML, randomXML } from '../support/random-documents.js';
import { ExpressionGenerator } from '../support/random-expressions.js';
import { awkwardHTML } from '../support/random-markup.js';
import { SelectorGenerator } from '../support/random-selectors.js';
import { Random } from '../support/random.js';

const options = { namespaces: NAMESPACES };

const DOCUMENTS = {
  HTML: (random) => parseHTML(randomHTML(random)),
  XML: (random) => parseXML(randomXML(random)),
  'tag soup': (random) => parseHTML(awkwardHTML(random)),
};

describe.each(Object.keys(DOCUMENTS))('in %s', (kind) => {
  function expectForAnyDocument(numRuns, check) {
    const property = fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
      const random = new Random(seed);
      const document = DOCUMENTS[kind](random);
      const label = labeller(nodesOf(document));
      check(document, (value) => describeValue(value, label), random);
    });
    fc.assert(property, { seed: 1, numRuns });
  }

  test.each([
    [
      'a selector',
      compileCSS,
      (random, document) => new SelectorGenerator(random, document).selector(),
    ],
    [
      'an expression',
      compileXPath,
      (random, document, node) => new ExpressionGenerator(random, document).expression(node),
    ],
  ])('%s prints as XPath with the same results', (_, compile, write) => {
    expectForAnyDocument(30, (document, show, random) => {
      for (let count = 0; count < 15; count++) {
        const context = random.chance(0.5) ? document : random.pick(elementsOf(document));
        const text = write(random, document, context);
        const query = compile(text, options);
        const again = compileXPath(query.toString(), options);
        expect(show(again.value(context)), `${text} as ${query}`).toBe(show(query.value(context)));
      }
    });
  });

  test('path finds exactly its node', () => {
    expectForAnyDocument(25, (document, show) => {
      const nodes = nodesOf(document).flatMap((node) => [node, ...(node.attributes ?? [])]);
      // XPath's data model has neither a doctype nor attributes that declare namespaces.
      const isInModel = (node) =>
        node.nodeType !== 10 && node.namespaceURI !== 'http://www.w3.org/2000/xmlns/';
      for (const node of nodes.filter(isInModel)) {
        expect(show(document.xpath(node.path)), node.path).toBe(show([node]));
      }
    });
  });

  test('cssPath finds exactly its element', () => {
    expectForAnyDocument(25, (document, show) => {
      for (const element of elementsOf(document)) {
        const found = [...document.querySelectorAll(element.cssPath)];
        expect(show(found), element.cssPath).toBe(show([element]));
      }
    });
  });
});
