// Builds the package: `node scripts/build.js [folder]`, into dist by default.
// tsc inlines the const enums; Rollup then joins the modules, since few files load faster, and
// keeps top-level `const`, which V8 folds into optimised code.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { ENTRY_POINTS } from './entry-points.js';

const LIBRARY = {
  ...Object.fromEntries(ENTRY_POINTS.map(({ file, source }) => [file, `${source}.js`])),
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

async function bundle(modules, entries, format, cache) {
  const input = Object.entries(entries).map(([name, file]) => [name, join(modules, file)]);
  const build = await rollup({
    input: Object.fromEntries(input),
    cache,
    external: /^node:/,
    // As package.json promises. Otherwise chunks keep bare imports, which users' bundlers warn of.
    treeshake: { moduleSideEffects: false },
  });
  const written = await build.write({
    format,
    dir: format === 'es' ? output : join(output, 'cjs'),
    chunkFileNames: 'chunks/[name].js',
    exports: 'named',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  return { chunks: written.output, cache: build.cache };
}

/**
 * The declarations count as CommonJS, which either kind of file may import. A module reaches them
 * through one of these, so that a project with files of both kinds sees one set of types.
 */
function writeModuleTypes(chunks) {
  for (const { file, source } of ENTRY_POINTS) {
    const path = `'./types/${source}.js'`;
    const lines = [`export * from ${path};`];
    if (chunks.find(({ fileName }) => fileName === `${file}.js`).exports.includes('default')) {
      lines.push(
        `import all = require(${path});`,
        'declare const main: typeof all.default;',
        'export default main;',
      );
    }
    writeFileSync(join(output, `${file}.d.ts`), `${lines.join('\n')}\n`);
  }
}

function markAsCommonJS(folder, fields) {
  const manifest = JSON.stringify({ type: 'commonjs', ...fields }, null, 2);
  writeFileSync(join(output, folder, 'package.json'), `${manifest}\n`);
}

mkdirSync(join(root, '.build'), { recursive: true });
const modules = mkdtempSync(join(root, '.build', 'modules-'));
try {
  for (const folder of ['chunks', 'cjs', 'types']) {
    rmSync(join(output, folder), { recursive: true, force: true });
  }
  compile(modules);
  const { chunks, cache } = await bundle(modules, { ...LIBRARY, cli: 'cli/main.js' }, 'es');
  chmodSync(join(output, 'cli.js'), 0o755);
  writeModuleTypes(chunks);
  markAsCommonJS('types');

  // For loaders that cannot require a module, such as Jest's. Node itself never takes this copy.
  await bundle(modules, LIBRARY, 'cjs', cache);
  const browser = { './chunks/legacy-decoders.js': './chunks/legacy-decoders.browser.js' };
  markAsCommonJS('cjs', { sideEffects: false, browser });
} finally {
  rmSync(modules, { recursive: true, force: true });
}
