import { expect, test } from 'vitest';
import * as core from '../../src/index.js';
import * as schema from '../../src/schema/index.js';
import { schemaProperties } from '../support/schema-properties.js';

const properties = schemaProperties({ ...core, ...schema });

test.each(Object.keys(properties))(
  'a generated or damaged %s keeps its properties',
  async (name) => {
    const { generate, check } = properties[name];
    for (let seed = 1; seed <= 100; seed++) {
      await expect(check(generate(seed), seed), `seed ${seed}`).resolves.toBeUndefined();
    }
  },
);
