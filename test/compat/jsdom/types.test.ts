import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("with lib.dom, a window and its nodes go wherever lib.dom's or Ryoba's do", () => {
  // Inside the package, so that the program can import it, and the libraries, by name.
  mkdirSync(path('../../../.build'), { recursive: true });
  const project = mkdtempSync(path('../../../.build/window-types-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync(path('consumer.ts'), join(project, 'main.ts'));
  const lib = ['es2022', 'dom', 'dom.iterable'];
  const compilerOptions = { lib, types: [], module: 'nodenext', strict: true, noEmit: true };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

  const tsc = path('../../../node_modules/typescript/bin/tsc');
  const result = spawnSync(process.execPath, [tsc, '-p', project], { encoding: 'utf8' });
  expect(result).toMatchObject({ status: 0, stdout: '' });
});
