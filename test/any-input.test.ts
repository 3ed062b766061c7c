import fc from 'fast-check';
import { describe, test } from 'vitest';
import * as core from '../src/index.js';
import * as query from '../src/query.js';
import * as stream from '../src/stream/index.js';
import { parserProperties } from './support/parser-properties.js';

const properties = parserProperties({ ...core, ...query, ...stream });
const settings = { seed: 1, numRuns: 250 };
const seeds = fc.noShrink(fc.noBias(fc.nat()));

describe.each(Object.keys(properties))('%s gives a sound result or one of our errors', (name) => {
  const { generate, check } = properties[name];

  test('for any string', async () => {
    const strings = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }));
    await fc.assert(fc.asyncProperty(strings, seeds, check), settings);
  });

  test('for generated and damaged input', async () => {
    const cases = seeds.map((seed) => ({ input: generate(seed), seed }));
    await fc.assert(
      fc.asyncProperty(cases, ({ input, seed }) => check(input, seed)),
      settings,
    );
  });
});

test.each(['html', 'xml', 'recover'])('%s does so for any bytes', async (name) => {
  const bytes = fc.uint8Array({ maxLength: 64 });
  await fc.assert(fc.asyncProperty(bytes, seeds, properties[name].check), settings);
});
