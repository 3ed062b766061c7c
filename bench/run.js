import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { compare } from './compare/index.js';
import { describeInputs } from './compare/inputs.js';
import { LIBRARIES } from './compare/libraries.js';
import { ROWS } from './compare/rows.js';
import { replaceSection } from './markdown.js';

/** The parts that give tables of their own. Each is loaded once the peers are installed. */
const PARTS = {
  cheerio: './cheerio.js',
  window: './window.js',
  xmldom: './xmldom.js',
  schema: './schema.js',
  edits: './edits.js',
  select: './select.js',
  scaling: './scaling/index.js',
  laughs: './laughs.js',
  sizes: './sizes.js',
};
const NAMES = [...Object.keys(ROWS), ...Object.keys(PARTS)];

const USAGE = `Usage: npm run bench -- [ROW...] [options]

Rows (all by default): ${NAMES.join(' ')}

  --only A,B      only these libraries: ${Object.keys(LIBRARIES).join(' ')}
  --shape TEXT    only the scaling shapes whose name holds TEXT
  --build FOLDER  the build to measure, instead of dist
  --quick         less input and less time: shows that it works, not how fast
  --write         put the figures in docs/benchmarks.md, and draw its chart`;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function readArguments() {
  const [string, boolean] = [{ type: 'string' }, { type: 'boolean' }];
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: string,
      shape: string,
      build: string,
      quick: boolean,
      write: boolean,
      help: boolean,
    },
  });
  const names = positionals.length > 0 ? positionals : NAMES;
  const only = values.only?.split(',');
  const unknown =
    names.find((name) => !NAMES.includes(name)) ??
    only?.find((name) => !Object.hasOwn(LIBRARIES, name));
  if (unknown) throw new Error(`Unknown name "${unknown}"\n\n${USAGE}`);

  const compared = Object.keys(ROWS).filter((name) => names.includes(name));
  const isPartial = compared.length > 0 && compared.length < Object.keys(ROWS).length;
  if (values.write && (isPartial || only || values.quick || values.shape)) {
    throw new Error(
      '--write needs whole tables: all the comparisons or none, and no --only, --shape or --quick',
    );
  }
  const folder = resolve(values.build ?? here('../dist'));
  if (!existsSync(resolve(folder, 'index.js'))) throw new Error(`${folder} holds no build`);
  return { names, compared, settings: { ...values, only, build: pathToFileURL(folder).href } };
}

function installPeers() {
  const installed = statSync(here('node_modules/.package-lock.json'), { throwIfNoEntry: false });
  if (installed?.mtimeMs >= statSync(here('package-lock.json')).mtimeMs) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', {
    cwd: here('.'),
    stdio: ['ignore', 2, 2],
  });
}

function conditions() {
  const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));
  const peers = Object.entries(dependencies).filter(([name]) => Object.hasOwn(LIBRARIES, name));
  const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}`;
  return `Node ${process.versions.node} on ${machine}. Peers: ${peers.map((peer) => peer.join(' ')).join(', ')}.`;
}

function writeSection(name, content) {
  const path = here('../docs/benchmarks.md');
  writeFileSync(path, replaceSection(readFileSync(path, 'utf8'), name, content));
}

async function main() {
  const { names, compared, settings } = readArguments();
  if (settings.help) return console.log(USAGE);

  installPeers();
  const report = (name, content) => {
    console.log(`${content}\n`);
    if (settings.write) writeSection(name, content);
  };
  report('conditions', `${conditions()} ${describeInputs()}`);
  if (compared.length > 0) {
    const { details, summary, bars } = await compare(compared, settings);
    report('details', details);
    report('summary', summary);
    if (settings.write) writeFileSync(here('../docs/benchmarks.svg'), drawChart(bars));
  }
  for (const [name, module] of Object.entries(PARTS)) {
    if (names.includes(name)) report(name, await (await import(module))[name](settings));
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
