// The steps from source to chunks. tsc inlines the const enums; Rollup then joins the modules, since
// few files load faster, and keeps top-level `const`, which V8 folds into optimised code.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform, transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { ENTRY_POINTS } from './entry-points.js';
import { privateNames } from './private-names.js';

export const LIBRARY = {
  ...Object.fromEntries(ENTRY_POINTS.map(({ file, source }) => [file, `${source}.js`])),
  // A file of its own, which the `browser` field of package.json swaps for the one after it.
  'chunks/legacy-decoders': 'lexer/decoding/legacy/index.js',
  'chunks/legacy-decoders.browser': 'lexer/decoding/legacy/browser.js',
};

export const root = fileURLToPath(new URL('..', import.meta.url));

const readTable = (name) =>
  JSON.parse(readFileSync(join(root, `scripts/${name}.generated.json`), 'utf8'));

/** The options with which esbuild renames properties by a table. */
function renaming(names) {
  const mangleProps = new RegExp(`^(?:${Object.keys(names).join('|')})$`);
  return { mangleProps, mangleCache: names, charset: 'utf8' };
}

/** Those for the table that short-names.js writes. */
export const shortNaming = () => renaming(readTable('short-names'));

function renamePrivateMembers(modules) {
  for (const [path, names] of privateNames()) {
    const file = join(modules, path.replace(/ts$/, 'js'));
    writeFileSync(file, transformSync(readFileSync(file, 'utf8'), renaming(names)).code);
  }
}

/** Compiles src into a folder that lasts as long as `use` does. */
export async function withModules(use, declarationDir) {
  mkdirSync(join(root, '.build'), { recursive: true });
  const modules = mkdtempSync(join(root, '.build', 'modules-'));
  try {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const flags = ['--noCheck', '--outDir', modules, '--declarationDir', declarationDir ?? modules];
    const { status } = spawnSync(process.execPath, [tsc, '-p', root, ...flags], {
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) process.exitCode = 1;
    renamePrivateMembers(modules);
    return await use(modules);
  } finally {
    rmSync(modules, { recursive: true, force: true });
  }
}

function shortNames() {
  const options = shortNaming();
  return {
    name: 'short-names',
    async renderChunk(chunk) {
      const code = chunk.replace(
        /(?<=['"])_\w+(?=['"])/g,
        (field) => options.mangleCache[field] ?? field,
      );
      return (await transform(code, options)).code;
    },
  };
}

/**
 * Applies the list that module-order.js writes. Rollup lays modules out as they are first imported,
 * so a module still follows all that it imports, however stale the list is.
 */
function moduleOrder(modules) {
  const imports = readTable('module-order')
    .filter((module) => existsSync(join(modules, module)))
    .map((module) => `import './${module}';`);
  return {
    name: 'module-order',
    transform: (code, id) => (id === join(modules, 'index.js') ? imports.join('') + code : null),
  };
}

/** Gzip finds a repeat only within 32 kB, so what is alike stays together: the DOM, then XML. */
function chunkOf(module) {
  const path = module.replaceAll('\\', '/');
  // The long table goes first, where it parts nothing.
  if (/\/(?:base\/(?:errors|strings)|references\/table\.generated)\.js$/.test(path)) return 'base';
  if (/\/(?:lexer|parser)\/xml\/(?!deferred|\w+-builder|single-root|unclosed)/.test(path))
    return 'xml';
}

export async function bundle(input, outputOptions, plugins = []) {
  const build = await rollup({
    input: Object.fromEntries(input),
    plugins,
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

/** Joins compiled modules into the entry points and the chunks that they share. */
export function link(modules, dir) {
  const entries = Object.entries({ ...LIBRARY, cli: 'cli/main.js' });
  return bundle(
    entries.map(([name, file]) => [name, join(modules, file)]),
    { dir, plugins: [shortNames()], manualChunks: chunkOf, onlyExplicitManualChunks: true },
    [moduleOrder(modules)],
  );
}
