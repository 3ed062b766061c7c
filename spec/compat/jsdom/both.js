import { readFileSync } from 'node:fs';
import * as jsdom from 'jsdom';
import * as ours from '../../../dist/jsdom.js';
import { sharedFiles } from '../../support/shared.js';

const LIBRARIES = [ours, jsdom];

/** Every nth of the real pages. */
export const pages = (n = 1) =>
  sharedFiles('corpus/html')
    .filter((_, index) => index % n === 0)
    .map(({ name, path }) => ({ name, read: () => readFileSync(path, 'utf8') }));

export function windowOf({ JSDOM, VirtualConsole }, markup) {
  const options = { url: 'https://site.example/dir/page', virtualConsole: new VirtualConsole() };
  return new JSDOM(markup, options).window;
}

export const ourWindow = (markup) => windowOf(ours, markup);

/** What a program gives in our window and in jsdom's. */
export async function both(markup, program) {
  const results = [];
  for (const library of LIBRARIES) {
    const window = windowOf(library, markup);
    results.push(await program(window));
    window.close();
  }
  return results;
}

/** The standard now escapes angle brackets in attribute values, and jsdom 26 does not. */
export function withEscapedAttributes(markup) {
  return markup.replace(/ [\w:-]+="[^"]*"/g, (pair) =>
    pair.replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  );
}
