// Builds the package: `node scripts/build.js [folder]`, into dist by default.
// tsc inlines the const enums; Rollup then joins the modules, since few files load faster, and
// keeps top-level `const`, which V8 folds into optimised code.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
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

/** Applies the table that short-names.js writes. */
function shortNames() {
  const names = JSON.parse(readFileSync(join(root, 'scripts/short-names.generated.json'), 'utf8'));
  const mangleProps = new RegExp(`^(?:${Object.keys(names).join('|')})$`);
  return {
    name: 'short-names',
    async renderChunk(chunk) {
      const code = chunk.replace(/(?<=')_\w+(?=')/g, (field) => names[field] ?? field);
      return (await transform(code, { mangleProps, mangleCache: names, charset: 'utf8' })).code;
    },
  };
}

/** Gzip finds a repeat only within 32 kB, so what is alike stays together: the DOM, then XML. */
function chunkOf(module) {
  const path = module.replaceAll('\\', '/');
  // The long table goes first, where it parts nothing.
  if (/\/(?:base\/(?:errors|strings)|references\/table\.generated)\.js$/.test(path)) return 'base';
  if (/\/(?:lexer|parser)\/xml\/(?!dom-builder|single-root|unclosed)/.test(path)) return 'xml';
}

async function bundle(input, outputOptions) {
  const build = await rollup({
    input: Object.fromEntries(input),
    external: /^node:/,
    // As package.json promises. Otherwise chunks keep bare imports, which users' bundlers warn of.
    treeshake: { moduleSideEffects: false },
  });
  const written = await build.write({
    chunkFileNames: 'chunks/[name].js',
    exports: 'named',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    ...outputOptions,
  });
  return written.output;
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
  const entries = Object.entries({ ...LIBRARY, cli: 'cli/main.js' });
  const chunks = await bundle(
    entries.map(([name, file]) => [name, join(modules, file)]),
    { dir: output, plugins: [shortNames()], manualChunks: chunkOf, onlyExplicitManualChunks: true },
  );
  chmodSync(join(output, 'cli.js'), 0o755);
  writeModuleTypes(chunks);
  markAsCommonJS('types');

  // For loaders that cannot require a module, such as Jest's. Node itself never takes this copy.
  await bundle(
    Object.keys(LIBRARY).map((name) => [name, join(output, `${name}.js`)]),
    { dir: join(output, 'cjs'), format: 'cjs' },
  );
  const browser = { './chunks/legacy-decoders.js': './chunks/legacy-decoders.browser.js' };
  markAsCommonJS('cjs', { sideEffects: false, browser });
} finally {
  rmSync(modules, { recursive: true, force: true });
}
