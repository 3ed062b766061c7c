// The built package, as its users' tools see it.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundleSize } from '../bench/sizes.js';
import { ENTRY_POINTS } from '../scripts/entry-points.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

test('has no dependency', () => {
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([
    'devDependencies',
  ]);
});

test.each(ENTRY_POINTS)('$name gives the same to import and to require()', ({ name }) => {
  const program = `import('${name}').then((imported) => {
    const names = Object.keys(imported);
    console.log(names.length > 0 && names.every((key) => require('${name}')[key] === imported[key]));
  })`;
  const flags = ['--disallow-code-generation-from-strings', '--input-type=commonjs'];
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', program], { cwd: root });
  expect(`${stdout}`, `${stderr}`).toBe('true\n');
});

test.each(ENTRY_POINTS)('$name has the same names in CommonJS', async ({ file }) => {
  const required = createRequire(import.meta.url)(join(root, 'dist/cjs', `${file}.js`));
  const imported = await import(join(root, 'dist', `${file}.js`));
  expect(Object.keys(required).sort()).toEqual(Object.keys(imported).sort());
});

test.each([
  ['index.js', 112_000],
  ['query.js', 31_000],
])('%s is within %i bytes, minified and gzipped', (file, ceiling) => {
  expect(bundleSize(join(root, 'dist', file)).gzipped).toBeLessThanOrEqual(ceiling);
});
