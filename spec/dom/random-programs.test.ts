// Runs the same seeded programs of mutations and queries on Ryoba and in Chromium.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DOMParser } from '../../src/index.js';
import { openOfflinePage } from '../support/chromium.js';
import { trace } from './random-program.js';

const PROGRAMS = 300;
const STEPS = 150;

let browser;

beforeAll(async () => {
  browser = await openOfflinePage();
  const source = readFileSync(new URL('random-program.js', import.meta.url), 'utf8');
  const url = `data:text/javascript,${encodeURIComponent(source)}`;
  await browser.page.evaluate(`import("${url}").then((module) => { window.program = module; })`);
});

afterAll(() => browser?.close());

test.for(Array.from({ length: PROGRAMS }, (_, seed) => seed))('program %i', async (seed) => {
  const run = `JSON.stringify(program.trace(DOMParser, ${seed}, ${STEPS}))`;
  const expected = JSON.parse(await browser.page.evaluate(run));
  const actual = trace(DOMParser, seed, STEPS);
  // All that follows a difference differs too, so show only the steps that lead up to the first.
  const first = expected.findIndex((line, index) => line !== actual[index]);
  const shown = (lines) => (first < 0 ? lines : lines.slice(Math.max(first - 20, 0), first + 1));
  expect(shown(actual)).toEqual(shown(expected));
});
