// Builds the package: `node scripts/build.js [folder]`, into dist by default.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundle, LIBRARY, link, root, withModules } from './bundling.js';
import { ENTRY_POINTS } from './entry-points.js';

const output = resolve(process.argv[2] ?? join(root, 'dist'));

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

for (const folder of ['chunks', 'cjs', 'types']) {
  rmSync(join(output, folder), { recursive: true, force: true });
}
const chunks = await withModules((modules) => link(modules, output), join(output, 'types'));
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
