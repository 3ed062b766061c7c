// What each entry point adds to an application's bundle, with all its exports kept.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { size, table, verdict } from './markdown.js';

/** Both targets are missed: see docs/benchmarks.md. A test fails if a size grows past its ceiling. */
export const ENTRY_POINTS = [
  { name: 'ryoba', file: 'index.js', target: 70_000, ceiling: 112_000 },
  { name: 'ryoba/query', file: 'query.js', target: 18_000, ceiling: 30_500 },
  { name: 'ryoba/stream', file: 'stream.js' },
  { name: 'ryoba/tools', file: 'tools.js' },
  { name: 'ryoba/jsdom', file: 'jsdom.js' },
];

export function bundleSize(path, platform = 'browser') {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    platform,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ contents }] = outputFiles;
  return { minified: contents.length, gzipped: gzipSync(contents, { level: 9 }).length };
}

export function sizes({ build }) {
  // Laid out as a package, so that the `browser` field applies to any build.
  const folder = mkdtempSync(join(tmpdir(), 'ryoba-bench-'));
  cpSync(new URL('../package.json', import.meta.url), join(folder, 'package.json'));
  cpSync(new URL(build), join(folder, 'dist'), { recursive: true });
  const lines = ENTRY_POINTS.map(({ name, file, target }) => {
    const path = join(folder, 'dist', file);
    const { minified, gzipped } = bundleSize(path);
    const forNode = bundleSize(path, 'node').gzipped;
    const result = target ? [`≤ ${size(target)}`, verdict(gzipped <= target)] : ['', ''];
    return [`\`${name}\``, size(minified), size(gzipped), ...result, size(forNode)];
  });
  rmSync(folder, { recursive: true });
  return table(
    ['entry point', 'minified', 'and gzipped', 'target', 'result', 'gzipped, for Node'],
    lines,
  );
}
