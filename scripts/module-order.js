// Orders the core's modules so that those which are alike lie close, where gzip makes most of their
// repeats. That is worth about 1% of a bundle. `node scripts/module-order.js [tries]` improves the
// list that the build applies, by moving one module at a time within its chunk.
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { link, root, shortNaming, withModules } from './bundling.js';

/** The entry points that have a limit. The first holds all the modules that are ordered. */
const ENTRIES = ['index.js', 'query.js'];
const TRIES = Number(process.argv[2] ?? 3000);

/** What each module adds to an entry point's minified bundle, and what each imports. */
function minify(modules, entry) {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: modules,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
    ...shortNaming(),
    charset: 'ascii',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const code = new Map();
  let end = 0;
  for (const [module, { bytesInOutput }] of Object.entries(inputs)) {
    code.set(module, outputFiles[0].contents.subarray(end, (end += bytesInOutput)));
  }
  return { code, importsOf: (module) => metafile.inputs[module]?.imports.map(({ path }) => path) };
}

/** All that `starts` lead to, each after what it imports: the order in which modules run. */
function inRunOrder(starts, importsOf) {
  const order = new Set();
  function visit(item) {
    if (order.has(item)) return;
    importsOf(item)?.forEach(visit);
    order.add(item);
  }
  starts.forEach(visit);
  return [...order];
}

/** The modules of each chunk that the first entry point loads. */
async function chunksOf(modules) {
  const linked = await link(modules, join(modules, 'linked'));
  const byName = new Map(linked.map((chunk) => [chunk.fileName, chunk]));
  return inRunOrder([ENTRIES[0]], (name) => byName.get(name).imports)
    .filter((name) => name.startsWith('chunks/') && !name.includes('legacy-decoders'))
    .map((name) => byName.get(name).moduleIds)
    .map((ids) => ids.map((id) => relative(modules, id).replaceAll('\\', '/')));
}

let seed = 1;
const randomBelow = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;

function withOneMoved(chunk, module, importsOf) {
  const wanted = chunk.filter((other) => other !== module);
  wanted.splice(randomBelow(chunk.length), 0, module);
  return inRunOrder(wanted, importsOf).filter((other) => chunk.includes(other));
}

function gzippedSize(bundles, chunks) {
  const sizes = bundles.map(({ code }) => {
    const parts = chunks.flat().flatMap((module) => code.get(module) ?? []);
    return gzipSync(Buffer.concat(parts), { level: 9 }).length;
  });
  return sizes.reduce((sum, size) => sum + size);
}

await withModules(async (modules) => {
  const chunks = await chunksOf(modules);
  writeFileSync(join(modules, 'package.json'), '{ "type": "module", "sideEffects": false }');
  const bundles = ENTRIES.map((entry) => minify(modules, entry));
  let best = chunks.map((chunk) => chunk.filter((module) => bundles[0].code.get(module)?.length));
  const all = best.flat();
  const before = gzippedSize(bundles, best);
  let least = before;
  for (let i = 0; i < TRIES; i++) {
    const module = all[randomBelow(all.length)];
    const index = best.findIndex((chunk) => chunk.includes(module));
    const moved = withOneMoved(best[index], module, bundles[0].importsOf);
    if (moved.join() === best[index].join()) continue;
    const size = gzippedSize(bundles, best.with(index, moved));
    if (size < least) [best, least] = [best.with(index, moved), size];
  }
  const list = JSON.stringify(best.flat(), null, 2);
  writeFileSync(join(root, 'scripts/module-order.generated.json'), `${list}\n`);
  console.log(`Saved about ${before - least} bytes`);
});
