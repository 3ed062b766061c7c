import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileCSS, cssToXPath, QueryError } from '../../src/query.js';
import { nodesOf } from '../../test/support/answers.js';
import { SelectorGenerator } from '../../test/support/random-selectors.js';
import { Random } from '../../test/support/random.js';
import { Comparison, openOracle, ourAnswers, parse } from './compare.js';
import { DOCUMENT_SETS, SEED } from './documents.js';

let chromium;
beforeAll(async () => void (chromium = await openOracle()));
afterAll(() => chromium?.close());

/** Puts a selector to the document, to an element that it describes, and to an ancestor of that. */
function questionsAbout(document, count, random) {
  const selectors = new SelectorGenerator(random, document);
  const nodes = nodesOf(document);
  const ask = () => {
    const element = random.pick(selectors.elements);
    const query = selectors.selector(element);
    let above = element;
    while (above.parentElement && random.chance(0.7)) above = above.parentElement;
    return [
      { method: 'querySelectorAll', query, context: 0 },
      { method: 'querySelector', query, context: random.pick([0, nodes.indexOf(above)]) },
      { method: 'querySelectorAll', query, context: nodes.indexOf(above) },
      { method: random.pick(['matches', 'closest']), query, context: nodes.indexOf(element) },
    ];
  };
  return Array.from({ length: count }, ask).flat();
}

/** Whether namesakes are in two namespaces other than their parent's: XPath 1.0 counts them as one. */
function hasNamesakes(elements) {
  return elements.some((parent) => {
    const foreign = [...parent.children].filter(
      (each) => each.namespaceURI !== parent.namespaceURI,
    );
    const count = (describeType) => new Set(foreign.map(describeType)).size;
    return (
      count((each) => each.localName) < count((each) => `${each.localName} ${each.namespaceURI}`)
    );
  });
}

const countsTypes = (selector) => String(compileCSS(selector)).includes('-of-type(');

function translation(selector) {
  try {
    return cssToXPath(selector);
  } catch (error) {
    if (error instanceof QueryError) return null;
    throw error;
  }
}

describe.each(DOCUMENT_SETS)('on $name', ({ load, queries }) => {
  test("selectors give Chromium's answers, on the first run and on later ones", async () => {
    const random = new Random(SEED);
    const comparison = new Comparison();
    for (const source of load()) {
      const questions = questionsAbout(parse(source), queries, random);
      const expected = await chromium.answers(source, questions);
      // Indexes are built as queries repeat, so the two runs take different ways.
      const document = parse(source);
      comparison.add(source, questions, ourAnswers(document, questions), expected);
      comparison.add(source, questions, ourAnswers(document, questions), expected);
    }
    expect(comparison.differences).toEqual([]);
    expect(comparison.shareFound).toBeGreaterThan(0.3);
  });
});

describe.each(DOCUMENT_SETS.slice(0, 2))('on $name', ({ load, queries }) => {
  test('damaged selectors are accepted and refused as in Chromium', async () => {
    const random = new Random(SEED);
    const comparison = new Comparison();
    for (const source of load()) {
      const document = parse(source);
      const selectors = new SelectorGenerator(random, document, { states: false });
      const ask = () => ({ method: 'querySelectorAll', query: selectors.damaged() });
      const questions = Array.from({ length: queries }, ask);
      const expected = await chromium.answers(source, questions);
      comparison.add(source, questions, ourAnswers(document, questions), expected);
    }
    expect(comparison.differences).toEqual([]);
    expect(comparison.shareFound).toBeGreaterThan(0.05);
  });
});

describe.each(DOCUMENT_SETS)('on $name', ({ load, queries }) => {
  test("Chromium's evaluate finds with cssToXPath's output what the selector finds", async () => {
    const random = new Random(SEED);
    const comparison = new Comparison();
    for (const source of load()) {
      const document = parse(source);
      // XPath cannot ask for a document's mode, so the translation is for standards mode.
      if (document.compatMode === 'BackCompat') continue;
      const selectors = new SelectorGenerator(random, document);
      const mayCountTypes = !hasNamesakes(selectors.elements);
      const pairs = Array.from({ length: queries }, () => selectors.selector())
        .map((query) => ({ query, xpath: translation(query) }))
        .filter(({ query, xpath }) => xpath !== null && (mayCountTypes || !countsTypes(query)));
      const ask = (method, key) =>
        chromium.answers(
          source,
          pairs.map((pair) => ({ method, query: pair[key] })),
        );
      comparison.add(
        source,
        pairs,
        await ask('evaluate', 'xpath'),
        await ask('querySelectorAll', 'query'),
      );
    }
    expect(comparison.differences).toEqual([]);
    expect(comparison.shareFound).toBeGreaterThan(0.3);
  });
});
