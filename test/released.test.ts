// A program that compiled against a release compiles against the built package.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { programFor } from './released/program.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const releases = readdirSync(join(root, 'api/released'));
const declarationsOf = (release) => readFileSync(join(root, 'api/released', release), 'utf8');

/** Each check that fails, with the compiler's reason. */
function breaksOf(released) {
  const { declarations, checks } = programFor(released);
  // Inside the package, so that the program can import it by name.
  mkdirSync(join(root, '.build'), { recursive: true });
  const folder = mkdtempSync(join(root, '.build', 'released-'));
  const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2023'], types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, 'program.ts'), [...checks, ...declarations].join('\n'));
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc, '--noEmit', '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  return (stdout.match(/^\S.*(?:\n .*)*/gm) ?? []).flatMap((error) => {
    const check = checks[/^program\.ts\((\d+)/.exec(error)?.[1] - 1];
    // A restated interface need not fit today's base: its own check tells what matters.
    if (check === undefined && /error TS(?:2430|2320):/.test(error)) return [];
    return [`${check?.slice(0, 200)}\n${error}`];
  });
}

test.each(releases)('all that %s declares is kept', (release) => {
  expect(breaksOf(declarationsOf(release))).toEqual([]);
});

test('the check sees each kind of break', () => {
  // Each change makes the release promise something that today's package does not give.
  const changes = [
    ['a name', /\breadTime\b/g, 'readClock', "'readClock'"],
    ['a method', 'hasChildNodes():', 'hasChildren():', 'hasChildren'],
    ['an option', 'ignoreOrder?:', 'ignoreSequence?:', 'keyof Was_CompareOptions'],
    ["an option's value", "order?: 'dmy'", "order?: 'dym' | 'dmy'", 'Was_TimeOptions'],
    ["a function's parameter", 'parseXML(input: Input', 'parseXML(input: Input | 1', 'parseXML'],
    [
      "a method's parameter",
      'splitText(offset: number',
      'splitText(offset: number | []',
      'splitText',
    ],
    [
      'an optional parameter',
      'parseFromString(',
      'parseFromString(): void; parseFromString(',
      'parseFromString',
    ],
    [
      "a constructor's parameter",
      'constructor(input?: Input',
      'constructor(input?: Input | 1',
      'JSDOM satisfies',
    ],
    [
      'a result',
      'queryLanguage(query: string): QueryLanguage',
      'queryLanguage(query: string): 1',
      'queryLanguage',
    ],
    ['a setter', 'get cssPath()', 'set cssPath(path: string); get cssPath()', 'now.cssPath ='],
  ];
  const changed = changes.reduce(
    (text, [, from, to]) => text.replace(from, to),
    declarationsOf('6f58a5a.d.ts'),
  );
  const breaks = breaksOf(changed).join('\n');
  expect(changes.filter((change) => !breaks.includes(change[3])).map(([kind]) => kind)).toEqual([]);
});
