// What each entry point adds to an application's bundle, with all its exports kept.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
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
  const lines = ENTRY_POINTS.map(({ name, file, mostBytes }) => {
    const path = join(folder, 'dist', file);
    const { minified, gzipped } = bundleSize(path);
    const forNode = bundleSize(path, 'node').gzipped;
    const target = mostBytes ? [`≤ ${size(mostBytes)}`, verdict(gzipped <= mostBytes)] : ['', ''];
    return [`\`${name}\``, size(minified), size(gzipped), ...target, size(forNode)];
  });
  rmSync(folder, { recursive: true });
  return table(
    ['entry point', 'minified', 'and gzipped', 'target', 'result', 'gzipped, for Node'],
    lines,
  );
}
