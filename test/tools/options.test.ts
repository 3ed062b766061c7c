import { expect, test } from 'vitest';
import { parseHTML } from '../../src/index.js';
import { build, check, diff, equivalent, extract } from '../../src/tools/index.js';
import { readTime, tableRecords, toObject } from '../../src/tools/index.js';

const tools = { build, check, diff, equivalent, extract, readTime, tableRecords, toObject };
const table = parseHTML('<table>').querySelector('table');

test.each([
  ['extract', [table, {}], 'namespaces'],
  ['tableRecords', [table], 'headerRows'],
  ['readTime', ['today'], 'order'],
  ['toObject', [table], 'arrays'],
  ['build', [['a']], 'document'],
  ['equivalent', ['<a/>', '<a/>'], 'ignoreWhitespace'],
  ['diff', ['<a/>', '<a/>'], 'ignoreOrder'],
  ['check', ['<a/>'], 'type'],
])('%s refuses an option that it lacks, and lists those that it has', (name, args, option) => {
  expect(() => tools[name](...args, { guess: 1 })).toThrow(
    new RegExp(`^${name} has no option "guess": use .*${option}`),
  );
  expect(() => tools[name](...args, 'html')).toThrow('options as an object');
});
