// Shows that ten times the input costs about ten times the time and memory.
import { isolate } from '../isolate.js';
import { duration, figure, size, table, verdict } from '../markdown.js';
import { bytesHeld, median, repeatFor, secondsOf } from '../measure.js';
import { SHAPES } from './shapes.js';

const LARGE = 100_000;
/** Linear growth is 10 and quadratic 100. Some room is left for the processor's caches. */
const MOST_TIME_GROWTH = 25;
const MOST_MEMORY_GROWTH = 15;
/** The heap's own noise. */
const LEAST_BYTES = 300_000;

export async function measureShape({ name, build, quick }) {
  const ryoba = { ...(await import(`${build}/index.js`)), ...(await import(`${build}/stream.js`)) };
  // One small input alone would end before any collection, and so seem cheaper than it is.
  const measureOnce = (parts) => {
    const works = Array.from({ length: parts }, () => SHAPES[name](ryoba, LARGE / parts));
    const held = [works];
    const before = bytesHeld();
    const seconds = secondsOf(() => works.forEach((work) => held.push(work())));
    const bytes = bytesHeld() - before;
    held.length = 0;
    return { seconds: seconds / parts, bytes: bytes / parts };
  };
  const measure = (parts) => {
    const runs = [measureOnce(parts), ...repeatFor(quick ? 0 : 0.3, () => measureOnce(parts))];
    return {
      seconds: Math.min(...runs.map(({ seconds }) => seconds)),
      bytes: median(runs.map(({ bytes }) => bytes)),
    };
  };
  return { small: measure(10), large: measure(1) };
}

function cellsOf({ small, large, failure }) {
  if (failure) return [failure, '', '', '', '', verdict(false)];
  const time = large.seconds / small.seconds;
  const memory = large.bytes / Math.max(small.bytes, LEAST_BYTES / 10);
  return [
    duration(small.seconds),
    duration(large.seconds),
    `${figure(time)}×`,
    large.bytes < LEAST_BYTES ? 'little' : size(large.bytes),
    large.bytes < LEAST_BYTES ? '' : `${figure(memory)}×`,
    verdict(time <= MOST_TIME_GROWTH && memory <= MOST_MEMORY_GROWTH),
  ];
}

export async function scaling(settings) {
  const lines = [];
  for (const name of Object.keys(SHAPES).filter((key) => key.includes(settings.shape ?? ''))) {
    console.error(`scaling: ${name}`);
    const result = await isolate(
      import.meta.url,
      'measureShape',
      { ...settings, name },
      { seconds: 30 },
    );
    lines.push([name, ...cellsOf(result)]);
  }
  return table(
    ['work', 'time at n', 'at 10n', 'growth', 'memory at 10n', 'growth', 'result'],
    lines,
  );
}
