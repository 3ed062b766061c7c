import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { events, select } from '../../src/stream/index.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const RECORDS = 30_000;
const record = (id) =>
  `<p id="the identifier of ${id}"><q>The text of record ${id}</q></p><!--c--><s>${'x'.repeat(200)}</s>\n`;

function* generated() {
  yield '<body><div>';
  for (let id = 0; id < RECORDS; id += 100) {
    yield Buffer.from(Array.from({ length: 100 }, (_, i) => record(id + i)).join(''));
  }
  yield '</div></body>';
}

/** The megabytes by which the heap grows over most of 9 MB of input, with some of the items kept. */
async function growth(items, counts = () => true) {
  const kept = [];
  const sizes = [];
  let count = 0;
  for await (const item of items) {
    if (!counts(item)) continue;
    if (++count % 100 === 0) kept.push(item);
    if (count !== 5000 && count !== RECORDS - 1000) continue;
    collectGarbage();
    sizes.push(process.memoryUsage().heapUsed / 1e6);
  }
  expect(kept).toHaveLength(RECORDS / 100);
  return sizes[1] - sizes[0];
}

describe.each(['xml', 'html'])('memory stays flat in %s', (type) => {
  test('while select yields', async () => {
    expect(await growth(select(generated(), 'div > p:has(q)', { type }))).toBeLessThan(2);
  });

  test('when the source is one array', async () => {
    expect(
      await growth(
        select(Buffer.concat([...generated()].map((chunk) => Buffer.from(chunk))), 'p', { type }),
      ),
    ).toBeLessThan(2);
  });

  test('while events come', async () => {
    const isRecordText = (event) => event.data?.startsWith('The');
    expect(await growth(events(generated(), { type, locations: true }), isRecordText)).toBeLessThan(
      3,
    );
  });
});
