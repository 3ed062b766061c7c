import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// With lib.dom, a user may name its element types without importing ours.
const WITH_GLOBAL_TYPES = `
export const value: string = document.querySelectorAll<globalThis.HTMLInputElement>('.x')[0].value;`;

test.each([
  ['without lib.dom', ['es2022'], ''],
  ['with lib.dom', ['es2022', 'dom'], WITH_GLOBAL_TYPES],
])('a program type-checks against the built package %s', (_, lib, extra) => {
  const project = mkdtempSync(join(tmpdir(), 'ryoba-types-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const part of ['package.json', 'dist']) {
    cpSync(path(`../../../${part}`), join(project, 'node_modules/ryoba', part), {
      recursive: true,
    });
  }
  cpSync(path('consumer.ts'), join(project, 'main.mts'));
  cpSync(path('../consumer.ts'), join(project, 'core.mts'));
  appendFileSync(join(project, 'main.mts'), extra);
  const compilerOptions = {
    lib,
    types: [],
    module: 'nodenext',
    strict: true,
    skipLibCheck: false,
    noEmit: true,
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

  const tsc = path('../../../node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', project], {
    encoding: 'utf8',
  });
  expect(stdout).toBe('');
  expect(status).toBe(0);
});
