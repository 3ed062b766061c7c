// Builds the package: `node scripts/build.js [folder]`, into dist by default.
// tsc inlines the const enums; Rollup then joins the modules, since few files load faster, and
// keeps top-level `const`, which V8 folds into optimised code.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';

const ENTRIES = {
  index: 'index.js',
  query: 'query.js',
  stream: 'stream/index.js',
  tools: 'tools/index.js',
  jsdom: 'compat/jsdom/index.js',
  cheerio: 'compat/cheerio/index.js',
  xmldom: 'compat/xmldom/index.js',
  schema: 'schema/index.js',
  cli: 'cli/main.js',
  // A file of its own, which the `browser` field of package.json swaps for the one after it.
  'chunks/legacy-decoders': 'lexer/decoding/legacy/index.js',
  'chunks/legacy-decoders.browser': 'lexer/decoding/legacy/browser.js',
};

const root = fileURLToPath(new URL('..', import.meta.url));
const output = resolve(process.argv[2] ?? join(root, 'dist'));

function compile(modules) {
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--noCheck', '--outDir', modules, '--declarationDir', join(output, 'types')];
  const { status } = spawnSync(process.execPath, [tsc, '-p', root, ...flags], {
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exitCode = 1;
}

async function bundle(modules) {
  const input = Object.entries(ENTRIES).map(([name, file]) => [name, join(modules, file)]);
  const build = await rollup({
    input: Object.fromEntries(input.filter(([, file]) => existsSync(file))),
    external: /^node:/,
    // As package.json promises. Otherwise chunks keep bare imports, which users' bundlers warn of.
    treeshake: { moduleSideEffects: false },
  });
  await build.write({
    dir: output,
    chunkFileNames: 'chunks/[name].js',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  if (existsSync(join(output, 'cli.js'))) chmodSync(join(output, 'cli.js'), 0o755);
}

mkdirSync(join(root, '.build'), { recursive: true });
const modules = mkdtempSync(join(root, '.build', 'modules-'));
try {
  for (const folder of ['chunks', 'types']) {
    rmSync(join(output, folder), { recursive: true, force: true });
  }
  compile(modules);
  await bundle(modules);
} finally {
  rmSync(modules, { recursive: true, force: true });
}
