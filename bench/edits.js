// Whole runs of the command on generated files, beside xmlstarlet and xmllint where they are installed.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { duration, figure, size, table } from './markdown.js';
import { median } from './measure.js';

// With `//`, libxml2 gathers every node first, and gives up past ten million.
const PRICE = '/descendant::book[@id = "b7"]/price';
const COUNT = 'count(/descendant::book[price > 90])';

const book = (id) => `<book id="b${id}" lang="en">
    <title>Volume ${id} of the collected works</title>
    <author><name>Author ${id % 977}</name></author>
    <price currency="EUR">${id % 100}</price>
    <summary>A long &amp; winding tale, told in <em>many</em> parts.</summary>
  </book>`;

function writeCatalogue(path, bytes) {
  const file = fs.openSync(path, 'w');
  let written = fs.writeSync(file, '<?xml version="1.0"?>\n<catalogue>');
  for (let id = 0; written < bytes; id += 1000) {
    const books = Array.from({ length: 1000 }, (_, index) => `\n  ${book(id + index)}`);
    written += fs.writeSync(file, books.join(''));
  }
  fs.writeSync(file, '\n</catalogue>\n');
  fs.closeSync(file);
}

/** The arguments of each job, for Ryoba and as a command line of its peer. */
const JOBS = {
  query: { ours: ['query', COUNT], theirs: ['xmllint', '--xpath', COUNT] },
  'one edit': {
    ours: ['value', PRICE, '12'],
    theirs: ['xmlstarlet', 'ed', '-P', '-u', PRICE, '-v', '12'],
  },
  // The file is indented by two spaces, so every line has to change.
  pretty: { ours: ['pretty', '--indent', 'tab'], theirs: ['xmlstarlet', 'fo', '-t'] },
};

const succeeds = (program, ...args) => spawnSync(program, args).status === 0;

/** Peak memory is known only where GNU time is there to tell it. */
function runOnce(command, output, hasTime) {
  const [program, ...args] = hasTime ? ['time', '-f', '%M', ...command] : command;
  const file = fs.openSync(output, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { stdio: ['ignore', file, 'pipe'] });
  const seconds = (performance.now() - start) / 1000;
  fs.closeSync(file);
  if (status !== 0) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  return { seconds, peak: hasTime ? 1024 * Number(/(\d+)\s*$/.exec(stderr)[1]) : NaN };
}

/** Runs a job's commands in turn, and checks that they print the same. */
function runJob(commands, folder) {
  const hasTime = succeeds('time', '-f', '%M', 'true');
  const outputs = commands.map((_, index) => join(folder, `output-${index}`));
  const runs = commands.map((command, index) => runOnce(command, outputs[index], hasTime));
  const [first, ...others] = outputs.map((path) => fs.readFileSync(path, 'latin1').trimEnd());
  if (others.some((other) => other !== first))
    throw new Error(`${commands[1].join(' ')} gives another answer`);
  return runs;
}

/** The medians of each command of each job. Every round runs them all, as the machine drifts. */
function measure(jobs, rounds, folder) {
  const runs = Array.from({ length: rounds }, () => jobs.map((job) => runJob(job, folder)));
  return jobs.map((commands, job) =>
    commands.map((_, index) => ({
      seconds: median(runs.map((round) => round[job][index].seconds)),
      peak: median(runs.map((round) => round[job][index].peak)),
    })),
  );
}

const both = (time, memory) => (memory.includes('NaN') ? time : `${time}, ${memory}`);
const cost = ({ seconds, peak }) => both(duration(seconds), size(peak));
const ratio = (a, b) => both(`${figure(a.seconds / b.seconds)}×`, `${figure(a.peak / b.peak)}×`);

export async function edits({ build, quick }) {
  const ryoba = [process.execPath, fileURLToPath(`${build}/cli.js`)];
  const files = quick
    ? [[5e6, 1, Object.keys(JOBS)]]
    : [
        [2e7, 3, Object.keys(JOBS)],
        [1e8, 3, ['query']],
        [2e8, 3, Object.keys(JOBS)],
      ];
  const folder = fs.mkdtempSync(join(tmpdir(), 'ryoba-bench-'));
  const path = join(folder, 'catalogue.xml');
  const rows = [];
  try {
    for (const [bytes, rounds, names] of files) {
      console.error(`edits: ${size(bytes)}`);
      writeCatalogue(path, bytes);
      const jobs = names.map((name) => {
        const { ours, theirs } = JOBS[name];
        const peers = succeeds(theirs[0], '--version') ? [[...theirs, path]] : [];
        return [[...ryoba, ...ours, path], ...peers];
      });
      let query;
      for (const [index, [own, peer]] of measure(jobs, rounds, folder).entries()) {
        const name = names[index];
        const { theirs } = JOBS[name];
        const beside = peer ? [`${theirs[0]}: ${cost(peer)}`, ratio(own, peer)] : [];
        rows.push([
          `${name}, ${size(bytes)}`,
          cost(own),
          query ? ratio(own, query) : '',
          ...beside,
        ]);
        query ??= own;
      }
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
  return table(
    ['time, peak memory', 'Ryoba', 'against its query', 'peer', 'against the peer'],
    rows,
  );
}
