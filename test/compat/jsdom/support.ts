import * as jsdom from 'jsdom';
import { expect, test } from 'vitest';
import * as ours from '../../../src/compat/jsdom/index.js';

export const url = 'https://site.example/a/b?q=1';

export const sleep = (milliseconds = 0) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The name of what `action` throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error.name;
  }
  return 'nothing';
}

/** A window, with `$` to find an element, `log` to fill, and the `errors` that its console got. */
export function open(markup, library = ours, options = {}) {
  const errors = [];
  const virtualConsole = new library.VirtualConsole();
  virtualConsole.on('jsdomError', (error) => errors.push(error.type));
  const dom = new library.JSDOM(markup, { url, virtualConsole, ...options });
  const { window } = dom;
  const { document } = window;
  return { dom, window, document, errors, log: [], $: (css) => document.querySelector(css) };
}

/** A test for each program, which must give the same result here and in jsdom. */
export function testAgainstJSDOM(markup, programs) {
  test.each(Object.entries(programs))('as in jsdom: %s', async (_, program) => {
    const expected = await program(open(markup, jsdom));
    expect(expected).toBeDefined();
    expect(await program(open(markup))).toEqual(expected);
  });
}
