// Runs the examples of the README and the docs against the built package.
// For one page: `npx vitest run test/docs.test.ts -t css.md`.
import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeBlocks, toModule, toScript } from './docs/examples.js';

const root = fileURLToPath(new URL('..', import.meta.url));
let scratch;

// Inside the package, so that an example can import it, and its development dependencies, by name.
beforeAll(() => {
  mkdirSync(join(root, '.build'), { recursive: true });
  scratch = mkdtempSync(join(root, '.build', 'docs-'));
  symlinkSync(join(root, 'dist/cli.js'), join(scratch, 'ryoba'));
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const newFolder = () => mkdtempSync(join(scratch, 'example-'));

function run(command, args, cwd) {
  const env = { PATH: scratch + delimiter + process.env.PATH, LANG: 'C.UTF-8' };
  return new Promise((resolve) => {
    const child = execFile(command, args, { cwd, env, timeout: 50_000 }, (error, stdout, stderr) =>
      resolve({ failure: error && (stderr || error.message), stdout }),
    );
    child.stdin.end();
  });
}

async function failureOf(block) {
  const folder = newFolder();
  if (block.code.includes("from 'vitest'")) return failureUnderVitest(block, folder);
  writeFileSync(join(folder, 'example.js'), toModule(block));
  return (await run(process.execPath, ['example.js'], folder)).failure;
}

/** Vitest's `expect` works only inside a run of vitest. */
async function failureUnderVitest(block, folder) {
  writeFileSync(join(folder, 'example.test.js'), toModule(block));
  writeFileSync(join(folder, 'vitest.config.js'), 'export default {};');
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  return (await run(process.execPath, [vitest, 'run'], folder)).failure;
}

const transcriptOf = async (block, folder) =>
  (await run('bash', ['-c', toScript(block)], folder)).stdout;

const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => join('docs', name));
const pages = [...readdirSync(root), ...docs].filter((path) => path.endsWith('.md'));

describe.concurrent.each(pages)('%s', (page) => {
  const markdown = readFileSync(join(root, page), 'utf8');
  const blocks = codeBlocks(markdown);

  for (const block of blocks.filter(({ language }) => language === 'js' || language === 'ts')) {
    test(`the example at line ${block.line}`, async () => {
      expect(await failureOf(block)).toBeNull();
    });
  }

  // The commands of a page share a folder, as they would for a reader who follows along.
  const sessions = blocks.filter(({ language }) => language === 'console');
  test.each(sessions.slice(0, 1))(
    'the commands, from line $line on',
    async () => {
      const folder = newFolder();
      for (const block of sessions) {
        expect(await transcriptOf(block, folder), `line ${block.line}`).toBe(block.code);
      }
    },
    300_000,
  );

  test('the links', () => {
    const prose = markdown.replace(/(`+)[\s\S]*?\1/g, '');
    const targets = [...prose.matchAll(/\]\((?!\w+:)([^)#]+)/g)].map((link) => link[1]);
    expect(targets.filter((path) => !existsSync(join(root, dirname(page), path)))).toEqual([]);
  });
});

describe('the runner', () => {
  const block = (language, code) => codeBlocks(`Text\n\`\`\`${language}\n${code}\n\`\`\`\n`)[0];

  test('passes a true claim and names the line of a false one', async () => {
    expect(await failureOf(block('ts', 'const n: number = 1;\n[n]; // => [1]'))).toBeNull();
    expect(await failureOf(block('js', "1; // => '1'"))).toContain('Line 3');
  });

  test('fails a claim that is never reached, or is malformed', async () => {
    expect(await failureOf(block('js', 'if (false) {\n1; // => 1\n}'))).toContain('Unreached');
    expect(() => toModule(block('js', '1 // => 1'))).toThrow('Line 3');
  });

  test('gives what commands really print, with here-documents and exit statuses', async () => {
    const shown = "$ cat > a <<'END'\n$ it's\nEND\n$ cat \\\n  a; false\n$ echo $?\n";
    const transcript = await transcriptOf(block('console', `${shown}0`), newFolder());
    expect(transcript).toBe(shown.replace('$ echo', () => "$ it's\n$ echo") + '1\n');
  });
});
