// Streams against whole inputs, on the public suites and on real files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseHTML, parseXML } from '../src/index.js';
import { select } from '../src/stream/index.js';
import {
  collect,
  pushedEvents,
  split,
  streamedOutcome,
  wholeOutcome,
} from '../test/support/chunks.js';
import { sharedFiles, sharedFolder } from './support/shared.js';

async function expectSameByteByByte(bytes, options) {
  const label = bytes.toString('utf8', 0, 300);
  const chunks = split(bytes);
  expect(await streamedOutcome(chunks, options), label).toEqual(await wholeOutcome(bytes, options));
  expect(pushedEvents(chunks, options), label).toEqual(pushedEvents([bytes], options));
}

describe('single bytes give the same tree, events and errors as one piece', () => {
  const html5lib = (folder, ending) =>
    sharedFiles('suites/html5lib', folder).filter(({ name }) => name.endsWith(ending));

  test.each(html5lib('tree-construction', '.dat'))('html5lib $name', async ({ path }) => {
    for (const [, input] of readFileSync(path, 'utf8').matchAll(/^#data\n(.*?)\n?^#errors/gms)) {
      await expectSameByteByByte(Buffer.from(input), { type: 'html', locations: true });
    }
  });

  test.each(html5lib('tokenizer', '.test'))('html5lib $name', async ({ path }) => {
    for (const { input } of Object.values(JSON.parse(readFileSync(path, 'utf8'))).flat()) {
      await expectSameByteByByte(Buffer.from(input), { type: 'html', locations: true });
    }
  });

  test.each([false, true])('xmlconf, with recover %s', async (recover) => {
    const read = (file) => readFileSync(join(sharedFolder('suites/xmlconf'), file));
    for (const { file } of JSON.parse(read('cases.json').toString())) {
      await expectSameByteByByte(read(file), { recover, locations: true });
    }
  });
});

const CORPORA = [
  {
    corpus: 'corpus/xml',
    options: {},
    queries: [
      '//person[@id="person100"]/name | //commands/command[proto/name = "vkCreateInstance"]',
      '//open_auction[count(bidder) > 5] | //type[@category = "struct"][member[5]]',
      'listitem, require > enum[extends]',
      'regions > * > item:has(mail), extension:not(:has(command))',
      '/*/*',
    ],
  },
  {
    corpus: 'corpus/feeds',
    options: { recover: true },
    queries: [
      'item, entry',
      '//*:title',
      '/*/*/*[not(*)]',
      '//*[*:link and string-length(*:title) > 30]',
    ],
  },
  {
    corpus: 'corpus/html',
    options: { type: 'html' },
    queries: [
      'a[href]',
      'head > *',
      'div p, li:has(> a)',
      'table td',
      '//form | //h2[normalize-space()]',
      'div',
    ],
  },
];

describe.each(CORPORA)(
  'select gives the in-memory answer on $corpus',
  ({ corpus, options, queries }) => {
    test.each(sharedFiles(corpus))('$name', async ({ path }) => {
      const bytes = readFileSync(path);
      const document = (options.type === 'html' ? parseHTML : parseXML)(bytes, options);
      let count = 0;
      for (const query of queries) {
        const expected = document.search(query);
        const actual = await collect(select(split(bytes, 1000), query, options));
        expect(actual.length, query).toBe(expected.length);
        const differing = expected.findIndex((element, i) => !element.isEqualNode(actual[i]));
        expect(actual[differing]?.outerHTML, query).toBe(expected[differing]?.outerHTML);
        count += actual.length;
      }
      expect(count).toBeGreaterThan(0);
    });
  },
);
