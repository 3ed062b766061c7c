// The html5lib encoding tests, in one piece and byte by byte.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseHTML } from '../src/index.js';
import { parseStream } from '../src/stream/index.js';
import { latin1, split } from '../test/support/chunks.js';
import { sharedFiles } from './support/shared.js';

const cases = sharedFiles('suites/html5lib', 'encoding').flatMap(({ name, path }) =>
  Array.from(
    readFileSync(path, 'latin1').matchAll(/^#data\n(.*?)\n#encoding\n(\S+)/gms),
    ([, data, encoding], index) => [`${name} ${index + 1}`, latin1(data), encoding.toLowerCase()],
  ),
);

test.each(cases)('%s', async (_, bytes, encoding) => {
  expect(parseHTML(bytes).characterSet.toLowerCase()).toBe(encoding);
  const streamed = await parseStream(split(bytes), { type: 'html' });
  expect(streamed.characterSet.toLowerCase()).toBe(encoding);
});
