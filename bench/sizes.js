// What each entry point adds to an application's bundle, with all its exports kept.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { size, table, verdict } from './markdown.js';

export const ENTRY_POINTS = [
  { name: 'ryoba', file: 'index.js', mostBytes: 70_000 },
  { name: 'ryoba/query', file: 'query.js', mostBytes: 18_000 },
  { name: 'ryoba/stream', file: 'stream.js' },
  { name: 'ryoba/tools', file: 'tools.js' },
  { name: 'ryoba/jsdom', file: 'jsdom.js' },
];

export function bundleSize(path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ contents }] = outputFiles;
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}

export function sizes({ build }) {
  const lines = ENTRY_POINTS.map(({ name, file, mostBytes }) => {
    const { minified, gzipped } = bundleSize(fileURLToPath(`${build}/${file}`));
    const target = mostBytes ? [`≤ ${size(mostBytes)}`, verdict(gzipped <= mostBytes)] : [];
    return [`\`${name}\``, size(minified), size(gzipped), ...target];
  });
  return table(['entry point', 'minified', 'and gzipped', 'target', 'result'], lines);
}
