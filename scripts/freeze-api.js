// Keeps the declarations of a release, for test/released.test.ts to hold later ones against.
// `node scripts/freeze-api.js COMMIT [folder]` reads that commit's package, this one by default.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const root = fileURLToPath(new URL('..', import.meta.url));
const [commit, folder = root] = process.argv.slice(2);
if (!commit) throw new Error('Usage: node scripts/freeze-api.js COMMIT [folder]');

const manifest = resolve(folder, 'package.json');
const entry = resolve(folder, 'dist/all.d.ts');
const rollup = resolve(folder, 'dist/all.rollup.d.ts');

// One namespace for each entry point lists its names: `ryoba_query` is that of `ryoba/query`.
const entryPoints = Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports)
  .filter(([, { types }]) => types)
  .map(([path, conditions]) => ({
    namespace: `ryoba${path.slice(1).replace('/', '_')}`,
    types: join('..', conditions.types.default ?? conditions.types).replace(/\.d\.ts$/, '.js'),
    module: pathToFileURL(resolve(folder, conditions.default)),
  }));
writeFileSync(
  entry,
  entryPoints.map((each) => `export * as ${each.namespace} from '${each.types}';`).join('\n'),
);

const compilerOptions = { module: 'nodenext', lib: ['es2023'], types: [] };
const config = ExtractorConfig.prepare({
  packageJsonFullPath: manifest,
  configObject: {
    projectFolder: resolve(folder),
    mainEntryPointFilePath: entry,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
    dtsRollup: { enabled: true, untrimmedFilePath: rollup },
  },
});
const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded) process.exit(1);

let declarations = readFileSync(rollup, 'utf8').replace(/^ *\/\*\*[\s\S]*?\*\/\n|^\n/gm, '');
// API Extractor forgets which names are exported as types alone.
for (const { namespace, module } of entryPoints) {
  const values = await import(module);
  const list = new RegExp(`(?<=namespace ${namespace} {\\s+export {)[^}]+`);
  declarations = declarations.replace(list, (names) =>
    names.replace(/(?:\w+ as )?(\w+)/g, (item, name) => (name in values ? item : `type ${item}`)),
  );
}
mkdirSync(join(root, 'api/released'), { recursive: true });
writeFileSync(join(root, 'api/released', `${commit}.d.ts`), declarations);
for (const path of [entry, rollup]) rmSync(path);
