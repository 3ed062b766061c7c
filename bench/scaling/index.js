// Shows what ten times the input costs in time and memory.
import { isolate } from '../isolate.js';
import { duration, figure, size, table } from '../markdown.js';
import { bytesHeld, median } from '../measure.js';
import { MILLIONS, PARSES } from './millions.js';
import { SHAPES } from './shapes.js';

const LARGE = 100_000;
const HUGE = 5_000_000;
/** The heap's own noise. */
const LEAST_BYTES = 300_000;

/** The cost of one of `parts` inputs, which together have the size `n`. */
async function measureOnce(shape, ryoba, n, parts) {
  const works = Array.from({ length: parts }, () => shape(ryoba, n / parts));
  const held = [works];
  const before = bytesHeld();
  const start = performance.now();
  for (const work of works) held.push(await work());
  const seconds = (performance.now() - start) / 1000;
  const bytes = bytesHeld() - before;
  held.length = 0;
  return { seconds: seconds / parts, bytes: bytes / parts };
}

export async function measureShape({ name, build, quick }) {
  const entries = ['index', 'stream', 'query'].map((entry) => import(`${build}/${entry}.js`));
  const ryoba = Object.assign({}, ...(await Promise.all(entries)));
  if (name in MILLIONS) {
    const measure = (n) => measureOnce(MILLIONS[name], ryoba, quick ? n / 10 : n, 1);
    return { small: await measure(HUGE / 10), large: await measure(HUGE) };
  }
  const measure = async (parts) => {
    const runs = [];
    const end = performance.now() + (quick ? 0 : 150);
    do runs.push(await measureOnce(SHAPES[name], ryoba, LARGE, parts));
    while (performance.now() < end || (!quick && runs.length < 2));
    return {
      seconds: Math.min(...runs.map(({ seconds }) => seconds)),
      bytes: median(runs.map(({ bytes }) => bytes)),
    };
  };
  // One small input alone would end before any collection, and so seem cheaper than it is.
  return { small: await measure(10), large: await measure(1) };
}

const ratio = (a, b) => `${figure(a / b)}×`;

function cellsOf({ small, large, failure }) {
  if (failure) return [failure];
  const isLittle = large.bytes < LEAST_BYTES;
  return [
    duration(small.seconds),
    duration(large.seconds),
    ratio(large.seconds, small.seconds),
    isLittle ? 'little' : size(large.bytes),
    isLittle ? '' : ratio(large.bytes, Math.max(small.bytes, LEAST_BYTES / 10)),
  ];
}

async function measureAll(shapes, settings) {
  const results = new Map();
  for (const name of Object.keys(shapes).filter((key) => key.includes(settings.shape ?? ''))) {
    console.error(`scaling: ${name}`);
    const input = { ...settings, name };
    results.set(name, await isolate(import.meta.url, 'measureShape', input, { seconds: 60 }));
  }
  return results;
}

function locationLines(results) {
  return Object.entries(PARSES).flatMap(([language, names]) => {
    const [plain, located] = names.map((name) => results.get(name)?.large);
    if (!plain || !located) return [];
    return [[language, ratio(located.seconds, plain.seconds), ratio(located.bytes, plain.bytes)]];
  });
}

export async function scaling(settings) {
  const shapes = await measureAll(SHAPES, settings);
  const millions = await measureAll(MILLIONS, settings);
  const growth = (results, small, large) => [
    ['work', `time at ${small}`, `at ${large}`, 'growth', `memory at ${large}`, 'growth'],
    Array.from(results, ([name, result]) => [name, ...cellsOf(result)]),
  ];
  const nodes = settings.quick ? HUGE / 10 : HUGE;
  return [
    growth(shapes, 'n', '10n'),
    growth(millions, `${figure(nodes / 10)} nodes`, figure(nodes)),
    [['`locations`, beside a plain parse', 'time', 'memory'], locationLines(millions)],
  ]
    .filter(([, lines]) => lines.length > 0)
    .map(([header, lines]) => table(header, lines))
    .join('\n\n');
}
