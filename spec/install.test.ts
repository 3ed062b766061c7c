// Packs and installs the package as a user would. It works on a copy of the sources, since packing
// builds anew and other tests are reading dist.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENTRY_POINTS } from '../scripts/entry-points.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const tool = (name) => join(root, 'node_modules/.bin', name);

// npm passes its own settings down to scripts, the folder of this project among them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^npm_(?!config_(?!local_prefix))|^GIT_/.test(key),
  ),
);

function run(cwd, command, args, input = '') {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

let scratch, repository, tarball;

beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'ryoba-install-'));
  repository = join(scratch, 'repository');
  const sources =
    /^(?:src|scripts|package(?:-lock)?\.json|tsconfig\.json|README\.md|LICENSE|\.gitignore)$/;
  for (const name of readdirSync(root).filter((entry) => sources.test(entry))) {
    cpSync(join(root, name), join(repository, name), { recursive: true });
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  run(repository, 'git', ['init', '--quiet']);
  run(repository, 'git', ['add', '.']);
  run(repository, 'git', [...author, 'commit', '--quiet', '--message', 'Sources']);

  symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'));
  tarball = join(repository, run(repository, 'npm', ['pack', '--silent']).trim());
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('publint has no warning', () => {
  expect(
    run(scratch, tool('publint'), ['run', tarball, '--strict', '--level', 'warning']),
  ).toContain('All good');
});

test('@arethetypeswrong/cli finds nothing', () => {
  const report = run(scratch, tool('attw'), [tarball, '--no-definitely-typed', '--no-color']);
  expect(report).toContain('No problems found');
  for (const { name } of ENTRY_POINTS) expect(report).toContain(`"${name}"`);
});

describe.each([
  ['npm pack', () => tarball],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])('installed from %s', (name, specifier) => {
  let project;
  beforeAll(() => {
    project = join(scratch, name.replaceAll(' ', '-'));
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    run(project, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', specifier()]);
  });

  const use = ".parseHTML('<p>one<p>two').atCss('p + p').textContent";

  test('brings no other package', () => {
    expect(readdirSync(join(project, 'node_modules')).filter((entry) => entry[0] !== '.')).toEqual([
      'ryoba',
    ]);
  });

  test('import works', () => {
    const program = `console.log((await import('ryoba'))${use})`;
    expect(run(project, process.execPath, ['--input-type=module', '-e', program])).toBe('two\n');
  });

  test('require() works', () => {
    expect(run(project, process.execPath, ['-p', `require('ryoba')${use}`])).toBe('two\n');
  });

  test('Jest loads every entry point, with no configuration', () => {
    cpSync(join(root, 'spec/install/jest.cjs'), join(project, 'use.test.js'));
    const { numPassedTests, success } = JSON.parse(run(project, tool('jest'), ['--json', '-i']));
    expect(success).toBe(true);
    expect(numPassedTests).toBeGreaterThan(ENTRY_POINTS.length);
  });

  test('the command works', () => {
    const command = join(project, 'node_modules/.bin/ryoba');
    expect(run(project, command, ['query', 'p + p', '--html', '--text'], '<p>one<p>two')).toBe(
      'two\n',
    );
  });

  test.each([
    ['with lib.dom', ['--lib', 'es2023,dom', '--types', '']],
    [
      "with Node's types alone",
      ['--lib', 'es2023', '--types', 'node', '--typeRoots', join(root, 'node_modules/@types')],
    ],
    ['with neither', ['--lib', 'es2023', '--types', '']],
  ])('the types of every entry point check %s', (_, flags) => {
    const program = `import { parseHTML } from 'ryoba';
      export const page = parseHTML('');
      export const href: string | undefined = page.querySelector('a')?.href;
      ${ENTRY_POINTS.map(({ name, file }) => `export * as ${file} from '${name}';`).join('\n')}`;
    writeFileSync(join(project, 'common.cts'), program);
    // What a CommonJS file made is accepted in a module: both see the same declarations.
    const mixing = `import { page as made } from './common.cjs'; page.append(made.body!);`;
    writeFileSync(join(project, 'module.mts'), `${program}\n${mixing}`);
    const options = ['--noEmit', '--strict', '--module', 'node16', ...flags];
    expect(run(project, tool('tsc'), [...options, 'module.mts'])).toBe('');
  });
});
