// The W3C XML Schema test suite: every verdict, and the same violations from a tree as from bytes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseXML } from '../../src/index.js';
import { compileSchema } from '../../src/schema/index.js';
import { sharedFolder } from '../support/shared.js';
import { MISSES } from './misses.js';
import { SETS, verdictsOf } from './suite.js';

const index = JSON.parse(readFileSync(join(sharedFolder('suites/xsd'), 'index.json'), 'utf8'));

test.each(SETS)('$name misses just what is listed', (set) => {
  const counts = { schema: 0, instance: 0 };
  const misses = {};
  for (const verdict of verdictsOf(set, { compileSchema, parseXML })) {
    const { id, kind, expected, actual, detail, schema, source, violations } = verdict;
    counts[kind]++;
    if (actual !== expected) misses[id] = MISSES[id] ?? `Not listed: ${detail ?? 'accepted'}`;
    // The NIST sets are a great many single values, of which a tree shows nothing new.
    if (violations === undefined || set.name.startsWith('nist')) continue;
    expect(schema.validate(parseXML(source, { locations: true })), id).toEqual(violations);
  }
  const listed = Object.entries(MISSES).filter(([id]) => id.startsWith(`${set.name}/`));
  expect(misses).toEqual(Object.fromEntries(listed));
  const { schemaTests, instanceTests } = index.sets[set.name];
  expect(counts).toEqual({ schema: schemaTests, instance: instanceTests });
});

test('every set is there, and every listed miss is in one', () => {
  const names = SETS.map(({ name }) => name);
  expect(names.toSorted()).toEqual(Object.keys(index.sets).sort());
  expect(Object.keys(MISSES).filter((id) => !names.includes(id.split('/')[0]))).toEqual([]);
});

test.each([
  ['schemas', 'schemaTests', false],
  ['instances', 'instanceTests', true],
])('fewer %s are missed than by Xerces', (kind, total, isInstance) => {
  const theirs = Object.values(index.sets).reduce(
    (sum, set) => sum + set[total] - set.xerces[kind],
    0,
  );
  const ours = Object.keys(MISSES).filter((id) => id.endsWith('.xml') === isInstance);
  expect(ours.length).toBeLessThan(theirs);
});
