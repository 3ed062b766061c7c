// Drives the parsers of the built package with generated and damaged input. What must hold for
// each input is in test/support/parser-properties.js and schema-properties.js.
import { randomInt } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { inspect, parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';

const TARGETS = ['html', 'xml', 'recover', 'css', 'xpath', 'schema', 'pattern', 'content'];
const USAGE = `Usage: npm run fuzz -- [--seconds 60] [--seed N] [--build dist] [${TARGETS.join('|')}]...`;
const PATIENCE_SECONDS = 20;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seconds: { type: 'string', default: '60' },
      seed: { type: 'string', default: String(randomInt(2 ** 30)) },
      build: { type: 'string', default: 'dist' },
    },
  });
  const unknown = positionals.find((target) => !TARGETS.includes(target));
  if (unknown !== undefined) throw new Error(`Unknown target "${unknown}"`);
  for (const name of ['seconds', 'seed']) {
    if (!/^\d+$/.test(values[name])) throw new Error(`--${name} must be a whole number`);
  }
  return {
    targets: positionals.length > 0 ? positionals : TARGETS,
    firstSeed: Number(values.seed),
    seconds: Number(values.seconds),
    build: pathToFileURL(`${values.build}/`).href,
  };
}

function report({ target, seed, input, detail }) {
  const shown = typeof input === 'string' ? input : Buffer.from(input).toString('latin1');
  const kind = typeof input === 'string' ? 'text' : 'bytes';
  console.log(`\nFAILED ${target}, on the ${kind} ${inspect(shown, { breakLength: Infinity })}`);
  console.log(`${detail}\nAgain: npm run fuzz -- --seconds 0 --seed ${seed} ${target}`);
  process.exitCode = 1;
}

function fuzz(settings) {
  console.log(`Fuzzing ${settings.targets} for ${settings.seconds} s, seed ${settings.firstSeed}`);
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    workerData: settings,
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  let current;
  const abandon = (detail) => {
    if (current) report({ ...current, detail });
    else console.error(detail);
    process.exit(1);
  };
  const watchdog = setTimeout(abandon, PATIENCE_SECONDS * 1000, 'The case did not end.');
  worker.on('message', ({ running, failure, cases }) => {
    watchdog.refresh();
    if (running) current = running;
    else if (failure) report(failure);
    else console.log(`\n${cases} cases, ${process.exitCode ? 'with failures' : 'no failure'}`);
  });
  worker.on('error', (error) => abandon(error.stack));
  worker.on('exit', () => clearTimeout(watchdog));
}

try {
  fuzz(readArguments());
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
}
