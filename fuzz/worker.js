// Runs the cases. It is a thread of its own so that run.js can stop a case that never ends.
import { inspect } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { parserProperties } from '../test/support/parser-properties.js';
import { schemaProperties } from '../test/support/schema-properties.js';
import { shrink } from './shrink.js';

const { build, targets, firstSeed, seconds } = workerData;
const files = ['index.js', 'query.js', 'stream.js', 'schema.js'];
const entries = await Promise.all(files.map((file) => import(new URL(file, build))));
const ryoba = Object.assign({}, ...entries);
const properties = { ...parserProperties(ryoba), ...schemaProperties(ryoba) };

const deadline = Date.now() + seconds * 1000;
const reported = new Set();
const kindOf = (error) => `${error.name}: ${error.code ?? ''} ${error.message.match(/^\D.{0,40}/)}`;

async function failureOf(target, input, seed) {
  parentPort.postMessage({ running: { target, seed, input } });
  return properties[target].check(input, seed).then(
    () => null,
    (error) => error,
  );
}

async function runCase(target, seed) {
  const generated = properties[target].generate(seed);
  const failure = await failureOf(target, generated, seed);
  if (failure === null || reported.has(target + kindOf(failure))) return;
  reported.add(target + kindOf(failure));

  const shrinkUntil = Date.now() + 10_000;
  const input = await shrink(generated, async (candidate) => {
    const other = Date.now() < shrinkUntil && (await failureOf(target, candidate, seed));
    return other && kindOf(other) === kindOf(failure);
  });
  const error = await failureOf(target, input, seed);
  const { actual, expected, message, stack } = error;
  const sides = typeof expected === 'boolean' ? '' : `\n${inspect({ actual, expected })}`;
  const detail = error.name === 'AssertionError' ? message.split('\n')[0] + sides : stack;
  parentPort.postMessage({ failure: { target, seed, input, detail } });
}

let seed = firstSeed;
do {
  for (const target of targets) await runCase(target, seed);
  seed++;
} while (Date.now() < deadline);
parentPort.postMessage({ cases: (seed - firstSeed) * targets.length });
