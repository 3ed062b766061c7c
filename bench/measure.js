import { nextTurn } from './turns.js';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

export function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Calls `work` at least once, and again until the time is up. Gives what it returned. */
export function repeatFor(seconds, work) {
  const end = performance.now() + seconds * 1000;
  const results = [];
  do results.push(work());
  while (performance.now() < end);
  return results;
}

/** The median of what `measure` gives in each of several turns. It is told how long to take. */
export async function inTurns(measure, { seconds, quick, turns = 5 }) {
  const results = [];
  for (let turn = 0; turn < (quick ? 1 : turns); turn++) {
    await nextTurn();
    results.push(await measure(seconds / turns));
  }
  return median(results);
}

/** The median seconds that `work` takes once warm, by benny. */
export async function timeRepeated(work, settings) {
  const { add, suite } = await import('benny');
  const [first] = repeatFor(settings.seconds / 2, () => secondsOf(work));
  return inTurns(async (seconds) => {
    if (first > 0.5) return secondsOf(work);
    const options = { minSamples: 2, minTime: seconds / 8, maxTime: seconds / 2, delay: 0 };
    const { results } = await suite(
      '',
      add('', () => work, options),
    );
    return results[0].details.median;
  }, settings);
}

/** Bytes in use after a full collection, on the heap and beside it. */
export function bytesHeld() {
  // The engine keeps the subject of the last match, which may belong to an earlier run.
  /^/.test('');
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
