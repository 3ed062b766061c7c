// What each entry point adds to an application's bundle, with all its exports kept.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ENTRY_POINTS } from '../scripts/entry-points.js';
import { size, table } from './markdown.js';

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
  const lines = ENTRY_POINTS.map(({ name, file }) => {
    const path = join(folder, 'dist', `${file}.js`);
    const { minified, gzipped } = bundleSize(path);
    const forNode = bundleSize(path, 'node').gzipped;
    return [`\`${name}\``, size(minified), size(gzipped), size(forNode)];
  });
  rmSync(folder, { recursive: true });
  return table(['entry point', 'minified', 'and gzipped', 'gzipped, for Node'], lines);
}
