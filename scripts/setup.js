// Installs and builds whatever is missing or stale, so that any npm script works in a fresh clone.
// It writes to standard error only: standard output belongs to the script that follows.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function run(command) {
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(2);
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const builtAt = changedAt('dist/cli.js');
const sources = readdirSync(join(root, 'src'), { recursive: true });
if (sources.some((path) => changedAt(join('src', path)) > builtAt)) run('node scripts/build.js');
