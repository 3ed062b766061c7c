// Real schemas and documents, with the verdicts of xmllint.
import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parseXML } from '../../src/index.js';
import { compileSchema } from '../../src/schema/index.js';
import { sharedFiles } from '../support/shared.js';

const resolve = (url) => (url.startsWith('file:') ? readFileSync(new URL(url)) : null);

test.each(sharedFiles('corpus/schemas'))('$name, from bytes, trees and streams', async (folder) => {
  const cases = JSON.parse(readFileSync(join(folder.path, 'cases.json'), 'utf8'));
  const url = pathToFileURL(join(folder.path, cases.schema));
  const schema = compileSchema({ source: readFileSync(url), url }, { resolve });
  expect(cases.instances.length).toBeGreaterThan(0);
  for (const { path, valid } of cases.instances) {
    const file = join(folder.path, path);
    const violations = schema.validate(readFileSync(file));
    expect(violations.length === 0, path).toBe(valid);

    const document = parseXML(readFileSync(file), { locations: true });
    expect(schema.validate(document), path).toEqual(violations);
    const streamed = [];
    const source = createReadStream(file, { highWaterMark: 100 });
    for await (const violation of schema.validateStream(source)) streamed.push(violation);
    expect(streamed, path).toEqual(violations);
  }
});
