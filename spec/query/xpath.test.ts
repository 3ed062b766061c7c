import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileXPath } from '../../src/query.js';
import { NAMESPACES } from '../../test/support/random-documents.js';
import { ExpressionGenerator } from '../../test/support/random-expressions.js';
import { Random } from '../../test/support/random.js';
import { Comparison, openOracle, ourAnswers, parse } from './compare.js';
import { DOCUMENT_SETS, SEED } from './documents.js';

let chromium;
beforeAll(async () => void (chromium = await openOracle()));
afterAll(() => chromium?.close());

/** XPath leaves open the order of an element's attributes, and which of two errors comes first. */
function essence(answer) {
  if (answer.endsWith('Error')) return answer === 'TypeError' ? answer : 'refused';
  return answer.replace(/\b(\d+)@[^ \]]+(?: \1@[^ \]]+)+/g, (run) =>
    run.split(' ').sort().join(' '),
  );
}

function takesValueForNodes(query) {
  try {
    compileXPath(query, { namespaces: NAMESPACES });
    return false;
  } catch (error) {
    return error.code === 'not-nodes';
  }
}

/** The standard's answer, given Chromium's. Each of the three is a case in departures.test.ts. */
function corrected({ query }, answer) {
  const hasSpaceInName = /[^:\s]\s+:(?!:)|(?<!:):\s/.test(query.replace(/'[^']*'|"[^"]*"/g, "''"));
  if (hasSpaceInName || takesValueForNodes(query)) return 'refused';
  if (!answer.startsWith('[')) return essence(answer);
  return essence(`[${[...new Set(answer.slice(1, -1).split(' '))].join(' ')}]`);
}

async function compare({ load, queries }, write) {
  const random = new Random(SEED);
  const comparison = new Comparison();
  for (const source of load()) {
    const document = parse(source);
    const expressions = new ExpressionGenerator(random, document);
    const ask = () => {
      const node = random.chance(0.4) ? document : random.pick(expressions.nodes);
      const query = write(expressions, node);
      const context = expressions.nodes.indexOf(node);
      return ['evaluate', 'evaluateFirst'].map((method) => ({ method, query, context }));
    };
    const questions = Array.from({ length: queries }, ask).flat();
    const answers = await chromium.answers(source, questions);
    const expected = questions.map((question, index) => corrected(question, answers[index]));
    // Indexes are built as queries repeat, so the two runs take different ways.
    comparison.add(source, questions, ourAnswers(document, questions).map(essence), expected);
    comparison.add(source, questions, ourAnswers(document, questions).map(essence), expected);
  }
  return comparison;
}

describe("expressions give Chromium's answers, on the first run and on later ones", () => {
  test.each(DOCUMENT_SETS)('on $name', async (set) => {
    const comparison = await compare(set, (expressions, node) => expressions.expression(node));
    expect(comparison.differences).toEqual([]);
    expect(comparison.shareFound).toBeGreaterThan(0.15);
  });
});

describe('damaged expressions are accepted and refused as in Chromium', () => {
  test.each(DOCUMENT_SETS.slice(0, 2))('on $name', async (set) => {
    const comparison = await compare(set, (expressions, node) => expressions.damaged(node));
    expect(comparison.differences).toEqual([]);
    expect(comparison.shareFound).toBeGreaterThan(0.01);
  });
});
