// All documents share one table of names, into which these libraries put names that no parser would.
import { expect, test } from 'vitest';
import { load } from '../../src/compat/cheerio/index.js';
import { v08 } from '../../src/compat/xmldom/index.js';
import { parseXML } from '../../src/index.js';

test.each([
  ['cheerio', 'c', (name) => load('<p>')('p').attr(name, '1').toString()],
  [
    'xmldom',
    'x',
    (name) => new v08.DOMParser().parseFromString('<p/>').createElement(name).toString(),
  ],
])('a name with a space in %s is kept apart from one with a prefix', (_, prefix, write) => {
  for (let round = 0; round < 2; round++) {
    expect(write(`${prefix} b`)).toContain(`${prefix} b`);
    const { nodeName, namespaceURI } = parseXML(
      `<${prefix}:b xmlns:${prefix}="urn:a"/>`,
    ).firstChild;
    expect([nodeName, namespaceURI]).toEqual([`${prefix}:b`, 'urn:a']);
  }
});
