// Past a budget of work, walks remember their answers. Small documents never get there by themselves.
import { expect, test, vi } from 'vitest';
import { domNavigator } from '../../src/dom/query/navigator.js';
import { parseHTML, parseXML } from '../../src/index.js';
import { answerAll } from '../support/answers.js';
import { NAMESPACES, randomHTML, randomXML } from '../support/random-documents.js';
import { ExpressionGenerator } from '../support/random-expressions.js';
import { SelectorGenerator } from '../support/random-selectors.js';
import { Random } from '../support/random.js';

const budget = vi.hoisted(() => ({ value: Infinity, reads: 0 }));

vi.mock('../../src/xpath/evaluator/run.js', async (original) => ({
  ...(await original()),
  get WORK_BUDGET() {
    budget.reads++;
    return budget.value;
  },
}));

test.each([0, 20])('walks that remember after %i steps answer as plain ones do', (steps) => {
  const random = new Random(steps);
  budget.reads = 0;
  for (let count = 0; count < 30; count++) {
    const document = count % 2 ? parseHTML(randomHTML(random)) : parseXML(randomXML(random));
    const selectors = new SelectorGenerator(random, document);
    const expressions = new ExpressionGenerator(random, document);
    const questions = Array.from({ length: 20 }).flatMap(() => [
      { method: 'querySelectorAll', query: selectors.selector() },
      { method: 'evaluate', query: expressions.expression(document) },
    ]);
    const [plain, remembering] = [Infinity, steps].map((value) => {
      budget.value = value;
      return answerAll(document, questions, NAMESPACES).map((answer, index) => [
        questions[index].query,
        answer,
      ]);
    });
    expect(remembering).toEqual(plain);
  }
  expect(budget.reads).toBeGreaterThan(1000);
});

test.each(['ul:contains(x) li', 'ul:contains(x) > li'])(
  '%s reads a long list a few times',
  (query) => {
    budget.value = 100_000;
    const document = parseHTML(`<ul>${'<li>item'.repeat(20_000)}`);
    const text = vi.spyOn(domNavigator(), 'text');
    expect(document.css(query)).toEqual([]);
    expect(text.mock.calls.length).toBeGreaterThan(0);
    expect(text.mock.calls.length).toBeLessThan(100);
    text.mockRestore();
  },
);
