// The real documents of the shared folder or, without that, stand-ins that anyone can install.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedFiles } from '../../spec/support/shared.js';
import * as generated from './generated.js';

const { asIfRead } = generated;

function corpus(name) {
  try {
    return sharedFiles(`corpus/${name}`);
  } catch {
    return null;
  }
}

export const everyNth = (n, items) => items.filter((_, i) => i % n === 0);

function packagedPages() {
  const folder = fileURLToPath(
    new URL('../node_modules/htmlparser-benchmark/files', import.meta.url),
  );
  return everyNth(3, readdirSync(folder).sort()).map((name) => ({
    name,
    path: join(folder, name),
  }));
}

export const pageFiles = ({ quick }) => everyNth(quick ? 8 : 1, corpus('html') ?? packagedPages());

export const pageBytes = (settings) => pageFiles(settings).map(({ path }) => readFileSync(path));

export const pages = (settings) =>
  pageBytes(settings).map((bytes) => new TextDecoder().decode(bytes));

function realXML(wanted) {
  const file = corpus('xml')?.find(({ name }) => name === wanted);
  return file && readFileSync(file.path, 'utf8');
}

export const auction = () => realXML('XMarkAuction.xml') ?? generated.auction();
export const registry = () => realXML('vk.xml') ?? generated.registry();
export const { prefixed } = generated;

/** Not well-formed, or not in UTF-8. */
const UNFIT_FEEDS = ['itunes-keywords-array.rss', 'uolNoticias.rss', 'encoding.rss'];

export const feeds = () =>
  corpus('feeds')
    ?.filter(({ name }) => !UNFIT_FEEDS.includes(name))
    .map(({ path }) => readFileSync(path, 'utf8')) ?? generated.feeds();

/** A sentence that says what is being measured on. */
export function describeInputs() {
  const { length } = pageFiles({});
  const parts = [
    corpus('html')
      ? `${length} real pages`
      : `${length} real pages of the npm package htmlparser-benchmark`,
    corpus('xml')
      ? '`vk.xml` and `XMarkAuction.xml`'
      : 'generated XML in place of `vk.xml` and `XMarkAuction.xml`',
    corpus('feeds') ? `${feeds().length} real feeds` : 'generated feeds',
  ];
  const isWhole = ['html', 'xml', 'feeds'].every(corpus);
  return `Input${isWhole ? '' : ', for want of the shared folder'}: ${parts.join('; ')}.`;
}

export const inLatin1 = (page) => asIfRead(page.replace(/[^\0-\xff]/g, '?'));

export function inCyrillic(page) {
  const shift = (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x3cf);
  return asIfRead(page.replace(/>[^<>&;=]+</g, (text) => text.replace(/[a-z]/g, shift)));
}

/** About 1 kB from the middle of the page, from a start tag to the end of a tag. */
export function snippetOf(page) {
  const start = Math.max(page.lastIndexOf('<div', page.length / 2), 0);
  const content = page.slice(start, page.lastIndexOf('>', start + 950) + 1);
  return asIfRead(`<!DOCTYPE html><html><head></head><body>${content}</body></html>`);
}

/** Markup in each of the forms that V8 gives a string: literal, joined and sliced, narrow and wide. */
export function kindsOfString(serial) {
  const literals = [
    '<p class="a">tea &amp; <b>milk</b></p>',
    '<p class="a">€ &amp; <b>milk</b></p>',
  ];
  return literals.flatMap((literal) => [
    literal,
    literal + serial,
    `${serial} ${literal}`.slice(1),
  ]);
}
