import { readFileSync } from 'node:fs';
import { DOMParser } from '../../src/index.js';
import { answerAll } from '../../test/support/answers.js';
import { NAMESPACES } from '../../test/support/random-documents.js';
import { openOfflinePage } from '../support/chromium.js';

const ANSWERS = readFileSync(new URL('../../test/support/answers.js', import.meta.url), 'base64');

export const parse = ({ markup, type }) => new DOMParser().parseFromString(markup, type);

export const ourAnswers = (document, questions) => answerAll(document, questions, NAMESPACES);

/** Chromium, ready to answer questions about a document by the same code that asks ours. */
export async function openOracle() {
  const { page, close } = await openOfflinePage();
  const module = await page.evaluateHandle(`import('data:text/javascript;base64,${ANSWERS}')`);
  const answer = (loaded, json) => {
    const { markup, type, questions, namespaces } = JSON.parse(json);
    const document = new globalThis.DOMParser().parseFromString(markup, type);
    return JSON.stringify(loaded.answerAll(document, questions, namespaces));
  };
  const answers = async (source, questions) => {
    const json = JSON.stringify({ ...source, questions, namespaces: NAMESPACES });
    return JSON.parse(await module.evaluate(answer, json));
  };
  return { answers, close };
}

/** Collects the questions on which two lists of answers differ, and counts those that find a node. */
export class Comparison {
  #differences = new Set();
  #asked = 0;
  #found = 0;

  add(source, questions, ours, chromium) {
    questions.forEach((question, index) => {
      this.#asked++;
      if (/^\[\d/.test(chromium[index])) this.#found++;
      if (ours[index] === chromium[index]) return;
      const [found, expected] = [ours, chromium].map((answers) => answers[index].slice(0, 200));
      const asked = `${JSON.stringify(question)} in ${source.name}`;
      this.#differences.add(`${asked}: ${found}, but Chromium has ${expected}`);
    });
  }

  /** The shortest few, which are the easiest to read. */
  get differences() {
    return [...this.#differences].sort((a, b) => a.length - b.length).slice(0, 25);
  }

  get shareFound() {
    return this.#found / this.#asked;
  }
}
