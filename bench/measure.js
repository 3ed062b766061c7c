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

/** The median seconds that `work` takes once warm, by benny. */
export async function timeRepeated(work, { seconds, quick }) {
  const { add, suite } = await import('benny');
  const warmUp = repeatFor(seconds / 3, () => secondsOf(work));
  const minSamples = quick ? 1 : warmUp.at(-1) > 0.5 ? 2 : 5;
  const options = { minSamples, minTime: seconds / 25, maxTime: seconds / 2 };
  const { results } = await suite(
    '',
    add('', () => work, options),
  );
  return results[0].details.median;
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
