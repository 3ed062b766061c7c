import { expect, test } from 'vitest';
import { select } from '../../src/stream/index.js';
import { collect, pushedEvents, split, streamedOutcome, wholeOutcome } from '../support/chunks.js';
import { awkwardBytes, awkwardHTML, awkwardXML } from '../support/random-markup.js';
import { Random } from '../support/random.js';
import { outline } from '../support/tree-checks.js';

const selected = (source, query, options) =>
  collect(select(source, query, options)).then(
    (elements) => elements.map((element) => outline(element.ownerDocument)),
    (error) => error.code ?? error.message,
  );

test.each([
  ['HTML', awkwardHTML, { type: 'html', locations: true }],
  ['XML', awkwardXML, { locations: true }],
  ['XML under recover', awkwardXML, { recover: true, locations: true }],
])('no split into chunks changes what comes of %s', async (_, generate, options) => {
  for (let seed = 0; seed < 200; seed++) {
    const random = new Random(seed);
    const text = generate(random);
    const input = random.chance(0.5) ? text : awkwardBytes(random, text);
    const longest = random.pick([1, 3, 20]);
    const chunks = split(input, () => random.integer(1, longest));
    const label = `seed ${seed}: ${JSON.stringify(text)}`;
    expect(await streamedOutcome(chunks, options), label).toEqual(
      await wholeOutcome(input, options),
    );
    expect(pushedEvents(chunks, options), label).toEqual(pushedEvents([input], options));
    const query = random.pick(['a', 'b, p', 'td, head', ':root > *']);
    expect(await selected(chunks, query, options), label).toEqual(
      await selected(input, query, options),
    );
  }
});
