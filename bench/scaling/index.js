// Shows that ten times the input costs about ten times the time and memory.
import { isolate } from '../isolate.js';
import { duration, figure, size, table, verdict } from '../markdown.js';
import { bytesHeld, repeatFor, secondsOf } from '../measure.js';
import { SHAPES } from './shapes.js';

const SMALL = 10_000;
// Linear growth is 10 and quadratic 100. The small input stays in the processor's caches and the
// young heap, and the large one does not, so linear work can come out well above 10.
const MOST_TIME_GROWTH = 35;
const MOST_MEMORY_GROWTH = 15;
/** The heap's own noise. */
const LEAST_BYTES = 300_000;

export async function measureShape({ name, build, quick }) {
  const ryoba = await import(`${build}/index.js`);
  const measureAt = (n) => {
    const runs = repeatFor(quick ? 0.1 : 0.4, () => secondsOf(SHAPES[name](ryoba, n)));
    const held = [SHAPES[name](ryoba, n)];
    const before = bytesHeld();
    runs.push(secondsOf(() => held.push(held[0]())));
    const bytes = bytesHeld() - before;
    held.length = 0;
    return { seconds: Math.min(...runs), bytes };
  };
  return { small: measureAt(SMALL), large: measureAt(SMALL * 10) };
}

function cellsOf({ small, large, failure }) {
  if (failure) return [failure, '', '', '', '', verdict(false)];
  const time = large.seconds / small.seconds;
  const memory = large.bytes / Math.max(small.bytes, LEAST_BYTES);
  return [
    duration(small.seconds),
    duration(large.seconds),
    `${figure(time)}×`,
    large.bytes < LEAST_BYTES ? 'little' : size(large.bytes),
    small.bytes < LEAST_BYTES ? '' : `${figure(memory)}×`,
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
      { seconds: 15 },
    );
    lines.push([name, ...cellsOf(result)]);
  }
  return table(
    ['work', 'time at n', 'at 10n', 'growth', 'memory at 10n', 'growth', 'result'],
    lines,
  );
}
