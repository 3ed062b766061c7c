import { readFileSync } from 'node:fs';
import { sharedFiles } from '../../spec/support/shared.js';

export const everyNth = (n, items) => items.filter((_, i) => i % n === 0);

export const pageFiles = ({ quick }) => everyNth(quick ? 8 : 1, sharedFiles('corpus/html'));

export const pageBytes = (settings) => pageFiles(settings).map(({ path }) => readFileSync(path));

export const pages = (settings) =>
  pageBytes(settings).map((bytes) => new TextDecoder().decode(bytes));

export const xmlFiles = () =>
  sharedFiles('corpus/xml').map(({ path }) => readFileSync(path, 'utf8'));

export const auction = () =>
  readFileSync(sharedFiles('corpus/xml').find(({ name }) => name.startsWith('XMark')).path, 'utf8');

/** As a file would give it: flat, and with one byte a character if that is enough. */
const asIfRead = (text) => Buffer.from(text).toString();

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
